package org.svgrefit.internal.fit.solve;

/** A small symmetric, positive definite system, solved in place. One serves step after step. */
public final class NormalEquations {
  private int stride;

  /** The lower triangle, by rows. */
  private double[] matrix = {};

  private double[] right = {};

  /** For each row, the first column that is not zero. */
  private int[] firstColumn = {};

  private int size;

  private double gain;

  public void clear(int unknowns) {
    if (unknowns > stride) {
      stride = unknowns;
      matrix = new double[stride * stride];
      right = new double[stride];
      firstColumn = new int[stride];
    }
    size = unknowns;
    for (int i = 0; i < size; i++) {
      for (int j = firstColumn[i]; j <= i; j++) {
        matrix[i * stride + j] = 0;
      }
      right[i] = 0;
      firstColumn[i] = i;
    }
  }

  /** Adds to an entry, and so to its mirror image. */
  public void add(int one, int other, double value) {
    int row = Math.max(one, other);
    int column = Math.min(one, other);
    matrix[row * stride + column] += value;
    firstColumn[row] = Math.min(firstColumn[row], column);
  }

  /** Adds the square of a row of so many terms, which may name a column twice. */
  public void addRow(int[] columns, double[] values, int terms, double residual, double weight) {
    int least = size;
    for (int i = 0; i < terms; i++) {
      least = Math.min(least, columns[i]);
    }
    for (int i = 0; i < terms; i++) {
      int row = columns[i];
      double weighted = weight * values[i];
      firstColumn[row] = Math.min(firstColumn[row], least);
      right[row] -= weighted * residual;
      for (int j = 0; j < terms; j++) {
        if (columns[j] <= row) {
          matrix[row * stride + columns[j]] += weighted * values[j];
        }
      }
    }
  }

  public void addRight(int row, double value) {
    right[row] += value;
  }

  /** Solves by L·D·Lᵀ, within the band. The result is valid until the next {@link #clear}. */
  public double[] solve() {
    for (int i = 0; i < size; i++) {
      int row = i * stride;
      for (int j = firstColumn[i]; j < i; j++) {
        double sum = matrix[row + j];
        for (int k = Math.max(firstColumn[i], firstColumn[j]); k < j; k++) {
          sum -= matrix[row + k] * matrix[j * stride + k];
        }
        matrix[row + j] = sum;
      }
      double pivot = matrix[row + i];
      for (int j = firstColumn[i]; j < i; j++) {
        double factor = matrix[row + j] * matrix[j * stride + j];
        pivot -= factor * matrix[row + j];
        matrix[row + j] = factor;
        right[i] -= factor * right[j];
      }
      matrix[row + i] = pivot > 0 ? 1 / pivot : 0;
    }
    gain = 0;
    for (int i = 0; i < size; i++) {
      gain += right[i] * right[i] * matrix[i * stride + i];
      right[i] *= matrix[i * stride + i];
    }
    for (int i = size - 1; i > 0; i--) {
      for (int j = firstColumn[i]; j < i; j++) {
        right[j] -= matrix[i * stride + j] * right[i];
      }
    }
    return right;
  }

  /**
   * The right side times the last solution: by how much that step lowers a sum of squares, were all
   * linear.
   */
  public double gain() {
    return gain;
  }
}
