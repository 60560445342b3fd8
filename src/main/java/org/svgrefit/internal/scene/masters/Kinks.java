package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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

  /** Length under which a segment on whole numbers has no direction of its own, in font units. */
  private static final double SHORTEST = 1.5;

  private Kinks() {}

  /** Whether an instance turns where two stretches meet, by more than the input's instance does. */
  static boolean between(Stretch before, Stretch after, Knots knots) {
    double kink = kink(before.segments(), after.segments(), Joins.SMOOTH);
    return kink > Joins.SMOOTH - Precision.NEGLIGIBLE
        && kink > given(after.from(), knots) + Precision.NEGLIGIBLE / 2;
  }

  /** The kink that the input's instances have at a knot, where its masters are plainly smooth. */
  private static double given(Knot knot, Knots knots) {
    return knots.matched() && knot.in(0).at() % 1 == 0
        ? kink(inputs(knot, knots, -1), inputs(knot, knots, 0), Joins.SMOOTH / 2)
        : 0;
  }

  /** Each master's input segment that begins at a knot, or {@code offset} segments from there. */
  private static List<Segment> inputs(Knot knot, Knots knots, int offset) {
    return knots.masterFits().stream()
        .map(masterFit -> masterFit.input.segment(knot.in(0).at() + offset))
        .toList();
  }

  private static double kink(List<Segment> before, List<Segment> after, double smooth) {
    double most = 0;
    for (int m = 0; m < before.size(); m++) {
      for (int k = 0; k < m; k++) {
        most =
            Math.max(most, kink(before.get(m), after.get(m), before.get(k), after.get(k), smooth));
      }
    }
    return most;
  }

  /**
   * The largest turn between two masters at one node; zero unless both turn by under {@code
   * smooth}.
   */
  private static double kink(
      Segment in, Segment out, Segment otherIn, Segment otherOut, double smooth) {
    if (Stream.of(in, out, otherIn, otherOut)
        .anyMatch(segment -> segment.chord().length() < SHORTEST)) {
      return 0;
    }
    DoubleUnaryOperator turn =
        share ->
            Instances.between(in, otherIn, share)
                .endDirection()
                .angleTo(Instances.between(out, otherOut, share).startDirection());
    double own = Math.max(turn.applyAsDouble(0), turn.applyAsDouble(1));
    double most = DoubleStream.of(SHARES).map(turn).max().orElseThrow();
    return own < smooth && most > own + Joins.STRAIGHT ? most : 0;
  }

  /**
   * The tangents to tie one side of a knot to. Where the input kinks, they are its own. Otherwise
   * both sides get the same: a line beside the knot, or else its two handles together.
   */
  static List<Point> tangents(Stretch before, Stretch after, Knots knots, boolean arriving) {
    Knot knot = after.from();
    boolean drawn = given(knot, knots) > Joins.SMOOTH;
    List<Segment> first = drawn ? inputs(knot, knots, -1) : before.segments();
    List<Segment> second = drawn ? inputs(knot, knots, 0) : after.segments();
    List<Point> tangents = new ArrayList<>();
    for (int m = 0; m < first.size(); m++) {
      Point in = first.get(m).end().minus(first.get(m).reversed().points().get(1));
      Point out = second.get(m).points().get(1).minus(second.get(m).start());
      tangents.add(
          (drawn ? arriving : before.isLine()) ? in : drawn || after.isLine() ? out : in.plus(out));
    }
    return tangents;
  }
}
