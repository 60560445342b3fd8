package org.svgrefit.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.point;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.testing.Measure;

class GridTest {
  @Test
  void pointsAreRoundedInTheShapesOwnUnits() {
    DecimalGrid grid = Grid.of(Affine.scaleAndShift(20, 20, 1, 0), 1).numbers;
    assertThat(grid.step()).isCloseTo(2, within(1e-12));
    Measure.assertNear(grid.near(point(5.6, 3.2), 0, 0), 5, 4, 1e-12);
    Measure.assertNear(grid.near(point(5.6, 3.2), 1, -1), 7, 2, 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"20, 0", "2, 1", "1, 2", "0.25, 2", "0.1, 3", "1e-30, 15"})
  void theAutomaticStepIsAtMostATwentiethOfTheTolerance(double tolerance, int digits) {
    assertThat(DecimalGrid.fineFor(Affine.IDENTITY, tolerance).digits()).isEqualTo(digits);
  }

  @Test
  void tooManyDigitsOrAFlatPlacementAreRefused() {
    assertThatThrownBy(() -> Grid.of(Affine.IDENTITY, 16))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Grid.of(Affine.scaleAndShift(1, 0, 0, 0), 2))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
