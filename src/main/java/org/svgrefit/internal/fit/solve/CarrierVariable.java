package org.svgrefit.internal.fit.solve;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Samples;

/**
 * A line or an arc while it is solved. Its unknowns are the offset, the direction and the curvature
 * of its {@link Carrier} at the anchor.
 *
 * <p>A point at (u, v) along and across the tangent has the residual r, and with g = 1 − k·r the
 * derivatives (k·v − 1) / g, −u / g and (r² − u² − v²) / 2g.
 */
final class CarrierVariable extends SegmentVariable {
  int column;
  int unknowns;
  private double anchorX;
  private double anchorY;
  private double tangentX;
  private double tangentY;
  private double curvature;
  private double startDistance;
  private double endDistance;

  CarrierVariable(Residuals residuals, NodeVariable start, NodeVariable end) {
    super(residuals, start, end);
  }

  @Override
  void load(Node from, Node to) {
    Carrier carrier = from.carrier();
    anchorX = carrier.anchor().x();
    anchorY = carrier.anchor().y();
    tangentX = carrier.tangent().x();
    tangentY = carrier.tangent().y();
    curvature = carrier.curvature();
    unknowns = carrier.unknowns();
    findEnds();
  }

  private Carrier carrier() {
    return new Carrier(
        new Point(anchorX, anchorY), new Point(tangentX, tangentY), curvature, unknowns);
  }

  @Override
  void store(Node from, Node to) {
    from.follow(
        unknowns < Carrier.DIRECTION
            ? carrier()
            : carrier().anchoredNear(residuals.samples.track.point((start.at + end.at) / 2)),
        to);
  }

  private void findEnds() {
    startDistance = distance(start.x - anchorX, start.y - anchorY);
    endDistance = distance(end.x - anchorX, end.y - anchorY);
    double outScale = 1 / (1 - curvature * startDistance);
    double inScale = 1 / (1 - curvature * endDistance);
    outX = (tangentX - curvature * (start.y - anchorY)) * outScale;
    outY = (tangentY + curvature * (start.x - anchorX)) * outScale;
    inX = (tangentX - curvature * (end.y - anchorY)) * inScale;
    inY = (tangentY + curvature * (end.x - anchorX)) * inScale;
  }

  private double distance(double dx, double dy) {
    double offset = tangentX * dy - tangentY * dx;
    return curvature == 0 ? offset : Carrier.distance(offset, dx * dx + dy * dy, curvature);
  }

  /** The residual that costs nothing, since the arc may have been drawn as cubics. */
  private double deadBand() {
    double quarters = span * curvature / (Math.PI / 2);
    double share = Math.abs(quarters) < 1 ? quarters * quarters : 1;
    return curvature == 0 ? 0 : Carrier.OUT_OF_ROUND * share / Math.abs(curvature);
  }

  @Override
  double measure() {
    Samples samples = residuals.samples;
    double[] values = residuals.value;
    double deadBand = deadBand();
    double squares = 0;
    double excesses = 0;
    int i = samples.wrap(start.firstSample);
    for (int left = end.firstSample - start.firstSample; left > 0; left--) {
      double dx = samples.x(i) - anchorX;
      double dy = samples.y(i) - anchorY;
      double r = tangentX * dy - tangentY * dx;
      r = curvature == 0 ? r : Carrier.distance(r, dx * dx + dy * dy, curvature);
      values[i] = r;
      double off = Math.abs(r) - deadBand;
      double excess = residuals.excess(i);
      squares += off < 0 ? 0 : samples.weight(i) * off * off;
      excesses += excess * excess;
      i = i + 1 == samples.count() ? 0 : i + 1;
    }
    return squares + residuals.penalty * excesses;
  }

  @Override
  double gap() {
    return Math.abs(startDistance) + Math.abs(endDistance);
  }

  @Override
  void linearise(NormalEquations equations, double stiffness) {
    if (unknowns > 0) {
      addSamples(equations);
    }
    addContact(equations, start, startDistance, outX, outY);
    equations.endConstraint(startDistance, stiffness);
    addContact(equations, end, endDistance, inX, inY);
    equations.endConstraint(endDistance, stiffness);
  }

