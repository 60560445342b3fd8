package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** In a trace whose regions share their borders, curves run on through the junctions. */
class JunctionTest {
  private static String region(Predicate<Point> inside) {
    return Curves.path(Curves.staircase(inside, 1), true);
  }

  private static Refitted slices(Point centre, double radius, double slope, double width)
      throws IOException {
    Predicate<Point> disc = point -> point.distance(centre) < radius;
    ToDoubleFunction<Point> across =
        point -> point.x() - centre.x() + slope * (point.y() - centre.y());
    return Refitted.body(
            region(disc.and(point -> across.applyAsDouble(point) < -width))
                + region(disc.and(point -> Math.abs(across.applyAsDouble(point)) <= width))
                + region(disc.and(point -> across.applyAsDouble(point) > width)),
            "preset=trace")
        .assertWithin(1);
  }

  @Test
  void aDiscInThreeColorsIsStillOneCircle() throws IOException {
    Point centre = new Point(200.3, 199.6);
    Refitted refitted = slices(centre, 60.4, 0.31, 17.2);
    Geometry disc =
        IntStream.range(0, 3)
            .mapToObj(refitted::outline)
            .map(Measure::area)
            .reduce(Geometry::union)
            .orElseThrow();

    assertThat(disc.buffer(0.001).getBoundary().getCoordinates())
        .allSatisfy(
            point ->
                assertThat(centre.distance(new Point(point.x, point.y)))
                    .isCloseTo(60.4, within(0.2)));
    assertThat(Measure.lines(refitted.outline(1))).isEqualTo(2);
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 20));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void movedJunctionsLeaveNoGapAndNoOverlap(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    Refitted refitted =
        slices(
            new Point(random.nextDouble(199, 201), 200),
            random.nextDouble(12, 80),
            random.nextDouble(0.6),
            random.nextDouble(1.5, 7));
    List<Geometry> regions =
        IntStream.range(0, 3).mapToObj(refitted::outline).map(Measure::area).toList();
    Geometry union = regions.stream().reduce(Geometry::union).orElseThrow();

    assertThat(union.getArea())
        .isCloseTo(regions.stream().mapToDouble(Geometry::getArea).sum(), within(0.02));
    assertThat(union.buffer(0.001).getBoundary().getNumGeometries()).isOne();
  }
}
