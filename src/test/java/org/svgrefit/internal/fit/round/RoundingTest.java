package org.svgrefit.internal.fit.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.graph;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.freeform.FreeForm;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Tracks;

class RoundingTest {
  private static Rounded rounded(List<Point> points, DecimalGrid grid) {
    PreparedOutline input = Tracks.prepared(points);
    return Rounding.of(
        FreeForm.polished(Tracks.spline(input.track(), 1), input.rules()),
        input.rules(),
        grid,
        List.of());
  }

  @Test
  void wholeNumbersKeepSmoothJoinsStraight() {
    Rounded rounded =
        rounded(graph(0, 600, 900, x -> 90 * Math.sin(x / 47)), DecimalGrid.of(Affine.IDENTITY, 0));
    Outline.Builder builder = Outline.from(point(0, 0));
    rounded.segments().forEach(builder::add);
    assertThat(rounded.segments())
        .hasSizeGreaterThan(2)
        .flatMap(Segment::points)
        .allMatch(point -> point.x() % 1 == 0 && point.y() % 1 == 0);
    assertThat(Measure.corners(builder.build(false))).isEmpty();
  }

  @Test
  void aSegmentThatNoGridPointCanHoldIsReported() {
    DecimalGrid tens = DecimalGrid.of(Affine.scaleAndShift(10, 10, 0, 0), 0);
    assertThat(rounded(points(0, 0, 45, 5), tens).broken()).hasSize(1);
    assertThat(rounded(points(0, 0, 40, 10), tens).broken()).isEmpty();
  }
}
