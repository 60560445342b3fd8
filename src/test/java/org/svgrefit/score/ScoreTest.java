package org.svgrefit.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the score to the floors and ceilings in {@code score.csv}. */
class ScoreTest {
  @ParameterizedTest
  @EnumSource
  void eachRowKeepsItsLimits(Originals.Half half) throws IOException {
    Map<String, Recovery> rows = Score.of(half);
    System.out.println(half + "\n" + Score.table(rows));

    Map<String, Recovery.Figures> limits = limits(half);
    assertThat(rows.keySet()).containsExactlyElementsOf(limits.keySet());
    SoftAssertions softly = new SoftAssertions();
    limits.forEach(
        (label, limit) -> {
          Recovery.Figures found = rows.get(label).figures();
          softly
              .assertThat(found.lines())
              .as("%s: lines", label)
              .isGreaterThanOrEqualTo(limit.lines());
          softly
              .assertThat(found.arcs())
              .as("%s: arcs", label)
              .isGreaterThanOrEqualTo(limit.arcs());
          softly
              .assertThat(found.corners())
              .as("%s: corners", label)
              .isGreaterThanOrEqualTo(limit.corners());
          softly
              .assertThat(found.falseCorners())
              .as("%s: false corners", label)
              .isLessThanOrEqualTo(limit.falseCorners());
          softly
              .assertThat(found.distance())
              .as("%s: distance", label)
              .isLessThanOrEqualTo(limit.distance());
          softly
              .assertThat(found.segments())
              .as("%s: segments", label)
              .isLessThanOrEqualTo(limit.segments());
        });
    softly.assertAll();
  }

  private static Map<String, Recovery.Figures> limits(Originals.Half half) throws IOException {
    Map<String, Recovery.Figures> limits = new LinkedHashMap<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources/score.csv"))) {
      String[] cells = line.split(", *");
      if (cells[0].equals(half.name())) {
        limits.put(
            cells[1] + ", " + cells[2],
            new Recovery.Figures(
                Double.parseDouble(cells[3]),
                Double.parseDouble(cells[4]),
                Double.parseDouble(cells[5]),
                Long.parseLong(cells[6]),
                Double.parseDouble(cells[7]),
                Long.parseLong(cells[8])));
      }
    }
    return limits;
  }
}
