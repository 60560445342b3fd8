package org.svgrefit.internal.fit.joint;

import java.util.Arrays;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.solve.NormalEquations;

/**
 * The normal equations of one Gauss-Newton step, gathered row by row. A column of −1 stands for
 * something that cannot change, and a node has two columns, for x and y.
 */
final class LeastSquares {
  /** The columns of a cubic: its start, its own four, and its end. */
  private static final int BLOCK = 8;

  /** The most terms in a row: a node and a form on either side of it. */
  private static final int MOST_TERMS = 12;

  /** The weight of a squared distance beyond an observation's room. */
  final double strictness;

  private final NormalEquations equations = new NormalEquations();
  private final int[] columns = new int[MOST_TERMS];
  private final double[] values = new double[MOST_TERMS];
  private int terms;

  private final double[] block = new double[BLOCK * (BLOCK + 1)];

  LeastSquares(double strictness) {
    this.strictness = strictness;
  }

  /** The signed part of a distance that lies beyond the room. */
  static double excess(double distance, double room) {
    return distance > room ? distance - room : distance < -room ? distance + room : 0;
  }

  void clear(int unknowns) {
    equations.clear(unknowns);
  }

  void add(int one, int other, double value) {
    equations.add(one, other, value);
  }

  /** Adds to the cost's half gradient. */
  void pull(int column, double value) {
    equations.addRight(column, -value);
  }

  /** Adds a derivative to the row in hand. */
  void term(int column, double value) {
    if (column >= 0) {
      columns[terms] = column;
      values[terms++] = value;
    }
  }

  void term(int nodeColumn, Point gradient) {
    if (nodeColumn >= 0) {
      term(nodeColumn, gradient.x());
      term(nodeColumn + 1, gradient.y());
    }
  }

  /** Ends the row in hand. It may have named a column twice. */
  void endRow(double residual, double weight) {
    equations.addRow(columns, values, terms, residual, weight);
    terms = 0;
  }

  /** Begins many rows with a cubic's columns, and returns the array that takes each in turn. */
  double[] beginBlock() {
    Arrays.fill(block, 0);
    return values;
  }

  /** Adds the row of an observation, and returns its cost. */
  double addToBlock(double residual, double weight, double room) {
    double excess = excess(residual, room);
    double stiffness = excess == 0 ? weight : weight + strictness;
    double pull = weight * residual + strictness * excess;
    for (int i = 0, at = 0; i < BLOCK; i++) {
      double own = stiffness * values[i];
      for (int j = 0; j <= i; j++) {
        block[at++] += own * values[j];
      }
      block[at++] += pull * values[i];
    }
    return weight * residual * residual + strictness * excess * excess;
  }

  void endBlock(int start, int form, int end) {
    for (int i = 0, at = 0; i < BLOCK; at += i + 2, i++) {
      columns[i] =
          i < 2 ? (start < 0 ? -1 : start + i) : i < 6 ? form + i - 2 : end < 0 ? -1 : end + i - 6;
      for (int j = 0; j <= i && columns[i] >= 0; j++) {
        if (columns[j] >= 0) {
          add(columns[i], columns[j], block[at + j]);
        }
      }
      if (columns[i] >= 0) {
        pull(columns[i], block[at + i + 1]);
      }
    }
  }

  /** The step, which is valid until the next {@link #clear}. */
  double[] solve() {
    return equations.solve();
  }
}
