package org.svgrefit.internal.fit.glyph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.Refit;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Fonts;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class GlyphCleanupTest {
  @TempDir Path folder;

  private Outline refitted(String info, Map<String, String> glyphs, String... options)
      throws IOException {
    return Refit.with(Refitted.options(options))
        .read(Fonts.ufo(folder.resolve("F.ufo"), info, glyphs))
        .report()
        .shapes()
        .get(0)
        .after()
        .get(0);
  }

  private static List<Point> nodes(Outline outline) {
    return IntStream.range(0, outline.size()).mapToObj(outline::node).toList();
  }

  private static String lines(double... coordinates) {
    return Fonts.contour(Curves.points(coordinates));
  }

  @Test
  void aContourKeepsItsStart() throws IOException {
    for (int node = 0; node < 5; node++) {
      List<Point> points = Fonts.flattened(Fonts.bowl(0), 30, 30 * node);
      Measure.assertNear(
          refitted("", Map.of("d", Fonts.contour(points))).node(0),
          points.get(0).x(),
          points.get(0).y(),
          5);
    }
  }

  @Test
  void overshootsGoOntoTheEdgesOfZones() throws IOException {
    Map<String, String> o = Map.of("o", Fonts.contour(Curves.ring(300, 250, 200, angle -> 260.8)));
    String zones =
        "<key>postscriptBlueValues</key><array><integer>-12</integer><integer>0</integer><integer>500</integer><integer>512</integer></array>";
    Box box = refitted(zones, o, "tolerance=2.5").controlBox();
    assertThat(List.of(box.minY(), box.maxY())).containsExactly(-12.0, 512.0);
    assertThat(refitted("", o, "tolerance=2.5").controlBox().maxY()).isEqualTo(511);
  }

  @Test
  void stemsGoOntoTheItalicAngle() throws IOException {
    Map<String, String> stem =
        Map.of("l", Fonts.contour(Fonts.flattened("M100 0L180 0L306.4 700L226.4 700Z", 9, 0)));
    Outline outline = refitted("<key>italicAngle</key><integer>-10</integer>", stem, "tolerance=3");
    assertThat(outline.node(2).x() - outline.node(1).x())
        .isCloseTo(700 * Math.tan(Math.toRadians(10)), within(1.0));
  }

  @Test
  void aTrueTypeOutlineKeepsItsOwnNodes() throws IOException {
    String contour =
        "<contour><point x='0' y='20' type='line'/><point x='400' y='20' type='line'/><point x='400' y='120'/><point x='370' y='250'/><point x='300' y='334' type='qcurve'/>"
            + "<point x='270' y='370'/><point x='110' y='420'/><point x='0' y='420' type='qcurve'/></contour>";
    Outline outline = refitted("", Map.of("q", contour), "refit-curves", "tolerance=3");
    assertThat(nodes(outline)).isEqualTo(Curves.points(0, 20, 400, 20, 300, 334, 0, 420));
    assertThat(Measure.corners(outline)).hasSize(3);
  }

  @Test
  void aTracedGlyphOfLinesTakesTheFontsPixelAndLosesItsChips() throws IOException {
    String stem =
        lines(72.54, -1.23, 246.54, -1.23, 246.54, 694.77, 70.54, 694.77, 70.54, 0.77, 72.54, 0.77);
    String dot =
        Fonts.contour(Curves.staircase(point -> point.distance(Curves.point(200, 200)) < 60, 2));
    Outline outline = refitted("", Map.of("l", stem, "period", dot), "preset=trace");
    assertThat(outline.isPolyline()).isTrue();
    assertThat(nodes(outline))
        .hasSize(4)
        .allMatch(node -> node.x() == Math.rint(node.x()) && node.y() == Math.rint(node.y()));
  }

  @Test
  void aPresetGivesLinesAloneTheRules() throws IOException {
    Map<String, String> stem =
        Map.of("l", lines(100.3, 0.4, 180.3, 0.4, 180.3, 700.4, 100.3, 700.4));
    assertThat(nodes(refitted("", stem, "preset=trace")))
        .isEqualTo(Curves.points(100, 0, 180, 0, 180, 700, 100, 700));
    assertThat(refitted("", stem).node(0)).isEqualTo(Curves.point(100.3, 0.4));
  }

  @Test
  void curvatureIsEvenAcrossTheJoinsOfATracedBowl() throws IOException {
    Outline outline =
        refitted(
            "",
            Map.of(
                "o",
                Fonts.contour(
                    Curves.staircase(
                        point ->
                            Math.pow(Math.abs(point.x() - 200) / 150, 2.3)
                                    + Math.pow(
                                        Math.abs(point.y() - 200) / (point.x() < 200 ? 190 : 189.5),
                                        2.3)
                                < 1,
                        2))),
            "preset=trace");
    assertThat(outline.size()).isEqualTo(4);
    for (int i = 0; i < 4; i++) {
      assertThat(
              bend(outline.segment(i).reversed().toCubic())
                  / bend(outline.segment((i + 1) % 4).toCubic()))
          .isBetween(0.5, 2.0);
    }
  }

  private static double bend(Cubic cubic) {
    Point handle = cubic.control1().minus(cubic.start());
    return Math.abs(handle.cross(cubic.control2().minus(cubic.control1())))
        / Math.pow(handle.length(), 3);
  }
}
