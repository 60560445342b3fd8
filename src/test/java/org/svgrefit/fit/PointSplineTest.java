package org.svgrefit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.ring;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Measure;

class PointSplineTest {
  private static Outline through(List<Point> points, boolean closed) {
    Outline curve = CurveFitter.through(points, closed, 0.25);
    assertThat(Measure.farthest(points, curve)).isLessThanOrEqualTo(0.251);
    assertThat(Measure.corners(curve)).isEmpty();
    return curve;
  }

  @Test
  void threePointsGiveOneBend() {
    assertThat(Measure.line(through(points(60, 300, 170, 140, 340, 280), false)).getLength())
        .isBetween(414.0, 460.0);
  }

  @Test
  void eightPointsOfACircleGiveTheCircle() {
    assertThat(
            Measure.farthest(
                ring(200, 200, 64, angle -> 120), through(ring(200, 200, 8, angle -> 120), true)))
        .isLessThan(0.3);
  }

  @Test
  void dataThatOnlyRisesGivesACurveThatDoes() {
    Random random = new Random(5);
    for (int i = 0; i < 40; i++) {
      List<Point> points = new ArrayList<>(points(0, 0));
      for (int k = 0; k < 7; k++) {
        points.add(
            points
                .get(k)
                .plus(point(random.nextDouble(10, 60), random.nextInt(3) * random.nextDouble(60))));
      }
      Point highest = point(0, 0);
      for (Coordinate c : Measure.line(through(points, false)).getCoordinates()) {
        assertThat(Math.max(highest.x() - c.x, highest.y() - c.y)).as("%s", points).isLessThan(0.5);
        highest = point(Math.max(highest.x(), c.x), Math.max(highest.y(), c.y));
      }
    }
  }

  @Test
  void convexDataGivesAConvexCurve() {
    Outline ring = through(points(0, 0, 200, 10, 260, 60, 250, 90, 40, 140, -10, 30), true);
    assertThat(Measure.area(ring).convexHull().getArea() / Measure.area(ring).getArea())
        .isLessThan(1.0005);
  }
}
