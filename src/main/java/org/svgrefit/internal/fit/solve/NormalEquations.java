package org.svgrefit.internal.fit.solve;

import java.util.Arrays;

/** The equations JᵀJ · step = −Jᵀr of a Gauss-Newton step, gathered by rows. It is reused. */
public final class NormalEquations {
  /** The lower triangle, by rows. */
  private double[][] matrix = {};

  private double[] right = {};

  /** For each row, the first column that is not zero. */
  private int[] firstColumn = {};

  private int size;
  private double predictedDrop;
  private double constraintCost;

  /** The row of J in hand. */
  private final int[] columns;

  private final double[] values;
  private int terms;

  /** For a chain, whose rows have at most a node and a segment on either side of it. */
  public NormalEquations() {
    this(10);
  }

  /** For rows of at most {@code widest} terms. */
  public NormalEquations(int widest) {
    columns = new int[widest];
    values = new double[widest];
  }

  /** Begins a system with a number of unknowns. */
  public void clear(int unknowns) {
    if (unknowns > right.length) {
      matrix = new double[2 * unknowns][];
      Arrays.setAll(matrix, row -> new double[row + 1]);
      right = new double[matrix.length];
      firstColumn = new int[matrix.length];
    }
    size = unknowns;
    constraintCost = 0;
    for (int i = 0; i < size; i++) {
      double[] row = matrix[i];
      for (int j = firstColumn[i]; j <= i; j++) {
        row[j] = 0;
      }
      right[i] = 0;
      firstColumn[i] = i;
    }
  }

  public void addDiagonal(int column, double value) {
    matrix[column][column] += value;
  }

  /** Adds to an entry of JᵀJ and to its mirror image, so twice on the diagonal. */
  void addPair(int one, int other, double value) {
    int row = one > other ? one : other;
    int column = one + other - row;
    matrix[row][column] += row == column ? 2 * value : value;
    if (column < firstColumn[row]) {
      firstColumn[row] = column;
    }
  }

  /** Adds to an entry of Jᵀr. */
  void addGradient(int column, double value) {
    right[column] -= value;
  }

  /** Adds a derivative to the row in hand, whose terms are kept in the order of their columns. */
  public void term(int column, double value) {
    int at = terms;
    while (at > 0 && columns[at - 1] > column) {
      at--;
    }
    if (at > 0 && columns[at - 1] == column) {
      values[at - 1] += value;
      return;
    }
    for (int i = terms++; i > at; i--) {
      columns[i] = columns[i - 1];
      values[i] = values[i - 1];
    }
    columns[at] = column;
    values[at] = value;
  }

  /** Ends the row in hand, which costs weight · residual². */
  public void endRow(double residual, double weight) {
    int[] own = columns;
    double[] derivatives = values;
    for (int i = 0; i < terms; i++) {
      double[] row = matrix[own[i]];
      double weighted = weight * derivatives[i];
      right[own[i]] -= weighted * residual;
      if (own[0] < firstColumn[own[i]]) {
        firstColumn[own[i]] = own[0];
      }
      for (int j = 0; j <= i; j++) {
        row[own[j]] += weighted * derivatives[j];
      }
    }
    terms = 0;
  }

  /** Ends a row of great weight, which stands for a constraint. */
  void endConstraint(double residual, double weight) {
    constraintCost += weight * residual * residual;
    endRow(residual, weight);
  }

  /** What the rows of the constraints cost before the step. */
  double constraintCost() {
    return constraintCost;
  }

  /** Solves by L·D·Lᵀ, within the band. The step is valid until the next {@link #clear}. */
  public double[] solve() {
    double[] step = right;
    predictedDrop = 0;
    for (int i = 0; i < size; i++) {
      double[] row = matrix[i];
      int first = firstColumn[i];
      for (int j = first + 1; j < i; j++) {
        double[] earlier = matrix[j];
        double sum = row[j];
        for (int k = first > firstColumn[j] ? first : firstColumn[j]; k < j; k++) {
          sum -= row[k] * earlier[k];
        }
        row[j] = sum;
      }
      double pivot = row[i];
      double value = step[i];
      for (int j = first; j < i; j++) {
        double factor = row[j] * matrix[j][j];
        pivot -= factor * row[j];
        value -= factor * step[j];
        row[j] = factor;
      }
      row[i] = pivot > 0 ? 1 / pivot : 0;
      step[i] = value;
      predictedDrop += value * value * row[i];
    }
    for (int i = 0; i < size; i++) {
      step[i] *= matrix[i][i];
    }
    for (int i = size - 1; i > 0; i--) {
      double[] row = matrix[i];
      for (int j = firstColumn[i]; j < i; j++) {
        step[j] -= row[j] * step[i];
      }
    }
    return step;
  }

  /** By how much the last step would lower the sum of squares, were all residuals linear. */
  public double predictedDrop() {
    return predictedDrop;
  }
}
