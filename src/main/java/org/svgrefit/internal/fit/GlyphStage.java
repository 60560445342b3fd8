package org.svgrefit.internal.fit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.glyph.CurvatureMatching;
import org.svgrefit.internal.fit.glyph.GlyphEditor;
import org.svgrefit.internal.fit.glyph.NodeRemoval;
import org.svgrefit.internal.fit.glyph.StemAlignment;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Typeface;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.round.Rounded;
import org.svgrefit.internal.fit.structure.MetricSnapping;

/** Cleans up the fit of a glyph's outline, and judges that by what rounding makes of it. */
final class GlyphStage {
  /** A missing extremum is as bad as this many nodes. */
  private static final int FLAW_IN_NODES = 3;

  private GlyphStage() {}

  /**
   * The fit as a glyph wants it, if it is one's. {@code designed} are the places of its designer's
   * nodes. Rounding may call for more nodes, and so the clean-up gets a second chance.
   */
  static OutlineFit run(OutlineFit given, List<Point> designed) {
    Typeface face = given.input.request().face();
    if (face == null || given.input.request().reading().measurements()) {
      return given;
    }
    OutlineFit first = cleaned(given, face, designed);
    int wanted = first.size();
    return cost(first) <= wanted
        ? first
        : Collections.min(
            List.of(first, cleaned(first, face, designed), given),
            Comparator.comparingLong(GlyphStage::cost));
  }

  private static OutlineFit cleaned(OutlineFit fit, Typeface face, List<Point> designed) {
    PreparedOutline input = fit.input;
    Spline spline = fit.spline();
    GlyphEditor editor = new GlyphEditor(spline, input, input.finalRules().on(spline.track));
    NodeRemoval.run(editor, designed);
    StemAlignment.run(editor, face);
    CurvatureMatching.run(editor);
    return editor.spline().segments().equals(spline.segments())
        ? fit
        : new OutlineFit(input, MetricSnapping.of(editor.spline(), input.levels()));
  }

  /** The number of a fit's rounded segments, and more for each that passes an extremum. */
  private static long cost(OutlineFit fit) {
    Rounded rounded = fit.roundAndRepair();
    double allowed =
        Math.max(fit.input.grid().step() - Precision.SAME, fit.input.rules().overshoot);
    long flaws = rounded.segments().stream().filter(each -> each.overshoot() > allowed).count();
    return rounded.size() + (fit.input.request().extrema() ? FLAW_IN_NODES * flaws : 0);
  }
}
