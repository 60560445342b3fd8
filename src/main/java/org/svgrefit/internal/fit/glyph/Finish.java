package org.svgrefit.internal.fit.glyph;

import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Face;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.Prepared;
import org.svgrefit.internal.fit.verify.Rules;

/** The last stage of a glyph's fit, before it is rounded. */
public final class Finish {
  /** A node that has slid by less than this many tolerances is still the designer's. */
  private static final double SLID = 3;

  private Finish() {}

  /**
   * The finished spline; empty if there is nothing to do. {@code designed} are the places of its
   * designer's nodes, where those are known.
   */
  public static Optional<Spline> of(
      Spline fitted, Prepared input, Rules rules, List<Point> designed) {
    Face face = input.request().face();
    if (face == null || input.request().reading().measurements()) {
      return Optional.empty();
    }
    Workpiece piece = new Workpiece(fitted, input, rules);
    Economy.run(
        piece, node -> designed.stream().anyMatch(point -> point.distance(node.point()) < SLID));
    Stems.run(piece, face);
    Flow.run(piece);
    return piece.spline().segments().equals(fitted.segments())
        ? Optional.empty()
        : Optional.of(piece.spline());
  }
}
