package org.svgrefit.internal.fit.solve;

import java.util.Arrays;
import org.svgrefit.internal.fit.model.Samples;

/**
 * One cubic's share of the normal equations, JᵀJ and Jᵀr.
 *
 * <p>Each unknown moves the curve by a vector d times one of four basis functions f: B0 + B1 for
 * the start, B1 and B2 for the handles, and B2 + B3 for the end. A sample with the normal n then
 * has the derivative f·(d·n). So each entry of JᵀJ follows from two vectors and Σ w·f·g·nnᵀ. With u
 * = 1 − t, each product f·g is a sum of terms u⁶⁻ʲ·tʲ, so seven sums over the samples give all.
 */
final class CubicJacobian {
  /** A symmetric 2 × 2 matrix. */
  private static final class Tensor {
    double xx;
    double xy;
    double yy;

    void add(double factor, double otherXx, double otherXy, double otherYy) {
      xx += factor * otherXx;
      xy += factor * otherXy;
      yy += factor * otherYy;
    }

    Tensor add(double factor, Tensor other) {
      add(factor, other.xx, other.xy, other.yy);
      return this;
    }

    Tensor clear() {
      xx = 0;
      xy = 0;
      yy = 0;
      return this;
    }
  }

  /** Σ w·u⁶⁻ʲ·tʲ·nnᵀ, for j from 0 to 6. */
  private final Tensor m0 = new Tensor();

  private final Tensor m1 = new Tensor();
  private final Tensor m2 = new Tensor();
  private final Tensor m3 = new Tensor();
  private final Tensor m4 = new Tensor();
  private final Tensor m5 = new Tensor();
  private final Tensor m6 = new Tensor();

  /** For the basis functions f and g, Σ w·f·g·nnᵀ at 4f + g and at 4g + f. */
  private final Tensor[] products = new Tensor[16];

  /** For the basis function f, Σ w·r·f·n at 2f and 2f + 1. */
  private final double[] gradients = new double[8];

  /** The unknowns that have been added: each one's column, basis function and vector. */
  private final int[] columns = new int[8];

  private final int[] bases = new int[8];
  private final double[] vectorX = new double[8];
  private final double[] vectorY = new double[8];
  private int unknowns;

  CubicJacobian() {
    for (int f = 0; f < 4; f++) {
      for (int g = 0; g <= f; g++) {
        products[4 * f + g] = new Tensor();
        products[4 * g + f] = products[4 * f + g];
      }
    }
  }

  /** Begins a cubic, with the samples from one index up to another. */
  void sum(Residuals residuals, int first, int end) {
    unknowns = 0;
    Arrays.fill(gradients, 0);
    m0.clear();
    m1.clear();
    m2.clear();
    m3.clear();
    m4.clear();
    m5.clear();
    m6.clear();
    Samples samples = residuals.samples;
    for (int left = end - first, i = samples.wrap(first); left > 0; left--) {
      addSample(residuals, i);
      i = i + 1 == samples.count() ? 0 : i + 1;
    }
    // The basis functions are u³ + 3u²t, 3u²t, 3ut² and 3ut² + t³.
    products[0].clear().add(1, m0).add(6, m1).add(9, m2);
    products[1].clear().add(3, m1).add(9, m2);
    products[2].clear().add(3, m2).add(9, m3);
    products[3].clear().add(3, m2).add(10, m3).add(3, m4);
    products[5].clear().add(9, m2);
    products[6].clear().add(9, m3);
    products[7].clear().add(9, m3).add(3, m4);
    products[10].clear().add(9, m4);
    products[11].clear().add(9, m4).add(3, m5);
    products[15].clear().add(9, m4).add(6, m5).add(1, m6);
  }

  private void addSample(Residuals residuals, int i) {
    double r = residuals.value[i];
    double weight = residuals.samples.weight(i);
    double pull = weight * r;
    double excess = residuals.excess(i);
    if (excess != 0) {
      weight += residuals.penalty;
      pull += residuals.penalty * excess;
    }
    double t = residuals.t[i];
    double u = 1 - t;
    double uuu = u * u * u;
    double uut = u * u * t;
    double utt = u * t * t;
    double ttt = t * t * t;
    double x = residuals.normalX[i];
    double y = residuals.normalY[i];
    double xx = weight * x * x;
    double xy = weight * x * y;
    double yy = weight * y * y;
    m0.add(uuu * uuu, xx, xy, yy);
    m1.add(uuu * uut, xx, xy, yy);
    m2.add(uut * uut, xx, xy, yy);
    m3.add(uut * utt, xx, xy, yy);
    m4.add(utt * utt, xx, xy, yy);
    m5.add(utt * ttt, xx, xy, yy);
    m6.add(ttt * ttt, xx, xy, yy);
    double[] sums = gradients;
    x *= pull;
    y *= pull;
    sums[7] += (3 * utt + ttt) * y;
    sums[6] += (3 * utt + ttt) * x;
    sums[5] += 3 * utt * y;
    sums[4] += 3 * utt * x;
    sums[3] += 3 * uut * y;
    sums[2] += 3 * uut * x;
    sums[1] += (uuu + 3 * uut) * y;
    sums[0] += (uuu + 3 * uut) * x;
  }

  /** Adds the unknowns of the node at one end. */
  void addNode(NormalEquations equations, NodeVariable node, int basis) {
    addUnknown(equations, node.unknowns > 0 ? node.column : -1, basis, node.axisX, node.axisY);
    addUnknown(equations, node.unknowns > 1 ? node.column + 1 : -1, basis, -node.axisY, node.axisX);
  }

  /** Adds an unknown's entries with itself and the earlier ones, unless its column is −1. */
  void addUnknown(NormalEquations equations, int column, int basis, double x, double y) {
    if (column < 0) {
      return;
    }
    columns[unknowns] = column;
    bases[unknowns] = basis;
    vectorX[unknowns] = x;
    vectorY[unknowns] = y;
    for (int k = 0; k <= unknowns; k++) {
      Tensor sum = products[4 * basis + bases[k]];
      double entry =
          (x * sum.xx + y * sum.xy) * vectorX[k] + (x * sum.xy + y * sum.yy) * vectorY[k];
      equations.addPair(column, columns[k], k < unknowns ? entry : entry / 2);
    }
    equations.addGradient(column, x * gradients[2 * basis] + y * gradients[2 * basis + 1]);
    unknowns++;
  }
}
