package org.svgrefit.internal.fit.glyph;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Node;

/**
 * Evens out the curvature across smooth joins, and balances handles. One handle of a cubic can grow
 * as the other shrinks, which hardly moves the curve but changes how it bends at its ends.
 */
public final class CurvatureMatching {
  /** Largest ratio of curvatures that look even, and of handles that look balanced. */
  private static final double EVEN = 1.5;

  private static final double BALANCED = 1.3;

  /** What unbalanced handles and a curve that uses its whole bound cost, beside a bump. */
  private static final double IMBALANCE = 0.2;

  private static final double MISFIT = 0.1;

  /** The cap on a ratio, so that a join that cannot be evened does not distort others. */
  private static final double MAX_RATIO = 5;

  private static final double[] FACTORS = {0.7, 0.82, 0.91, 0.96, 1.04, 1.1, 1.22, 1.4};
  private static final int SWEEPS = 3;

  private CurvatureMatching() {}

  public static void run(GlyphEditor editor) {
    boolean changed = true;
    for (int sweep = 0; sweep < SWEEPS && changed; sweep++) {
      changed = false;
      for (Node node : editor.spline().starts()) {
        changed |= node.kind() == Node.Kind.CUBIC && improve(editor, node);
      }
    }
  }

  private static boolean improve(GlyphEditor editor, Node node) {
    Node end = node.next();
    Handles given = new Handles(node.outLength(), end.inLength());
    double least = ugliness(node);
    if (least == 0) {
      return false;
    }
    double to = editor.spline().endOf(node);
    least += misfit(editor, node, to);
    Handles best = given;
    for (double factor : FACTORS) {
      Handles handles = withSameArea(node, given, factor * given.leaving());
      draw(node, handles);
      if (handles.equals(
              handles.sound(node.out(), end.point().minus(node.point()), end.in(), to - node.at()))
          && ugliness(node) < least) {
        double cost = ugliness(node) + misfit(editor, node, to);
        if (cost < least && editor.rules.allow(node.cubicTo(end), node.at(), to)) {
          least = cost;
          best = handles;
        }
      }
    }
    draw(node, best);
    return !best.equals(given);
  }

  private static double misfit(GlyphEditor editor, Node node, double to) {
    double share = editor.rules.bound.share(node.cubicTo(node.next()), node.at(), to);
    return MISFIT * share * share;
  }

  private static void draw(Node node, Handles handles) {
    node.setHandles(node.next(), handles);
  }

  /** The area over the chord c is 3/20 · (2a · out × c + 2b · c × in − ab · out × in). */
  private static Handles withSameArea(Node node, Handles given, double leaving) {
    Point chord = node.next().point().minus(node.point());
    double first = 2 * node.out().cross(chord);
    double second = 2 * chord.cross(node.next().in());
    double both = node.out().cross(node.next().in());
    double area = given.leaving() * first + given.arriving() * (second - given.leaving() * both);
    return new Handles(leaving, (area - leaving * first) / (second - leaving * both));
  }

  private static double ugliness(Node node) {
    Point chord = node.next().point().minus(node.point());
    double first = node.outLength() * node.out().cross(chord);
    double second = node.next().inLength() * chord.cross(node.next().in());
    return bump(node)
        + bump(node.next())
        + (first * second > 0 ? IMBALANCE * excess(first / second, BALANCED) : 0);
  }

  private static double bump(Node node) {
    if (node.isCorner()
        || node.kind() != Node.Kind.CUBIC
        || node.previous().kind() != Node.Kind.CUBIC) {
      return 0;
    }
    Cubic before = node.previous().cubicTo(node);
    Cubic after = node.cubicTo(node.next());
    return excess(
        curvature(after.start(), after.control1(), after.control2())
            / curvature(before.end(), before.control2(), before.control1()),
        EVEN);
  }

  /** At a cubic's end, but for a constant factor and its sign. */
  private static double curvature(Point end, Point near, Point far) {
    double length = near.distance(end);
    return Math.abs(near.minus(end).cross(far.minus(near))) / (length * length * length);
  }

  private static double excess(double ratio, double allowed) {
    double factor = Math.min(MAX_RATIO, Math.max(ratio, 1 / ratio));
    return factor > allowed ? StrictMath.log(factor / allowed) : 0;
  }
}
