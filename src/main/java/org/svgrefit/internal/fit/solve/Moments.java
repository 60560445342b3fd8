package org.svgrefit.internal.fit.solve;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;

/** One segment's share of the normal equations: JᵀJ and Jᵀr over its samples. */
final class Moments {
  /**
   * The columns of J: the start moving across and along, its handle swinging and growing, the end's
   * handle growing and swinging, and the end moving across and along.
   */
  static final int COLUMNS = 8;

  /** Each row is a sample's derivatives, then its residual, all times the root of its weight. */
  private static final int WIDTH = COLUMNS + 1;

  private double[] rows = new double[0];
  private int used;

  /** Takes the derivatives of the segment's samples. The nodes move in the directions given. */
  void sum(TrialSamples samples, int segment, Node from, Point fromAlong, Node to, Point toAlong) {
    if (rows.length < samples.count * WIDTH) {
      rows = new double[2 * samples.count * WIDTH];
    }
    Point out = from.out();
    Point in = to.in();
    used = 0;
    for (int j = 0; j < samples.count; j++) {
      TrialSamples.Sample sample = samples.all[j];
      if (sample.segment != segment) {
        continue;
      }
      double scale = Math.sqrt(sample.weight) * sample.strictness;
      double nx = sample.normalX * scale;
      double ny = sample.normalY * scale;
      double t = sample.t;
      double b1 = 3 * t * (1 - t) * (1 - t);
      double b2 = 3 * t * t * (1 - t);
      double late = b2 + t * t * t;
      rows[used] = (1 - late) * (fromAlong.x() * ny - fromAlong.y() * nx);
      rows[used + 1] = (1 - late) * (fromAlong.x() * nx + fromAlong.y() * ny);
      rows[used + 2] = b1 * from.outLength() * (out.x() * ny - out.y() * nx);
      rows[used + 3] = b1 * (out.x() * nx + out.y() * ny);
      rows[used + 4] = -b2 * (in.x() * nx + in.y() * ny);
      rows[used + 5] = -b2 * to.inLength() * (in.x() * ny - in.y() * nx);
      rows[used + 6] = late * (toAlong.x() * ny - toAlong.y() * nx);
      rows[used + 7] = late * (toAlong.x() * nx + toAlong.y() * ny);
      rows[used + COLUMNS] = sample.residual * scale;
      used += WIDTH;
    }
  }

  /** Adds the sums to the unknowns that the columns stand for: their indexes, or −1 for none. */
  void addTo(NormalEquations equations, int[] unknowns) {
    for (int i = 0; i < COLUMNS; i++) {
      if (unknowns[i] >= 0) {
        addRow(equations, unknowns, i);
      }
    }
  }

  /** Sums a whole row at once, since nine independent sums cost little more than one. */
  private void addRow(NormalEquations equations, int[] unknowns, int i) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    double right = 0;
    double[] r = rows;
    for (int at = 0; at < used; at += WIDTH) {
      double own = r[at + i];
      right += own * r[at + COLUMNS];
      s0 += own * r[at];
      s1 += own * r[at + 1];
      s2 += own * r[at + 2];
      s3 += own * r[at + 3];
      if (i > 3) {
        s4 += own * r[at + 4];
        s5 += own * r[at + 5];
        s6 += own * r[at + 6];
        s7 += own * r[at + 7];
      }
    }
    equations.addRight(unknowns[i], -right);
    for (int j = 0; j <= i; j++) {
      if (unknowns[j] >= 0) {
        double sum =
            j < 4
                ? (j < 2 ? (j == 0 ? s0 : s1) : j == 2 ? s2 : s3)
                : j < 6 ? (j == 4 ? s4 : s5) : j == 6 ? s6 : s7;
        equations.add(unknowns[i], unknowns[j], sum);
      }
    }
  }
}
