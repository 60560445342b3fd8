package org.svgrefit.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathsTest {
  private static final Point ORIGIN = new Point(0, 0);

  private static final Outline.Builder ARCH =
      Outline.from(ORIGIN)
          .add(new Cubic(ORIGIN, new Point(0, 8), new Point(10, 8), new Point(10, 0)))
          .add(new Quadratic(new Point(10, 0), new Point(10, -2), new Point(5, -2)));

  @Test
  void eachKindOfSegmentHasItsCommandAndTheClosingLineHasNone() {
    assertThat(ARCH.build(true).toPathData()).isEqualTo("M0 0C0 8 10 8 10 0Q10 -2 5 -2Z");
  }

  @Test
  void numbersHaveNoExponentAndNoNoise() {
    Outline line = Outline.through(List.of(new Point(0.1 + 0.2, 1e-7), new Point(1e9, 0)), false);
    assertThat(line.toPathData()).isEqualTo("M0.3 0.0000001L1000000000 0");
  }

  @Test
  void aDotIsAMove() {
    assertThat(Outline.from(new Point(1, 2)).build(true).toPathData()).isEqualTo("M1 2Z");
  }

  @Test
  void theShapeHoldsWhatTheCurvesEnclose() {
    Shape shape = ARCH.build(true).toShape();
    assertThat(shape.contains(5, 5.9)).isTrue();
    assertThat(shape.contains(5, 6.1)).isFalse();
    assertThat(shape.contains(8.7, -1.4)).isTrue();
    assertThat(shape.contains(8.8, -1.6)).isFalse();
  }
}
