package org.svgrefit.internal.fit.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NormalEquationsTest {
  /** Gauss-Jordan elimination of a matrix whose last column is the right side. */
  private static double[] denseSolution(double[][] rows) {
    for (int pivot = 0; pivot < rows.length; pivot++) {
      for (int i = 0; i < rows.length; i++) {
        double factor = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];
        for (int j = 0; j <= rows.length; j++) {
          rows[i][j] -= factor * rows[pivot][j];
        }
      }
    }
    double[] solution = new double[rows.length];
    Arrays.setAll(solution, i -> rows[i][rows.length] / rows[i][i]);
    return solution;
  }

  /** Rows of three neighbouring unknowns, which wrap as on a ring. One system serves all sizes. */
  @Test
  void theBandedSolveAgreesWithADenseOne() {
    Random random = new Random(7);
    NormalEquations equations = new NormalEquations();
    for (int trial = 0; trial < 40; trial++) {
      int size = random.nextInt(1, 30);
      double[][] dense = new double[size][size + 1];
      equations.clear(size);
      for (int row = 0; row < 4 * size; row++) {
        double[] derivatives = new double[size + 1];
        for (int k = 0; k < 3; k++) {
          double value = random.nextGaussian();
          equations.term((row + k) % size, value);
          derivatives[(row + k) % size] += value;
        }
        double weight = random.nextDouble(0.1, 10);
        derivatives[size] = random.nextGaussian();
        equations.endRow(-derivatives[size], weight);
        for (int i = 0; i < size; i++) {
          for (int j = 0; j <= size; j++) {
            dense[i][j] += weight * derivatives[i] * derivatives[j];
          }
        }
      }
      double[] right = Arrays.stream(dense).mapToDouble(row -> row[size]).toArray();
      double[] expected = denseSolution(dense);
      assertThat(Arrays.copyOf(equations.solve(), size)).containsExactly(expected, within(1e-8));
      assertThat(equations.predictedDrop())
          .isCloseTo(
              IntStream.range(0, size).mapToDouble(i -> right[i] * expected[i]).sum(),
              within(1e-8));
    }
  }
}
