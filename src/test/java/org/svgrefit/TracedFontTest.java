package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Report;
import org.svgrefit.report.Summary;
import org.svgrefit.report.Tally;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Fonts;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** Fonts that a tracer has drawn. */
class TracedFontTest {
  @TempDir Path folder;

  /** A ring in quadratics, with a stored node every few degrees and none at an extremum. */
  private static String quadratics(Random random) {
    List<Point> points = Curves.shaken(Curves.ring(300, 300, 80, angle -> 250), 1, random);
    return IntStream.range(0, points.size())
        .mapToObj(
            i ->
                "<point x='%d' y='%d'%s/>"
                    .formatted(
                        Math.round(points.get(i).x()),
                        Math.round(points.get(i).y()),
                        i % 2 == 0 ? " type='qcurve'" : ""))
        .collect(Collectors.joining("", "<contour>", "</contour>"));
  }

  /** The contour of a font's only glyph, with its curves refitted. */
  private Outline refitted(String contour, int tolerance) throws IOException {
    return Refit.with(Refitted.options("refit-curves", "tolerance=" + tolerance))
        .read(Fonts.ufo(folder.resolve("T.ufo"), "", Map.of("l", contour)))
        .report()
        .shapes()
        .get(0)
        .after()
        .get(0);
  }

  @Test
  void autoKnowsATracedTrueTypeFont() throws IOException {
    Random random = new Random(5);
    Path font =
        Fonts.ufo(
            folder.resolve("T.ufo"), "", Map.of("o", quadratics(random), "O", quadratics(random)));
    Refit refit = Refit.with(Refitted.options("preset=auto"));
    assertThat(refit.file(font, font).segments().after()).isEqualTo(8);
    assertThat(refit.read(font).report().changed()).isFalse();
  }

  @Test
  void impliedPointsAreNoNodes() throws IOException {
    String contour =
        "<contour><point x='0' y='0' type='line'/><point x='0' y='90'/><point x='90' y='190'/><point x='190' y='190'/><point x='290' y='0' type='qcurve'/></contour>";
    Report report =
        Refit.with(RefitOptions.defaults())
            .read(Fonts.ufo(folder.resolve("T.ufo"), "", Map.of("n", contour)))
            .report();
    assertThat(report.segments()).isEqualTo(new Tally(2, 2));
    assertThat(new Summary().add(report).toString()).contains("2 -> 2 nodes");
  }

  @Test
  void stemsThatAgreeWithinAPixelGetOneWidth() throws IOException {
    Map<String, String> glyphs = new HashMap<>();
    for (int k = 0; k < 6; k++) {
      double middle = 150 + 0.9 * k;
      Predicate<Point> stem =
          point -> point.y() > 20 && Math.abs(point.x() - middle) < Math.min(47, 390 - point.y());
      glyphs.put("i" + k, Fonts.contour(Curves.staircase(stem, 5)));
    }
    Report report =
        Refit.with(Refitted.options("preset=trace"))
            .read(Fonts.ufo(folder.resolve("T.ufo"), "", glyphs))
            .report();
    Function<Outline, Double> width =
        outline -> outline.controlBox().maxX() - outline.controlBox().minX();
    assertThat(report.shapes().stream().map(shape -> width.apply(shape.before().get(0))).distinct())
        .hasSize(2);
    assertThat(report.shapes().stream().map(shape -> width.apply(shape.after().get(0))).distinct())
        .singleElement()
        .isIn(93.0, 94.0, 95.0);
    assertThat(report.deviation()).isLessThanOrEqualTo(5);
  }

  @Test
  void aTightNotchThatWasDrawnSmoothGainsNoCorner() throws IOException {
    String letter =
        """
        <contour>
          <point x="100" y="0" type="line"/><point x="300" y="0" type="line"/>
          <point x="420" y="0"/><point x="520" y="60"/><point x="520" y="180" type="curve"/>
          <point x="520" y="260"/><point x="470" y="320"/><point x="404" y="338" type="curve"/>
          <point x="400" y="339"/><point x="400" y="341"/><point x="404" y="343" type="curve"/>
          <point x="450" y="368"/><point x="480" y="420"/><point x="480" y="480" type="curve"/>
          <point x="480" y="600"/><point x="400" y="650"/><point x="280" y="650" type="curve"/>
          <point x="100" y="650" type="line"/><point x="100" y="325" type="line"/>
        </contour>
        """;
    Outline result = refitted(letter, 2);
    assertThat(Measure.corners(result)).hasSize(2).allMatch(corner -> corner.x() == 100);
  }

  @Test
  void anEdgeJustOffTheBaselineGoesOntoIt() throws IOException {
    Outline stem = refitted(Fonts.contour(Curves.points(100, 1, 300, 1, 300, 500, 100, 500)), 4);
    assertThat(stem.controlBox().minY()).isZero();
  }

  @Test
  void anEdgeWithOneBluntedCornerGoesOntoTheBaselineAndTheOthersStaySharp() throws IOException {
    String foot =
        """
        <contour>
          <point x="50" y="1" type="line"/><point x="350" y="1" type="line" smooth="yes"/>
          <point x="650" y="1"/><point x="656" y="1"/><point x="656" y="9" type="curve"/>
          <point x="662" y="120" type="line"/><point x="50" y="120" type="line"/>
        </contour>
        """;
    Outline result = refitted(foot, 4);
    assertThat(result.controlBox().minY()).isZero();
    assertThat(result.size()).isEqualTo(5);
  }
}
