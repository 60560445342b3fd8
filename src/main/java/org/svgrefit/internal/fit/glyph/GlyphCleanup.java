package org.svgrefit.internal.fit.glyph;

import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Typeface;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.verify.Constraints;

/** The last stage of a glyph's fit, before it is rounded. */
public final class GlyphCleanup {
  /** A node that has slid by less than this many tolerances is still the designer's. */
  private static final double SLID = 3;

  private GlyphCleanup() {}

  /**
   * The finished spline; empty if there is nothing to do. {@code designed} are the places of its
   * designer's nodes, where those are known.
   */
  public static Optional<Spline> of(
      Spline fitted, PreparedOutline input, Constraints rules, List<Point> designed) {
    Typeface face = input.request().face();
    if (face == null || input.request().reading().measurements()) {
      return Optional.empty();
    }
    GlyphEditor editor = new GlyphEditor(fitted, input, rules);
    NodeRemoval.run(
        editor, node -> designed.stream().anyMatch(point -> point.distance(node.point()) < SLID));
    StemAlignment.run(editor, face);
    CurvatureMatching.run(editor);
    return editor.spline().segments().equals(fitted.segments())
        ? Optional.empty()
        : Optional.of(editor.spline());
  }
}
