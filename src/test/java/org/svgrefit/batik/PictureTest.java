package org.svgrefit.batik;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.batik.transcoder.TranscoderException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/**
 * Wraps sampled shapes in mixes of SVG's features, and compares what Batik draws before and after.
 */
class PictureTest {
  private static final String DEFS =
      """
      <defs><linearGradient id='g' x2='0' y2='1'><stop stop-color='#000'/><stop offset='1' stop-color='#999'/></linearGradient>
      <marker id='a' orient='auto' markerWidth='4' markerHeight='4' refY='2'><path d='M0 0 4 2 0 4Z'/></marker>
      <filter id='f'><feOffset/></filter>
      <clipPath id='b' clipPathUnits='objectBoundingBox'><rect width='1' height='.6'/></clipPath></defs>""";

  private static final List<String> PAINTS =
      List.of(
          "",
          "fill='none' stroke='#000' stroke-width='%s'",
          "fill='none' stroke='url(#g)' stroke-width='%s'",
          "style='fill:none;stroke:#000;stroke-width:%spx;stroke-miterlimit:9'",
          "fill='url(#g)'",
          "fill='none' stroke='#000' stroke-width='%s' stroke-linejoin='round' stroke-linecap='square'");
  private static final List<String> EXTRAS =
      List.of(
          "",
          "",
          "marker-start='url(#a)'",
          "marker-end='url(#a)'",
          "marker-mid='url(#a)'",
          "filter='url(#f)'",
          "clip-path='url(#b)'",
          "fill-rule='evenodd'");

  /** Each draws what is within it at about twenty times the size, about (200, 200). */
  private static final List<String> WRAPPERS =
      List.of(
          "<g transform='scale(20)'>%s</g>",
          "<g transform='rotate(30 200 200) translate(0 60) scale(20 14)'>%s</g>",
          "<svg viewBox='0 0 20 20' width='400' height='400'>%s</svg>",
          "<symbol id='s' viewBox='0 0 20 20'>%s</symbol><use xlink:href='#s' width='60' height='60'/><use xlink:href='#s'/>",
          "<defs><g id='u'>%s</g></defs><use xlink:href='#u' transform='matrix(0 20 20 0 0 0)'/>");

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String lens(double bulge) {
    return Curves.path(
        Curves.sampled(
            "M100 200Q200 " + (200 - bulge) + " 300 200Q200 " + (200 + bulge) + " 100 200Z", 40),
        true);
  }

  private static String shape(Random random) {
    double size = random.nextDouble(1, 6);
    List<Point> points =
        switch (random.nextInt(5)) {
          case 0 -> Curves.sampled(Curves.HEART, 60);
          case 1 -> Curves.graph(60, 340, 90, x -> 200 + 0.03 * size * Math.sin(x / 9));
          case 2 ->
              Measure.outlinesIn(lens(10 + 8 * size)).get(0).segments().stream()
                  .map(Segment::start)
                  .toList();
          case 3 -> Curves.ring(200, 200, 40, angle -> size * size);
          default -> Curves.ring(200, 200, 300, angle -> 100 + 3 * size * Math.sin(5 * angle));
        };
    boolean open = points.size() == 91;
    return "M"
        + points.stream()
            .map(point -> String.format(Locale.ROOT, "%.5f,%.5f", point.x() / 20, point.y() / 20))
            .collect(Collectors.joining(" "))
        + (open ? "" : "Z");
  }

  /** Otherwise Batik moves the ends of each stroked edge onto pixels. */
  private static int[] precisely(String svg) throws IOException, TranscoderException {
    return Pictures.render(svg.replaceFirst("<svg ", "<svg shape-rendering='geometricPrecision' "));
  }

  private static void assertSamePicture(Refitted refitted) throws IOException, TranscoderException {
    assertThat(Pictures.moved(precisely(refitted.input()), precisely(refitted.text()), 400))
        .as(refitted.text().replace(DEFS, "").replace("\n", "").substring(110))
        .isZero();
  }

  @Test
  void randomMixesOfFeaturesLookTheSame() throws IOException, TranscoderException {
    int changed = 0;
    int seeds = Integer.getInteger("seeds", 40);
    for (int seed = 0; seed < seeds; seed++) {
      Random random = new Random(7919L * seed);
      String paint = any(PAINTS, random).formatted(any(List.of("0.1", "0.4", "0.9"), random));
      String path = "<path " + any(EXTRAS, random) + " d=\"" + shape(random) + "\"/>";
      Refitted refitted =
          Refitted.body(
              DEFS + any(WRAPPERS, random).formatted("<g " + paint + ">" + path + "</g>"));
      assertSamePicture(refitted);
      changed += refitted.report().changed() ? 1 : 0;
    }
    assertThat(changed).isGreaterThan(seeds / 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {25.6, 26, 26.4, 40})
  void aCornerStaysOnItsSideOfTheMiterLimit(double bulge) throws IOException, TranscoderException {
    assertSamePicture(
        Refitted.body("<g fill='none' stroke='#000' stroke-width='16'>" + lens(bulge) + "</g>")
            .assertReducedTo(0.2));
  }

  @Test
  void aLineWithAGradientDoesNotBecomeLevel() throws IOException, TranscoderException {
    Refitted line =
        Refitted.body(
            DEFS
                + "<g fill='none' stroke='url(#g)' stroke-width='8'>"
                + Curves.path(Curves.graph(20, 380, 20, x -> 200 + 0.05 * Math.sin(x * x)), false)
                + "</g>");
    assertSamePicture(line);
    assertThat(line.messages()).contains("bounding box");
  }

  @Test
  void aRingWithinItsStrokeStays() throws RefitException {
    Refitted dot =
        Refitted.body(
            "<g stroke='#000' stroke-width='30'>"
                + Curves.path(Curves.ring(200, 200, 40, angle -> 4), true)
                + "</g>");
    assertThat(dot.text()).isEqualTo(dot.input());
    assertThat(dot.messages()).contains("hole");
  }

  @Test
  void aRingWithMarkersClosesAsItDid() throws RefitException {
    List<Point> ring = Curves.ring(200, 200, 200, angle -> 100 + 9 * Math.sin(3 * angle));
    String byZ = Curves.path(ring, true).replace("<path", "<path marker-start='url(#a)'");
    Outline kept = Refitted.body(byZ).assertReducedTo(0.2).placed();
    assertThat(kept.segment(kept.size() - 1))
        .isInstanceOf(Line.class)
        .extracting(edge -> edge.start().distance(ring.get(199)) < 1e-4)
        .isEqualTo(true);
    assertThat(Refitted.body(byZ.replace("Z", " " + Curves.text(ring.subList(0, 1)) + "Z")).text())
        .containsPattern("[CS][\\d. ]+Z");
  }
}
