package org.svgrefit.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.geometry.Outline;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.svgrefit.testing.Scenes;

/**
 * Fills the icons with seeded gradients, traces their pictures, and holds what comes back to
 * ceilings.
 */
class ShadingScoreTest {
  private static final int COUNT = 12;

  /** An icon on a white page, with a linear or a radial gradient of two or three stops. */
  private static String shaded(Original icon, Random random) throws IOException {
    int size = icon.size();
    int stops = 2 + random.nextInt(2);
    float hue = random.nextFloat();
    String ramp =
        IntStream.range(0, stops)
            .mapToObj(
                stop ->
                    "<stop offset='%s' stop-color='#%06x'/>"
                        .formatted(
                            stop / (stops - 1.0),
                            Color.HSBtoRGB(
                                    hue + 0.15f * stop, 0.85f, 0.55f + 0.35f * random.nextFloat())
                                & 0xffffff))
            .collect(Collectors.joining());
    String frame =
        " id='g' gradientUnits='userSpaceOnUse' gradientTransform='translate(%d %1$d) rotate(%d) scale(%1$d %s)'"
            .formatted(size / 2, 15 * random.nextInt(12), size * (0.4 + 0.1 * random.nextInt(2)));
    String gradient =
        random.nextInt(3) == 0
            ? "<radialGradient" + frame + " cx='0' cy='0' r='1.2'>" + ramp + "</radialGradient>"
            : "<linearGradient" + frame + " x1='-1' x2='1'>" + ramp + "</linearGradient>";
    return Scenes.onWhite(
        size,
        gradient
            + "<g fill='url(#g)'>"
            + Original.of(size, icon.outlines()).svg().replaceAll("</?svg[^>]*>", "")
            + "</g>");
  }

  @ParameterizedTest
  @CsvSource({"png, 0.5, 12, 33, 0.92", "jpeg, 0.66, 12, 33, 0.97"})
  void eachRowKeepsItsCeilings(
      String format, double levels, int gradients, int stops, double segments) throws IOException {
    Random random = new Random(1);
    double distance = 0;
    StringBuilder traces = new StringBuilder();
    double[] counts = new double[2];
    for (Original icon : Originals.ICONS.half(Originals.Half.HELD_OUT).subList(0, COUNT)) {
      String drawn = shaded(icon, random);
      String traced =
          Refitted.read(
                  Rasters.file(
                      Rasters.draw(drawn, icon.size()), BufferedImage.TYPE_INT_RGB, format))
              .outputText();
      distance += Rasters.meanDistance(drawn, traced) / COUNT;
      traces.append(traced);
      counts[0] += Rasters.outlines(drawn).stream().mapToInt(Outline::size).sum();
      counts[1] += Rasters.outlines(traced).stream().mapToInt(Outline::size).sum();
    }
    long[] found =
        Stream.of("Gradient id", "<stop")
            .mapToLong(tag -> Pattern.compile(tag).matcher(traces).results().count())
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "| gradients, %s | %.2f levels | %d gradients | %d stops | %.2f segments |%n",
        format,
        distance,
        found[0],
        found[1],
        counts[1] / counts[0]);

    assertThat(distance).as("levels").isLessThanOrEqualTo(levels);
    assertThat(found[0]).as("gradients").isLessThanOrEqualTo(gradients);
    assertThat(found[1]).as("stops").isLessThanOrEqualTo(stops);
    assertThat(counts[1] / counts[0]).as("segments").isLessThanOrEqualTo(segments);
  }
}
