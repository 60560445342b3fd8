package org.svgrefit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;

class FittingTest {
  private static final Outline WAVE =
      Outline.through(shaken(sampled(Curves.WAVE, 90), 0.3, new Random(2)), false);

  @Test
  void itReportsItsSizeAndItsDeviation() {
    Fitting fitting = Fitting.of(WAVE, Constraints.within(1));
    assertThat(fitting.size()).isEqualTo(fitting.outline().size()).isBetween(2, 4);
    assertThat(fitting.deviation().distance())
        .isLessThanOrEqualTo(1)
        .isCloseTo(Measure.distance(WAVE, fitting.outline()), within(0.05));
  }

  @Test
  void tighteningEndsAtTheInputsOwnEdges() {
    Fitting fitting = Fitting.of(WAVE, Constraints.within(1));
    BitSet all = new BitSet();
    do {
      all.clear();
      all.set(0, fitting.outline().size());
    } while (fitting.tighten(all));
    assertThat(Measure.distance(WAVE, fitting.outline())).isLessThan(1e-6);
  }

  @Test
  void aDotOrAFarOutlineIsRefused() {
    Outline dot = Outline.through(points(5, 5, 5, 5), false);
    assertThat(Fitting.accepts(WAVE, 1)).isTrue();
    assertThat(Fitting.accepts(Outline.through(points(0, 0, 1e12, 0), false), 1)).isFalse();
    assertThatThrownBy(() -> Fitting.of(dot, Constraints.within(1))).hasMessageContaining("a dot");
  }

  @Test
  void aPinFixesThePlaceUnroundedAndTheDirection() {
    Point place = WAVE.node(0).plus(point(0.123456, 0));
    Outline outline =
        Fitting.of(
                WAVE,
                Constraints.within(1)
                    .start(new Pin(place, point(0, -5)))
                    .end(new Pin(WAVE.node(WAVE.size()), null)))
            .outline();
    Measure.assertNear(outline.node(0), place.x(), place.y(), 1e-9);
    Measure.assertNear(outline.segment(0).startDirection(), 0, -1, 0.01);
    assertThat(outline.node(outline.size()).distance(WAVE.node(WAVE.size()))).isLessThan(1e-9);
  }

  @Test
  @SuppressWarnings("deprecation")
  void anEndCanStillBeSteered() {
    Fitting fitting = Fitting.of(WAVE, Constraints.within(1));
    assertThat(fitting.isSteerable(true)).isTrue();
    fitting.steer(true, point(0, -1));
    Measure.assertNear(fitting.direction(true), 0, -1, 1e-9);
    assertThat(fitting.isSteerable(true)).isFalse();
    assertThat(Measure.distance(WAVE, fitting.outline())).isLessThanOrEqualTo(1);
  }
}