  /** Sums JᵀJ and Jᵀr, where a, b and c are the derivatives by the three unknowns. */
  private void addSamples(NormalEquations equations) {
    Samples samples = residuals.samples;
    double deadBand = deadBand();
    double aa = 0;
    double ab = 0;
    double ac = 0;
    double bb = 0;
    double bc = 0;
    double cc = 0;
    double ar = 0;
    double br = 0;
    double cr = 0;
    int i = samples.wrap(start.firstSample);
    for (int left = end.firstSample - start.firstSample; left > 0; left--) {
      double dx = samples.x(i) - anchorX;
      double dy = samples.y(i) - anchorY;
      double r = residuals.value[i];
      double weight = samples.weight(i);
      double pull = weight * (deadBand == 0 ? r : Residuals.excess(r, deadBand));
      double excess = residuals.excess(i);
      if (excess != 0) {
        weight += residuals.penalty;
        pull += residuals.penalty * excess;
      }
      double a = -1;
      double b = -tangentX * dx - tangentY * dy;
      if (curvature != 0 || unknowns == Carrier.CURVATURE) {
        double scale = 1 / (1 - curvature * r);
        double c = (r * r - dx * dx - dy * dy) * scale * 0.5;
        a = (curvature * (tangentX * dy - tangentY * dx) - 1) * scale;
        b *= scale;
        ac += weight * a * c;
        bc += weight * b * c;
        cc += weight * c * c;
        cr += pull * c;
      }
      aa += weight * a * a;
      ab += weight * a * b;
      bb += weight * b * b;
      ar += pull * a;
      br += pull * b;
      i = i + 1 == samples.count() ? 0 : i + 1;
    }
    equations.addDiagonal(column, aa);
    equations.addGradient(column, ar);
    if (unknowns >= Carrier.DIRECTION) {
      equations.addPair(column + 1, column, ab);
      equations.addDiagonal(column + 1, bb);
      equations.addGradient(column + 1, br);
    }
    if (unknowns == Carrier.CURVATURE) {
      equations.addPair(column + 2, column, ac);
      equations.addPair(column + 2, column + 1, bc);
      equations.addDiagonal(column + 2, cc);
      equations.addGradient(column + 2, cr);
    }
  }

  /** Adds to the row in hand how a node's distance r changes, where it runs in a direction. */
  private void addContact(
      NormalEquations equations, NodeVariable node, double r, double alongX, double alongY) {
    double dx = node.x - anchorX;
    double dy = node.y - anchorY;
    double scale = 1 / (1 - curvature * r);
    node.addGradient(equations, -alongY, alongX);
    addTerms(
        equations,
        -alongX * tangentX - alongY * tangentY,
        -(tangentX * dx + tangentY * dy) * scale,
        (r * r - dx * dx - dy * dy) * scale * 0.5);
  }

  @Override
  void addTurn(NormalEquations equations, boolean atStart, double sign) {
    // The normal m = perp(tangent) − k·d has the length g, and turns by m × dm / g².
    NodeVariable node = atStart ? start : end;
    double scale = sign / (1 - curvature * (atStart ? startDistance : endDistance));
    double x = (atStart ? outX : inX) * scale;
    double y = (atStart ? outY : inY) * scale;
    if (curvature != 0) {
      node.addGradient(equations, curvature * x, curvature * y);
    }
    addTerms(
        equations,
        curvature * (x * tangentY - y * tangentX),
        x * tangentX + y * tangentY,
        x * (node.x - anchorX) + y * (node.y - anchorY));
  }

  private void addTerms(NormalEquations equations, double byOffset, double byTurn, double byBend) {
    for (int i = 0; i < unknowns; i++) {
      equations.term(column + i, i == 0 ? byOffset : i == 1 ? byTurn : byBend);
    }
  }

  @Override
  void damp(NormalEquations equations, double damping) {
    // Each further unknown acts over one more lever, of a quarter of the length.
    double scaled = damping;
    for (int i = 0; i < unknowns; i++, scaled *= span * span / 16) {
      equations.addDiagonal(column + i, scaled);
    }
  }

  private double change(double[] step, int index) {
    return index < unknowns ? step[column + index] : 0;
  }

  @Override
  double stepSize(double[] step) {
    return Math.abs(change(step, 1)) + Math.abs(change(step, 2)) * span / 4;
  }

  @Override
  void advance(double[] step, double share) {
    anchorX -= share * change(step, 0) * tangentY;
    anchorY += share * change(step, 0) * tangentX;
    Point tangent = Axes.turned(new Point(tangentX, tangentY), share * change(step, 1));
    tangentX = tangent.x();
    tangentY = tangent.y();
    curvature += share * change(step, 2);
    findEnds();
  }

  @Override
  double length() {
    double length = carrier().length(new Point(start.x, start.y), new Point(end.x, end.y), span);
    return Math.abs(length * curvature) > 2 * Math.PI + Solver.JOINED ? -1 : length;
  }
}
