package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;

/**
 * A node that is smooth in two masters kinks between them, unless its handles keep one direction,
 * or one ratio of lengths. This finds such nodes, and the tangents that mend them.
 */
final class Kinks {
  /** The instances between two masters that are looked at. */
  private static final double[] SHARES = {0.25, 0.5, 0.75};

  private Kinks() {}

  /** Whether an instance turns where two stretches meet, by more than the input's instance does. */
  static boolean between(Stretch before, Stretch after, List<Guide> guides, boolean matched) {
    double at = after.from().in(0).at();
    for (int m = 0; m < guides.size(); m++) {
      for (int k = 0; k < m; k++) {
        SampledOutline one = guides.get(m).input;
        SampledOutline other = guides.get(k).input;
        double given =
            matched && at % 1 == 0
                ? kink(one.segment(at - 1), one.segment(at), other.segment(at - 1), other.segment(at))
                : 0;
        double kink =
            kink(before.segments().get(m), after.segments().get(m), before.segments().get(k), after.segments().get(k));
        if (kink > Math.max(Joins.SMOOTH - Precision.NEGLIGIBLE, given)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The largest turn between two masters at one node; zero unless it is smooth in both. */
  private static double kink(Segment in, Segment out, Segment otherIn, Segment otherOut) {
    DoubleUnaryOperator turn =
        share ->
            Math.abs(
                Instances.between(in, otherIn, share)
                    .endDirection()
                    .turnTo(Instances.between(out, otherOut, share).startDirection()));
    double own = Math.max(turn.applyAsDouble(0), turn.applyAsDouble(1));
    double most = DoubleStream.of(SHARES).map(turn).max().orElseThrow();
    return own < Joins.SMOOTH && most > own + Joins.STRAIGHT ? most : 0;
  }

  /** The tangents to tie a knot to: a line beside it, or else both its handles together. */
  static List<Point> tangents(Stretch before, Stretch after) {
    List<Point> tangents = new ArrayList<>();
    for (int m = 0; m < before.segments().size(); m++) {
      Point node = after.segments().get(m).start();
      Point in = node.minus(before.segments().get(m).reversed().points().get(1));
      Point out = after.segments().get(m).points().get(1).minus(node);
      tangents.add(before.isLine() ? in : after.isLine() ? out : in.plus(out));
    }
    return tangents;
  }
}
