package org.svgrefit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.OutlineFit;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;

class FittingTest {
  private static final Outline WAVE =
      Outline.through(shaken(sampled(Curves.WAVE, 90), 0.3, new Random(2)), false);

  @Test
  void itReportsItsDeviation() {
    Fitting fitting = Fitting.of(WAVE, Constraints.within(1));
    assertThat(fitting.outline().size()).isBetween(2, 4);
    assertThat(fitting.deviation().distance())
        .isLessThanOrEqualTo(1)
        .isCloseTo(Measure.distance(WAVE, fitting.outline()), within(0.05));
  }

  @Test
  void tighteningEndsAtTheInputsOwnEdges() {
    OutlineFit fit = Fitter.fit(WAVE, Constraints.within(1).request(WAVE));
    BitSet all = new BitSet();
    do {
      all.clear();
      all.set(0, fit.round().outline().size());
    } while (fit.tighten(all));
    assertThat(Measure.distance(WAVE, fit.round().outline())).isLessThan(1e-6);
  }

  @Test
  void aDotOrAFarOutlineIsRefused() {
    Outline dot = Outline.through(points(5, 5, 5, 5), false);
    assertThat(Fitting.accepts(WAVE, 1)).isTrue();
    assertThat(Fitting.accepts(Outline.through(points(0, 0, 1e12, 0), false), 1)).isFalse();
    assertThatThrownBy(() -> Fitting.of(dot, Constraints.within(1))).hasMessageContaining("a dot");
  }

  @Test
  void fixedEndsStayUnrounded() {
    Outline outline = Fitting.of(WAVE, Constraints.within(1).fixedEnds()).outline();
    assertThat(outline.node(0).distance(WAVE.node(0))).isLessThan(1e-9);
    assertThat(outline.node(outline.size()).distance(WAVE.node(WAVE.size()))).isLessThan(1e-9);
  }
}
