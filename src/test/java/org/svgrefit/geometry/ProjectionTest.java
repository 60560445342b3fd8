package org.svgrefit.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Measure.assertNear;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  private static final Cubic K = new Cubic(point(1, 2), point(3, 7), point(8, 6), point(10, 1));

  @Test
  void findsTheIdentitysPoints() {
    Projection projection = Projection.of(K, 0.3);
    assertNear(projection.a(), 4.5, 6.7, 1e-9);
    assertNear(projection.b(), 3.448, 4.934, 1e-9);
    assertNear(projection.c(), 1.656757, 1.927027, 1e-6);
    assertThat(projection.ratio()).isCloseTo(1.702703, within(1e-6));
  }

  @Test
  void rebuildsACurveFromOnePointOfIt() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      double t = random.nextDouble(0.05, 0.95);
      Cubic cubic = Projection.cubicThrough(K.start(), K.at(t), K.end(), t, K.velocity(t));
      assertNear(cubic.control1(), 3, 7, 1e-9);
      assertNear(cubic.control2(), 8, 6, 1e-9);
      Quadratic quadratic = new Quadratic(K.start(), point(4, 9), K.end());
      assertNear(
          Projection.quadraticThrough(K.start(), quadratic.at(t), K.end(), t).control(),
          4,
          9,
          1e-9);
      assertNear(Projection.of(quadratic, t).a(), 4, 9, 1e-9);
    }
  }

  @Test
  void mouldingDragsOnePointAndKeepsTheEnds() {
    Cubic moulded = Projection.mould(K, 0.3, point(2, 8));
    assertNear(moulded.at(0.3), 2, 8, 1e-9);
    assertNear(moulded.velocity(0.3), K.velocity(0.3).x(), K.velocity(0.3).y(), 1e-9);
    assertThat(List.of(moulded.start(), moulded.end())).containsExactly(K.start(), K.end());
  }

  @Test
  void refusesAParameterAtAnEnd() {
    assertThatThrownBy(() -> Projection.of(K, 1)).isInstanceOf(IllegalArgumentException.class);
  }
}
