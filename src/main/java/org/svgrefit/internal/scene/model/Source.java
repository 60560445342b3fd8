package org.svgrefit.internal.scene.model;

import java.util.Optional;
import java.util.function.Supplier;
import org.svgrefit.internal.fit.model.SourceModel;

/**
 * What a figure's outlines were measured to be, in the scene's units.
 *
 * @param step the height of its steps if it looks like a staircase, or zero
 * @param lines the model of its runs of lines
 * @param curves measures its curves, if they are a tracer's
 */
public record Source(double step, SourceModel lines, Supplier<Optional<SourceModel>> curves) {
  public static final Source EXACT = ofLines(0, SourceModel.EXACT);

  /** For a figure whose curves, if any, are exact. */
  public static Source ofLines(double step, SourceModel lines) {
    return new Source(step, lines, Optional::empty);
  }
}
