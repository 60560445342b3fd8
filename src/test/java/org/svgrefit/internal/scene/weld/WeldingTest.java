package org.svgrefit.internal.scene.weld;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Refitted;

class WeldingTest {
  private static final List<Point> BORDER =
      IntStream.rangeClosed(0, 240)
          .mapToObj(
              i -> new Point(200 + 14 * Math.sin(i / 9.0) + 5 * Math.sin(i / 3.7), 40 + 1.3 * i))
          .toList();

  private static List<Point> shifted(double x, double y) {
    return BORDER.stream().map(point -> point.plus(new Point(x, y))).toList();
  }

  /** A country between a border and an upright coast. */
  private static String country(List<Point> border, double coast) {
    List<Point> ring = new ArrayList<>(border);
    ring.add(new Point(coast, border.get(border.size() - 1).y()));
    ring.add(new Point(coast, border.get(0).y()));
    return Curves.path(ring, true);
  }

  private static Refitted neighbours(List<Point> other) throws IOException {
    return Refitted.body(country(BORDER, 20) + country(Curves.reversed(other), 380))
        .assertWithin(0.25)
        .assertReducedTo(0.3);
  }

  private static long sharedCurves(Refitted refitted) {
    List<ShapeReport> shapes = refitted.report().shapes();
    return shapes.get(0).after().get(0).segments().stream()
        .filter(
            one ->
                shapes.get(1).after().get(0).segments().stream()
                    .anyMatch(other -> one.at(0.5).distance(other.at(0.5)) < 1e-6))
        .count();
  }

  private static void assertOneBorder(Refitted refitted) {
    assertThat(sharedCurves(refitted))
        .isGreaterThanOrEqualTo(refitted.placed().size() - 4)
        .isPositive();
  }

  @Test
  void neighboursThatEachHaveTheirOwnErrorsShareOneCurve() throws IOException {
    assertOneBorder(neighbours(Curves.shaken(BORDER, 0.04, new Random(1))));
  }

  @Test
  void neighboursThatHaveDriftedShareOneCurve() throws IOException {
    assertOneBorder(neighbours(shifted(0.01, 0.05)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.2})
  void aGapThatRoundingCannotExplainStaysOpen(double gap) throws IOException {
    assertThat(sharedCurves(neighbours(shifted(gap, 0)))).isZero();
  }

  @Test
  void theBanksOfARiverStayApart() throws IOException {
    List<Point> bank = Curves.shaken(shifted(0.04, 0), 0.003, new Random(2));
    List<Point> river = new ArrayList<>(BORDER);
    river.addAll(Curves.reversed(bank));
    assertThat(
            sharedCurves(
                Refitted.body(country(BORDER, 20) + country(bank, 380) + Curves.path(river, true))
                    .assertWithin(0.25)))
        .isZero();
  }

  @Test
  void aPileOfNearCopiesBecomesOneCurve() throws IOException {
    StringBuilder pile = new StringBuilder();
    for (int seed = 0; seed < 50; seed++) {
      pile.append(country(Curves.shaken(BORDER, 0.02, new Random(seed)), 20));
    }
    List<ShapeReport> shapes = Refitted.body(pile.toString()).assertWithin(0.25).report().shapes();
    assertThat(shapes.stream().map(shape -> Set.copyOf(shape.after().get(0).segments())).distinct())
        .hasSize(1);
  }

  @Test
  void discsThatTouchStayDiscs() throws IOException {
    Refitted refitted =
        Refitted.body(
            Curves.path(Curves.ring(100, 200, 400, angle -> 90), true)
                + Curves.path(Curves.ring(280, 200, 400, angle -> 90), true));
    assertThat(refitted.report().segments().after()).isLessThanOrEqualTo(10);
  }

  @Test
  void shapesThatOverlapAlongOneEdgeAreNoNeighbours() throws IOException {
    assertThat(
            sharedCurves(
                Refitted.body(
                    country(BORDER, 20)
                        + country(Curves.shaken(BORDER, 0.04, new Random(1)).subList(30, 200), 5))))
        .isZero();
  }
}
