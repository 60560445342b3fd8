package org.svgrefit.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.points;

import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Outline;

class MeasureTest {
  @Test
  void aDroppedDoubleBackIsNearButOutOfOrder() {
    Outline there = Outline.through(points(0, 0, 30, 0), false);
    Outline andBack = Outline.through(points(0, 0, 20, 0, 10, 0, 30, 0), false);
    assertThat(Measure.distance(there, andBack)).isLessThan(1e-9);
    assertThat(Measure.isInOrderWithin(there, andBack, 4)).isFalse();
    assertThat(Measure.isInOrderWithin(there, andBack, 5)).isTrue();
  }

  @Test
  void aRingMayStartElsewhereButNotRunBackward() {
    Outline ring = Outline.through(points(0, 0, 9, 0, 9, 9, 0, 9), true);
    assertThat(
            Measure.isInOrderWithin(
                ring, Outline.through(points(9, 9, 0, 9, 0, 0, 9, 0), true), 0.1))
        .isTrue();
    assertThat(Measure.isInOrderWithin(ring, ring.reversed(), 1)).isFalse();
  }
}
