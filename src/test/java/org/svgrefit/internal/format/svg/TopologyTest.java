package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.graph;
import static org.svgrefit.testing.Curves.path;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class TopologyTest {
  private static final List<Point> BORDER =
      shaken(graph(50, 350, 200, x -> 200 + 30 * Math.sin(x / 25)), 0.3, new Random(12));

  private static List<Point> region(List<Point> border, double y) {
    List<Point> ring = new ArrayList<>(border);
    ring.addAll(points(border.get(border.size() - 1).x(), y, border.get(0).x(), y));
    return ring;
  }

  private static List<Geometry> areas(Refitted refitted) {
    return refitted.report().shapes().stream()
        .map(shape -> Measure.area(shape.after().get(0)))
        .toList();
  }

  /** The area that two regions overlap by, or leave open between them. */
  private static double misfit(Refitted refitted) {
    List<Geometry> areas = areas(refitted);
    Geometry union = areas.stream().reduce(Geometry::union).orElseThrow();
    double whole =
        refitted.report().shapes().stream()
            .mapToDouble(shape -> Measure.area(shape.before().get(0)).getArea())
            .sum();
    return Math.abs(areas.stream().mapToDouble(Geometry::getArea).sum() - union.getArea())
        + Math.abs(whole - union.getArea());
  }

  @Test
  void aSharedBorderIsOneCurveInEitherDirectionFromAnyStart() throws IOException {
    List<Point> lower = region(Curves.reversed(BORDER), 380);
    Collections.rotate(lower, 77);
    String body = path(region(BORDER, 20), true) + path(lower, true);
    assertThat(misfit(Refitted.body(body, "tolerance=1").assertWithin(1))).isLessThan(1e-6);
    assertThat(misfit(Refitted.body(body, "tolerance=1", "topology=ignore"))).isGreaterThan(1);
  }

  @Test
  void itIsAcrossTransformsAndExtraVertices() throws IOException {
    List<Point> border =
        Measure.outlines("M" + Curves.text(BORDER)).get(0).segments().stream()
            .map(Segment::start)
            .map(p -> point(Math.rint(p.x() * 50) / 50, Math.rint(p.y() * 50) / 50))
            .toList();
    List<Point> denser = sampled("M" + Curves.text(border), 2);
    List<Point> turned =
        region(denser, 380).stream()
            .map(point -> point(point.y() / 2, -(point.x() - 7) / 2))
            .toList();
    Refitted refitted =
        Refitted.body(
            path(region(border, 20), true)
                + "<g transform='translate(7) rotate(90) scale(2)'>"
                + path(turned, true)
                + "</g>",
            "tolerance=1");
    assertThat(refitted.report().segments().after()).isLessThan(30);
    assertThat(misfit(refitted)).isLessThan(1e-3);
  }

  @Test
  void threeRegionsMeetInOneSmoothNode() throws IOException {
    List<Point> smooth = graph(50, 350, 200, x -> 200 + 30 * Math.sin(x / 25));
    Refitted refitted =
        Refitted.body(
            path(region(smooth, 20), true)
                + path(region(smooth.subList(0, 91), 380), true)
                + path(region(smooth.subList(90, 201), 380), true),
            "tolerance=1");
    assertThat(misfit(refitted.assertReducedTo(0.1))).isLessThan(1e-6);
    assertThat(Measure.corners(refitted.placed())).hasSize(4);
  }

  @Test
  void aBorderWithANeighbourThatStaysStays() throws IOException {
    List<Point> upper = new ArrayList<>(BORDER);
    upper.addAll(graph(349, 51, 200, x -> 100 - 60 * Math.sin((x - 50) / 300 * Math.PI)));
    Refitted refitted =
        Refitted.body(
            path(upper, true) + "<g id='fixed'>" + path(region(BORDER, 380), true) + "</g>",
            "tolerance=1",
            "skip=#fixed");
    assertThat(refitted.placed().size()).isBetween(200, 210);
    assertThat(areas(refitted).get(0).intersection(areas(refitted).get(1)).getArea()).isZero();
  }

  @Test
  void aTinyHoleStaysInsideItsShape() throws IOException {
    List<Point> bumped =
        graph(
            50,
            350,
            600,
            x -> 200 + 1.7 * Math.exp(-(x - 200) * (x - 200) / 4) + (x - 200) * (x - 200) / 900);
    Refitted refitted =
        Refitted.body(
                path(region(bumped, 20), true) + path(ring(200, 201.3, 5, angle -> 0.1), true),
                "tolerance=2")
            .assertReducedTo(0.05);
    assertThat(areas(refitted).get(0).contains(areas(refitted).get(1))).isTrue();
  }

  @Test
  void aThinStrokeDoesNotCrossItself() throws IOException {
    List<Point> outline = new ArrayList<>(graph(50, 350, 200, x -> 200 + 30 * Math.sin(x / 25)));
    outline.addAll(graph(350, 50, 170, x -> 200.8 + 30 * Math.sin(x / 25)));
    assertThat(
            Measure.line(
                    Refitted.body(path(outline, true), "tolerance=3").assertReducedTo(0.2).placed())
                .isSimple())
        .isTrue();
  }

  @Test
  void aColourTraceStaysClosed() throws IOException {
    Refitted refitted = Refitted.of(Refitted.sample("hills-pixels.svg"), "preset=trace");
    assertThat(refitted.report().segments().after()).isLessThan(80);
    assertThat(
            refitted.report().shapes().stream()
                .flatMap(shape -> shape.after().stream())
                .map(Measure::area)
                .reduce(Geometry::union)
                .orElseThrow()
                .getArea())
        .isCloseTo(160 * 110, within(1e-3));
  }

  @Test
  void copiesOfOneShapeComeOutAlike() throws IOException {
    assertThat(
            Measure.outlinesIn(
                    Refitted.body(path(region(BORDER, 20), true).repeat(50), "tolerance=1").text())
                .stream()
                .distinct())
        .singleElement()
        .matches(outline -> outline.size() < 20);
  }

  @Test
  void outlinesThatOverlapGetNoNodesWhereTheyHappenToRunTogether() throws IOException {
    String body =
        path(sampled("M100 300H250C330 300 330 100 200 100S40 300 100 300Z", 60), true)
            + path(sampled("M150 300H320C390 300 390 150 260 150S90 300 150 300Z", 60), true);
    assertThat(Refitted.body(body).assertReducedTo(0.2).report().segments().after())
        .isLessThanOrEqualTo(Refitted.body(body, "topology=ignore").report().segments().after());
  }

  @Test
  void aBorderWithABrokenNeighbourStays() throws IOException {
    Refitted refitted =
        Refitted.body(
            path(region(BORDER, 20), true)
                + "<polygon points='"
                + Curves.text(region(BORDER, 380))
                + " 7'/>",
            "tolerance=1");
    assertThat(refitted.text()).isEqualTo(refitted.input());
  }
}
