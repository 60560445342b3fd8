package org.svgrefit.internal.fit.solve;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.verify.FootPoint;
import org.svgrefit.internal.fit.verify.Polynomial;

/**
 * A cubic while it is solved. Its unknowns are the direction and the length of each handle.
 * Residuals are measured <em>normal</em> to the curve, which converges in a few steps where fitting
 * again to new parameters takes dozens.
 */
final class CubicVariable extends SegmentVariable {
  /** Squared distance along the curve that is close enough to a foot point. */
  private static final double NEGLIGIBLE = 0.04;

  /** The columns of the two directions, or −1 for one that is held, and of the two lengths. */
  int outColumn;

  int inColumn;
  int lengthColumn;

  /** What handles that differ by the whole length cost, so that noise leaves them balanced. */
  double balance;

  private double outLength;
  private double inLength;

  /** The samples whose parameters are known from the last measurement. */
  private int knownFirst;

  private int knownEnd;
  private final Polynomial curve = new Polynomial();
  private final FootPoint foot = new FootPoint();
  private final CubicJacobian jacobian;

  CubicVariable(Residuals residuals, NodeVariable start, NodeVariable end, CubicJacobian jacobian) {
    super(residuals, start, end);
    this.jacobian = jacobian;
  }

  @Override
  void load(Node from, Node to) {
    turn(true, from.out());
    turn(false, to.in());
    outLength = from.outLength();
    inLength = to.inLength();
    keepHandlesSound();
    forgetParameters();
  }

  void forgetParameters() {
    knownEnd = knownFirst;
  }

  void turn(boolean atStart, Point direction) {
    if (atStart) {
      outX = direction.x();
      outY = direction.y();
    } else {
      inX = direction.x();
      inY = direction.y();
    }
  }

  @Override
  void store(Node from, Node to) {
    from.setOut(direction(true), outLength);
    to.setIn(direction(false), inLength);
  }

  @Override
  double measure() {
    curve.setX(start.x, start.x + outLength * outX, end.x - inLength * inX, end.x);
    curve.setY(start.y, start.y + outLength * outY, end.y - inLength * inY, end.y);
    Samples samples = residuals.samples;
    foot.set(start.x, start.y, start.at);
    foot.place(curve, 0);
    double sum = 0;
    for (int j = start.firstSample; j < end.firstSample; j++) {
      int i = samples.wrap(j);
      double at = samples.at(j);
      double low = foot.t;
      double guess =
          j >= knownFirst && j < knownEnd
              ? residuals.t[i]
              : foot.guess(samples.x(i), samples.y(i), at, end.at);
      foot.set(samples.x(i), samples.y(i), at);
      foot.project(curve, guess, low, 1, NEGLIGIBLE);
      double r = noteResidual(i);
      double excess = residuals.excess(i);
      sum += samples.weight(i) * r * r + residuals.penalty * excess * excess;
    }
    knownFirst = start.firstSample;
    knownEnd = end.firstSample;
    double imbalance = (outLength - inLength) / span;
    return sum + balance * imbalance * imbalance;
  }

  /** The residual at the foot point. Past a corner, it is the distance from that corner. */
  private double noteResidual(int i) {
    boolean past = foot.t == 0 ? start.corner : foot.t == 1 && end.corner;
    double x = past ? foot.ex : foot.vy;
    double y = past ? foot.ey : -foot.vx;
    double scale = 1 / Math.sqrt(x * x + y * y + Precision.TINY * Precision.TINY);
    residuals.t[i] = foot.t;
    residuals.normalX[i] = x * scale;
    residuals.normalY[i] = y * scale;
    residuals.value[i] = (foot.ex * x + foot.ey * y) * scale;
    return residuals.value[i];
  }

  @Override
  double gap() {
    return 0;
  }

  @Override
  void linearise(NormalEquations equations, double stiffness) {
    jacobian.sum(residuals, start.firstSample, end.firstSample);
    jacobian.addNode(equations, start, 0);
    jacobian.addUnknown(equations, outColumn, 1, -outLength * outY, outLength * outX);
    jacobian.addUnknown(equations, lengthColumn, 1, outX, outY);
    jacobian.addUnknown(equations, lengthColumn + 1, 2, -inX, -inY);
    jacobian.addUnknown(equations, inColumn, 2, inLength * inY, -inLength * inX);
    jacobian.addNode(equations, end, 3);
    equations.term(lengthColumn, 1 / span);
    equations.term(lengthColumn + 1, -1 / span);
    equations.endRow((outLength - inLength) / span, balance);
  }

  @Override
  void addTurn(NormalEquations equations, boolean atStart, double sign) {
    int column = atStart ? outColumn : inColumn;
    if (column >= 0) {
      equations.term(column, sign);
    }
  }

  @Override
  void damp(NormalEquations equations, double damping) {
    // A handle's direction acts over a lever of a third of the length.
    if (outColumn >= 0) {
      equations.addDiagonal(outColumn, damping * span * span / 9);
    }
    if (inColumn >= 0) {
      equations.addDiagonal(inColumn, damping * span * span / 9);
    }
    equations.addDiagonal(lengthColumn, damping);
    equations.addDiagonal(lengthColumn + 1, damping);
  }

  private static double change(double[] step, int column) {
    return column < 0 ? 0 : step[column];
  }

  @Override
  double stepSize(double[] step) {
    return Math.max(
        Math.max(Math.abs(change(step, outColumn)), Math.abs(change(step, inColumn))),
        Math.max(Math.abs(step[lengthColumn]), Math.abs(step[lengthColumn + 1])) * 2 / span);
  }

  @Override
  void advance(double[] step, double share) {
    turn(true, Axes.turned(direction(true), share * change(step, outColumn)));
    turn(false, Axes.turned(direction(false), share * change(step, inColumn)));
    outLength += share * step[lengthColumn];
    inLength += share * step[lengthColumn + 1];
    keepHandlesSound();
  }

  private Point chord() {
    return new Point(end.x - start.x, end.y - start.y);
  }

  private void keepHandlesSound() {
    Handles handles =
        new Handles(outLength, inLength)
            .sound(direction(true), chord(), direction(false), end.at - start.at);
    outLength = handles.leaving();
    inLength = handles.arriving();
  }

  /** Keeps a control point within the box of the ends, so that no extremum lies between them. */
  void keepMonotone(boolean atStart) {
    if ((atStart ? outColumn : inColumn) >= 0) {
      turn(atStart, Axes.within(direction(atStart), chord()));
    }
    double longest = Axes.longestHandle(direction(atStart), chord());
    outLength = atStart && outLength > longest ? longest : outLength;
    inLength = !atStart && inLength > longest ? longest : inLength;
  }

  @Override
  double length() {
    return chord().length();
  }
}
