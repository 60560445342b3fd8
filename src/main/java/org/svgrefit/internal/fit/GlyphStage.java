package org.svgrefit.internal.fit;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.glyph.CurvatureMatching;
import org.svgrefit.internal.fit.glyph.GlyphEditor;
import org.svgrefit.internal.fit.glyph.NodeRemoval;
import org.svgrefit.internal.fit.glyph.StemAlignment;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Typeface;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.round.Rounded;
import org.svgrefit.internal.fit.structure.MetricSnapping;

/** Cleans up the fit of a glyph's outline, and judges that by what rounding makes of it. */
final class GlyphStage {
  /** Cost of a missing extremum or a kink, in nodes. */
  private static final int FLAW_IN_NODES = 3;

  private GlyphStage() {}

  static boolean applies(PreparedOutline input) {
    return input.request().face() != null && !input.request().interpolates();
  }

  /**
   * The fit as a glyph wants it, if it is one's. {@code designed} are the places of its designer's
   * nodes. Where rounding adds nodes or flaws, it is cleaned again, as it is and held tighter.
   */
  static OutlineFit run(OutlineFit given, List<Point> designed) {
    Typeface face = given.input.request().face();
    if (face == null || !applies(given.input)) {
      return given;
    }
    OutlineFit first = cleaned(given, face, designed);
    int wanted = first.size();
    if (cost(first) <= wanted) {
      return first;
    }
    OutlineFit tighter = new OutlineFit(first.input, first.spline().copy());
    tighter.tighten(flaws(tighter));
    return Collections.min(
        List.of(first, cleaned(first, face, designed), cleaned(tighter, face, designed), given),
        Comparator.comparingInt(GlyphStage::cost));
  }

  private static OutlineFit cleaned(OutlineFit fit, Typeface face, List<Point> designed) {
    PreparedOutline input = fit.input;
    Spline spline = fit.spline();
    GlyphEditor editor = new GlyphEditor(spline, input, input.finalRules().on(spline.track));
    NodeRemoval.run(editor, face, designed);
    StemAlignment.run(editor, face);
    snap(editor, input.levels());
    CurvatureMatching.run(editor);
    return editor.spline().segments().equals(spline.segments())
        ? fit
        : new OutlineFit(input, editor.spline());
  }

  /** Puts nodes on the metric lines near them, each only if its curves can follow as they are. */
  private static void snap(GlyphEditor editor, List<Double> levels) {
    List<Node> snapped = MetricSnapping.of(editor.spline(), levels).nodes();
    for (int i = 0; i < snapped.size(); i++) {
      Node node = editor.spline().nodes().get(i);
      if (node.point().y() != snapped.get(i).point().y()) {
        editor.shift(node, snapped.get(i).point());
      }
    }
  }

  private static int cost(OutlineFit fit) {
    return fit.roundAndRepair().size() + FLAW_IN_NODES * flaws(fit).cardinality();
  }

  /** The rounded segments that pass an extremum, and a curve beside each kinked smooth join. */
  private static BitSet flaws(OutlineFit fit) {
    List<Rounded.Part> parts = fit.roundAndRepair().parts();
    double allowed =
        Math.max(fit.input.grid().step() - Precision.SAME, fit.input.rules().overshoot);
    BitSet flaws = new BitSet();
    for (int i = 0, last = parts.size() - 1; i < parts.size(); last = i++) {
      Segment before = parts.get(last).span().segment();
      Segment segment = parts.get(i).span().segment();
      if (!parts.get(i).start().isCorner() && !Joins.isSmooth(before, segment)) {
        flaws.set(segment instanceof Line ? last : i);
      }
      if (fit.input.request().extrema() && segment.overshoot() > allowed) {
        flaws.set(i);
      }
    }
    return flaws;
  }
}
