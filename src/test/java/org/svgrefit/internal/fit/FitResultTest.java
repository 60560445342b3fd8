package org.svgrefit.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** A fit keeps what it knew, and weighs each point as its source says. */
class FitResultTest {
  private static FitResult fitted(List<Point> ring) {
    return Fitter.fit(Outline.through(ring, true), FitRequest.within(0.25, SourceModel.EXACT))
        .round();
  }

  @Test
  void aRoundedBoxKnowsTheCentreAndTheRadiusOfEachCorner() {
    FitResult box =
        fitted(
            Curves.sampled(
                "M70 40H270A30 30 0 0 1 300 70V170A30 30 0 0 1 270 200H70A30 30 0 0 1 40 170V70A30 30 0 0 1 70 40Z",
                24));
    assertThat(box.conics())
        .hasSize(4)
        .allSatisfy(
            (index, circle) -> {
              assertThat(box.outline().isLine(index)).isFalse();
              assertThat(circle.isCircle()).isTrue();
              assertThat(circle.size()).isCloseTo(30, within(0.05));
              assertThat(Math.abs(circle.centre().x() - 170)).isCloseTo(100, within(0.05));
              assertThat(Math.abs(circle.centre().y() - 120)).isCloseTo(50, within(0.05));
            });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void eachQuarterOfAnEllipseKnowsIt(double tilt) {
    Affine place =
        new Affine(
            90 * Math.cos(tilt),
            90 * Math.sin(tilt),
            -40 * Math.sin(tilt),
            40 * Math.cos(tilt),
            200,
            150);
    assertThat(
            fitted(Curves.ring(0, 0, 200, angle -> 1).stream().map(place::apply).toList())
                .conics()
                .values())
        .hasSize(4)
        .allSatisfy(
            ellipse -> {
              assertThat(ellipse.isCircle()).isFalse();
              Measure.assertNear(ellipse.centre(), 200, 150, 0.02);
              assertThat(ellipse.major().length()).isCloseTo(90, within(0.05));
              assertThat(ellipse.minor().length()).isCloseTo(40, within(0.05));
            });
  }

  @Test
  void freeFormCurvesHaveNoConic() {
    assertThat(fitted(Curves.sampled(Curves.HEART, 80)).conics()).isEmpty();
  }

  @Test
  void aCircleOfFourUnevenCubicsBecomesFourArcsOfOneRadius() throws IOException {
    String circle =
        "<svg xmlns='http://www.w3.org/2000/svg' width='16' height='16'><path d='M9 3.002C11.211 3.002 13.001 4.789 13.001 6.999 13.001 9.209 11.209 10.999 9 10.999 6.793 10.999 4.998 9.209 4.998 6.999 4.998 4.789 6.792 3.002 9 3.002Z'/></svg>";
    String text =
        Refitted.read(circle.getBytes(StandardCharsets.UTF_8), "refit-curves", "arcs").outputText();
    List<Double> radii =
        Pattern.compile("[Aa]([0-9.]+)")
            .matcher(text)
            .results()
            .map(arc -> Double.valueOf(arc.group(1)))
            .toList();
    assertThat(Measure.outlinesIn(text).get(0).size()).isGreaterThanOrEqualTo(4);
    assertThat(radii).hasSize(4).containsOnly(radii.get(0));
    assertThat(radii.get(0)).isCloseTo(4, within(0.003));
  }

  @Test
  void pointsWithALargerSigmaPullLess() {
    // The top of a box lies at y = 0 on its left half, and at 0.3 on its right.
    List<Point> box = new ArrayList<>(Curves.graph(0, 100, 100, x -> x < 50 ? 0 : 0.3));
    box.addAll(Curves.sampled("M100 1V60H0V1", 50));
    ToDoubleFunction<ToDoubleFunction<Point>> top =
        relativeSigma ->
            Fitter.fit(
                    Outline.through(box, true),
                    FitRequest.within(
                        1,
                        new SourceModel(
                            SourceModel.Form.POINTS,
                            1,
                            0.3,
                            1,
                            SourceModel.Bias.NONE,
                            relativeSigma,
                            null)))
                .round()
                .outline()
                .controlBox()
                .minY();
    assertThat(top.applyAsDouble(point -> point.x() < 50 ? 1 : 5)).isLessThan(0.1);
    assertThat(top.applyAsDouble(point -> point.x() < 50 ? 5 : 1)).isGreaterThan(0.2);
  }
}
