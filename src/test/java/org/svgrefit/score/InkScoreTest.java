package org.svgrefit.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.geometry.Outline;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.svgrefit.testing.Scans;

/**
 * Photographs seeded handwriting, takes its centre lines, and holds what comes back to ceilings.
 */
class InkScoreTest {
  private static final int COUNT = 8;

  @ParameterizedTest
  @CsvSource({"png, 8, 0.9, 172", "jpeg, 8, 0.9, 175"})
  void eachRowKeepsItsCeilings(String format, int strokes, double distance, int segments)
      throws IOException {
    Random random = new Random(1);
    List<Outline> all = new ArrayList<>();
    double mean = 0;
    for (int k = 0; k < COUNT; k++) {
      String data = Scans.loops(random);
      byte[] file =
          Rasters.file(
              Scans.photograph(
                  Scans.page(Scans.PAPER, Scans.stroke(data, "#1c2a63", 3 + k % 3)), random),
              BufferedImage.TYPE_INT_RGB,
              format);
      List<Outline> found =
          Rasters.outlines(Refitted.read(file, "centerline", "drop-background").outputText());
      Outline drawn = Measure.outlines(data).get(0);
      mean +=
          found.stream().mapToDouble(line -> Measure.distance(line, drawn)).min().orElseThrow()
              / COUNT;
      all.addAll(found);
    }
    int written = all.stream().mapToInt(Outline::size).sum();
    System.out.printf(
        Locale.ROOT,
        "| strokes, %s | %d strokes | %.2f px at the farthest | %d segments |%n",
        format,
        all.size(),
        mean,
        written);

    assertThat(all).hasSizeLessThanOrEqualTo(strokes);
    assertThat(mean).isLessThanOrEqualTo(distance);
    assertThat(written).isLessThanOrEqualTo(segments);
  }
}
