package org.svgrefit.internal.fit.joint;

import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.prepare.Samples;
import org.svgrefit.internal.fit.verify.FootPoint;
import org.svgrefit.internal.fit.verify.Polynomial;

/**
 * A free-form cubic between two nodes. Its unknowns are the turn and the length of the first
 * handle, then the length and the turn of the second.
 *
 * @param out the unit direction in which it leaves
 * @param in the unit direction in which it arrives
 * @param handles the lengths of its handles
 */
public record Bezier(Point out, Point in, Handles handles) implements Form {
  static final int UNKNOWNS = 4;

  /** A foot point need not be found to within this squared distance along the curve. */
  private static final double NEGLIGIBLE = 0.02;

  /**
   * Handles that differ by a whole chord cost this many numbers, so that noise leaves them
   * balanced.
   */
  private static final double IMBALANCE = 1;

  /** The form of a cubic whose handles have a length. */
  public static Bezier of(Cubic cubic) {
    return new Bezier(
        cubic.startDirection(),
        cubic.endDirection(),
        new Handles(
            cubic.start().distance(cubic.control1()), cubic.end().distance(cubic.control2())));
  }

  @Override
  public Kind kind() {
    return Kind.CUBIC;
  }

  @Override
  public Point direction(Point node, boolean atStart) {
    return atStart ? out : in;
  }

  /** The curve between two nodes. */
  public Cubic between(Point start, Point end) {
    return new Cubic(
        start,
        start.plus(out.times(handles.leaving())),
        end.minus(in.times(handles.arriving())),
        end);
  }

  /**
   * Adds the observations between two pieces' nodes to the system, and returns their cost. The
   * columns are those of the start, the form and the end.
   */
  double observe(
      Samples samples, Piece from, Piece to, LeastSquares system, int start, int column, int end) {
    Polynomial curve = new Polynomial();
    curve.set(between(from.start(), to.start()));
    FootPoint foot = new FootPoint();
    FootPoint before = new FootPoint();
    before.set(from.start().x(), from.start().y(), from.at());
    before.place(curve, 0);
    double[] row = system.beginBlock();
    double cost = 0;
    for (int j = samples.from(from.at()), last = samples.from(to.at()); j < last; j++) {
      int i = samples.wrap(j);
      foot.set(samples.x[i], samples.y[i], samples.at(j));
      foot.foot(
          curve,
          before.guess(foot, (1 - before.t) * (foot.at - before.at) / (to.at() - before.at)),
          before.t,
          1,
          NEGLIGIBLE);
      double scale = 1 / Math.sqrt(foot.vx * foot.vx + foot.vy * foot.vy + 1e-18);
      double nx = -foot.vy * scale;
      double ny = foot.vx * scale;
      double r = foot.ex * nx + foot.ey * ny;
      double t = foot.t;
      double b1 = 3 * t * (1 - t) * (1 - t);
      double b2 = 3 * t * t * (1 - t);
      double late = b2 + t * t * t;
      row[0] = (1 - late) * nx;
      row[1] = (1 - late) * ny;
      row[2] = b1 * handles.leaving() * (out.x() * ny - out.y() * nx);
      row[3] = b1 * (out.x() * nx + out.y() * ny);
      row[4] = -b2 * (in.x() * nx + in.y() * ny);
      row[5] = -b2 * handles.arriving() * (in.x() * ny - in.y() * nx);
      row[6] = late * nx;
      row[7] = late * ny;
      cost += system.addToBlock(r, samples.weight[i], samples.room[i]);
      FootPoint spare = before;
      before = foot;
      foot = spare;
    }
    system.endBlock(start, column, end);
    double span = to.at() - from.at();
    double imbalance = (handles.leaving() - handles.arriving()) / span;
    system.term(column + 1, 1 / span);
    system.term(column + 2, -1 / span);
    system.endRow(imbalance, IMBALANCE);
    return cost + IMBALANCE * imbalance * imbalance;
  }
}
