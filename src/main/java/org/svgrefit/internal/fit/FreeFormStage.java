package org.svgrefit.internal.fit;

import org.svgrefit.internal.fit.freeform.Extrema;
import org.svgrefit.internal.fit.freeform.FreeForm;
import org.svgrefit.internal.fit.freeform.Seeding;
import org.svgrefit.internal.fit.freeform.TighterFit;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.structure.MetricSnapping;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/** Fills in what a structure has left unfitted, with the nodes where the request wants them. */
final class FreeFormStage {
  private FreeFormStage() {}

  /** A structure, or a sector of one, with every stretch fitted. It starts from solved curves. */
  static Spline run(PreparedOutline input, Spline structure, Spline solved) {
    SegmentConstraints rules = input.rules();
    Spline seeded = Seeding.of(structure, solved);
    if (input.request().extrema()) {
      // Where the extrema lie is only known from a first fit.
      Spline marked = Extrema.mark(FreeForm.grown(seeded, rules), rules.overshoot);
      // A glyph is put on its metric lines later, where its curves can follow.
      Spline placed =
          GlyphStage.applies(input) ? marked : MetricSnapping.of(marked, input.levels());
      return FreeForm.polished(placed, input.finalRules());
    }
    double noiseBand = input.request().interpolates() ? 1 : input.noise().band();
    return TighterFit.of(FreeForm.polished(seeded, rules), rules, noiseBand);
  }
}
