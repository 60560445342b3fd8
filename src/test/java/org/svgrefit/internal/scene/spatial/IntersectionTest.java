package org.svgrefit.internal.scene.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.point;

import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.testing.Measure;

class IntersectionTest {
  @Test
  void aLoopIsFoundThoughTheHandlesDoNotCross() {
    Cubic hook = new Cubic(point(1.03, 10.2), point(4.9, 9.23), point(7.65, 3.43), point(4.4, 8.4));
    Measure.assertNear(Intersection.within(hook, 0.5), 4.89, 7.65, 0.1);
  }

  @Test
  void aPlainBendOrAClosedDropHasNone() {
    assertThat(
            Intersection.within(new Cubic(point(0, 0), point(9, 9), point(20, 9), point(30, 0)), 1))
        .isNull();
    assertThat(
            Intersection.within(
                new Cubic(point(0, 0), point(20, 9), point(-20, 9), point(0, 0)), 1))
        .isNull();
  }

  @Test
  void twoLinesMeetWhereTheyCross() {
    Measure.assertNear(
        Intersection.of(
            new Line(point(0, 0), point(100, 0)), new Line(point(7, -1), point(7, 30)), 1),
        7,
        0,
        1e-9);
  }
}
