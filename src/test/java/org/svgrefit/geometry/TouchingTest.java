package org.svgrefit.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.shaken;
import static org.svgrefit.testing.Measure.assertNear;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TouchingTest {
  private static final HalfPlane ABOVE = new HalfPlane(0, 1, 0);

  private static Cubic cubic(double d2) {
    return new Cubic(point(0, 3), point(1, 0), point(2, d2), point(3, 4));
  }

  @Test
  void aQuadraticTouches() {
    Quadratic level =
        Touching.quadratic(new Quadratic(point(1, 2), point(2, 0), point(3, 4)), ABOVE);
    assertThat(level.control().y()).isCloseTo(-2.828427, within(1e-6));
    assertThat(ABOVE.distance(level).lowestAt()).isCloseTo(0.414214, within(1e-6));
    HalfPlane sloped = new HalfPlane(-5.0 / 3, 1, 2);
    assertThat(
            sloped.distance(
                Touching.quadratic(new Quadratic(point(-1, 1), point(1, 0), point(3, 5)), sloped)
                    .control()))
        .isCloseTo(sloped.distance(point(1, -3.388384)), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"-1, -1.288625", "-4, 2.364111", "1, -2.745316", "3, -3.830445"})
  void aCubicWithOneHandleGivenTouches(double d2, double d1) {
    assertThat(Touching.withSecondHandle(cubic(d2), ABOVE).control1().y())
        .isCloseTo(d1, within(1e-6));
  }

  @Test
  void theNamedShapesTouch() {
    Cubic c = Touching.shapeC(cubic(0), ABOVE);
    assertNear(point(c.control1().y(), c.control2().y()), 0, -2.289428, 1e-6);
    assertThat(ABOVE.distance(c).lowestAt()).isCloseTo(0.53374, within(1e-5));
    Cubic s = Touching.shapeS(cubic(0), ABOVE);
    assertNear(point(s.control1().y(), s.control2().y()), 9.542179, -7.268482, 2e-6);
    assertThat(ABOVE.distance(s).lowestAt()).isCloseTo(0.73506, within(1e-5));
  }

  @Test
  void aCubicTouchesAtAChosenParameter() {
    HalfPlane side = new HalfPlane(-0.5, 1, 2);
    Cubic cubic = Touching.at(new Line(point(-1, 2), point(4, 5)).toCubic(), side, 0.3);
    assertThat(side.distance(cubic.control1()))
        .isCloseTo(side.distance(point(2.0 / 3, -8.360544)), within(1e-6));
    assertThat(side.distance(cubic.control2()))
        .isCloseTo(side.distance(point(7.0 / 3, 5.904762)), within(1e-6));
  }

  @Test
  void everyFormTouchesAnyLineWithoutCrossing() {
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      HalfPlane side =
          i % 4 == 0
              ? new HalfPlane(1, 0, 5)
              : new HalfPlane(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      List<Point> p = shaken(points(0, 0, 0, 0, 0, 0, 0, 0), 9, random);
      Cubic given =
          new Cubic(
              side.place(p.get(0), random.nextDouble(0.1, 9)),
              p.get(1),
              p.get(2),
              side.place(p.get(3), random.nextDouble(0.1, 9)));
      for (Cubic touching :
          List.of(
              Touching.at(given, side, random.nextDouble(0.1, 0.9)),
              Touching.withSecondHandle(given, side),
              Touching.shapeC(given, side),
              Touching.shapeS(given, side))) {
        assertThat(side.distance(touching).min()).isCloseTo(0, within(1e-7));
      }
    }
  }
}
