package org.svgrefit.internal.scene.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Point;

class PointGridTest {
  @Test
  void findsWhatASearchOfAllPointsDoes() {
    Random random = new Random(1);
    List<Point> points =
        Stream.generate(() -> new Point(random.nextDouble(-40, 40), random.nextDouble(-3, 3)))
            .limit(60)
            .toList();
    PointGrid grid = new PointGrid(points, 0.7);
    for (int i = 0; i < 2000; i++) {
      Point place = new Point(random.nextDouble(-41, 41), random.nextDouble(-4, 4));
      Predicate<Point> near = point -> point.distance(place) <= 0.7;
      assertThat(grid.anyNear(place, near)).isEqualTo(points.stream().anyMatch(near));
    }
  }
}
