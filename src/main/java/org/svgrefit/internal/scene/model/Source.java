package org.svgrefit.internal.scene.model;

import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.model.SourceModel;
/**
 * What a figure's outlines were measured to be, in the scene's units.
 *
 * @param step the height of its steps if it looks like a staircase, or zero
 * @param lines the model of its runs of lines
 * @param curves the model of all of it where its curves are a tracer's; otherwise null
 */
public record Source(double step, SourceModel lines, @Nullable SourceModel curves) {
  public static final Source EXACT = new Source(0, SourceModel.EXACT, null);
}
