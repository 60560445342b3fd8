package org.svgrefit.internal.scene.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.graph;
import static org.svgrefit.testing.Curves.point;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.Source;
import org.svgrefit.internal.scene.topology.Border;
import org.svgrefit.internal.scene.topology.Coverage;
import org.svgrefit.internal.scene.topology.CoverageFit;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class CrossingsTest {
  private CoverageFit fit;

  /** A gentle arch with a spike that a fit cuts off, and a small tick that pokes into the spike. */
  private Coverage fitted(double tickTop) {
    List<Outline> outlines =
        List.of(
            Outline.through(
                graph(
                    0,
                    200,
                    800,
                    x ->
                        (x - 100) * (x - 100) * (x + 300) / 160_000
                            + 0.3 * Math.sin(9 * x)
                            + (Math.abs(x - 100) < 0.6 ? 1.5 : 0)),
                false),
            Outline.through(List.of(point(100, -9), point(100, tickTop)), false));
    Figure figure =
        new Figure(outlines.stream().map(Contour::of).toList(), 3, Affine.IDENTITY, 1, Set.of());
    FigureOptions options =
        new FigureOptions(
            figure,
            SceneContext.ofDrawing(200, List.of()),
            Refitted.options("tolerance=2"),
            Source.ofLines(
                0, new SourceModel(SourceModel.Form.RAGGED, 0, 0.3, 0.5, SourceModel.Bias.BLUNT)));
    Coverage coverage =
        Coverage.of(
            figure.contours().stream().map(contour -> SceneOutline.of(contour, options)).toList(),
            true);
    fit = CoverageFit.run(coverage, 1);
    return coverage;
  }

  private static Map<Border, BitSet> crossings(Coverage coverage) {
    return new Crossings(coverage.borders(), coverage.overlaps()).find();
  }

  @Test
  void aNewCrossingIsFoundAndMended() {
    Coverage coverage = fitted(1.2);
    assertThat(crossings(coverage))
        .hasSize(1)
        .allSatisfy((border, segments) -> assertThat(border.fit.isFitted()).isTrue());
    TopologyRepair.run(coverage, fit, true, 1);
    assertThat(crossings(coverage)).isEmpty();
    assertThat(
            Measure.line(coverage.routes().get(0).joined())
                .intersects(Measure.line(coverage.routes().get(1).joined())))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3, 9})
  void outlinesThatStayApartOrCrossedBeforeAreLeft(double tickTop) {
    Coverage coverage = fitted(tickTop);
    assertThat(coverage.borders()).anyMatch(border -> border.fit.isFitted());
    assertThat(crossings(coverage)).isEmpty();
  }
}
