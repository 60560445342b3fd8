package org.svgrefit.fit;

import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Measure.assertNear;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;

class LeastSquaresTest {
  private static final List<Point> S = points(1, 1, 2, 3, 4, 4, 6, 3.5, 8, 4, 9, 1);
  private static final double[] U = {0, 0.2, 0.4, 0.6, 0.8, 1};
  private static final Cubic K = new Cubic(point(1, 2), point(3, 7), point(8, 6), point(10, 1));

  @Test
  void theFreeFitHasItsKnownValue() {
    assertNear(FreeFit.of(S, U).control1(), 1.722222, 4.205128, 1e-6);
    assertNear(FreeFit.of(S, U).control2(), 8.277778, 6.288462, 1e-6);
  }

  @Test
  void theTangentFitHasItsKnownValue() {
    Cubic cubic = TangentFit.leaving(S, U, point(0.6, 0.8));
    assertNear(cubic.control1(), 1 + 0.6 * 2.997436, 1 + 0.8 * 2.997436, 1e-6);
    assertNear(cubic.control2(), 7.463326, 6.899300, 1e-6);
  }

  @Test
  void theThreePointFitHasItsKnownValue() {
    Cubic cubic = ThreePointFit.of(point(1, 1), point(4, 4), point(9, 1), 0.4, point(0.6, 0.8));
    assertNear(cubic.control1(), 3.86, 4.813333, 1e-6);
    assertNear(cubic.control2(), 6.526667, 4.813333, 1e-6);
  }

  @Test
  void samplesOfACubicGiveItBack() {
    List<Point> samples = Arrays.stream(U).mapToObj(K::at).toList();
    for (Cubic cubic :
        List.of(
            FreeFit.of(samples, U),
            TangentFit.leaving(samples, U, K.startDirection()),
            TangentFit.arriving(samples, U, K.endDirection()),
            TangentFit.between(samples, U, K.startDirection(), K.endDirection()))) {
      assertNear(cubic.control1(), 3, 7, 1e-9);
      assertNear(cubic.control2(), 8, 6, 1e-9);
    }
  }

  @Test
  void fewSamplesAreMetExactly() {
    assertNear(FreeFit.of(points(2, 3), new double[] {0}).at(0.5), 2, 3, 0);
    assertNear(FreeFit.of(points(0, 0, 6, 3), new double[] {0, 1}).control1(), 2, 1, 1e-12);
    assertNear(FreeFit.of(points(0, 0, 1, 5, 6, 3), new double[] {0, 0.3, 1}).at(0.3), 1, 5, 1e-9);
    assertNear(
        FreeFit.of(points(0, 0, 1, 5, 4, -2, 6, 3), new double[] {0, 0.3, 0.6, 1}).at(0.6),
        4,
        -2,
        1e-9);
  }

  @Test
  void aHandleNeverPointsBackward() {
    assertNear(TangentFit.leaving(S, U, point(-0.6, -0.8)).startDirection(), -0.6, -0.8, 1e-12);
  }
}
