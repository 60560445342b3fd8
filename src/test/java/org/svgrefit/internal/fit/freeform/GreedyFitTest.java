package org.svgrefit.internal.fit.freeform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.graph;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.sampled;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.solve.Minimax;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Tracks;

class GreedyFitTest {
  private static Outline grown(List<Point> points) {
    PreparedOutline input = Tracks.prepared(points);
    Spline spline = Tracks.spline(input.track(), 1);
    new GreedyFit(spline, new Minimax(spline, input.rules())).fillAll();
    return Tracks.outline(spline);
  }

  @Test
  void samplesOfOneCubicBecomeOne() {
    assertThat(grown(sampled("M0 0C60 90 140 90 200 10", 80)).size()).isOne();
  }

  @Test
  void aLongWaveTakesAboutACubicForEachHalf() {
    List<Point> wave = graph(0, 200 * Math.PI, 900, x -> 40 * Math.sin(x / 25));
    Outline outline = grown(wave);
    assertThat(outline.size()).isBetween(4, 10);
    assertThat(Measure.corners(outline)).isEmpty();
    assertThat(Measure.isInOrderWithin(outline, Outline.through(wave, false), 1)).isTrue();
  }

  @Test
  void aZigzagWithNoCornersMarkedStillHolds() {
    List<Point> zigzag = points(0, 0, 20, 90, 40, 0, 60, 90);
    assertThat(Measure.distance(grown(zigzag), Outline.through(zigzag, false)))
        .isLessThanOrEqualTo(1);
  }
}
