package org.svgrefit.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.format.font.Metrics;
import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Fonts;

class OutcomesTest {
  @Test
  void aGlyphWhoseFitBreaksDownStaysWithAWarning() throws RefitException {
    RefitOptions options = RefitOptions.defaults();
    Outline ring = Outline.through(Fonts.flattened(Fonts.bowl(0), 20, 0), true);
    Figure figure = new Figure(List.of(Contour.of(ring)), 2, Affine.IDENTITY, 1, Set.of());
    SceneInput glyph =
        new SceneInput(
            Metrics.unknown().context(options, "a"), List.of(figure, figure.with(List.of())));
    Chooser faulty =
        new Chooser() {
          @Override
          public RefitOptions common() {
            return options;
          }

          @Override
          public Chooser again() {
            throw new IndexOutOfBoundsException("knot 7");
          }
        };
    Outcome outcome =
        Outcomes.ofMasters(List.of(glyph), faulty, new Advice(List.of(glyph), options).font())
            .get(0)
            .get(0);
    assertThat(outcome.after()).containsExactly(ring);
    assertThat(outcome.warnings())
        .singleElement()
        .matches(warning -> warning.text().contains("knot 7"));
  }
}
