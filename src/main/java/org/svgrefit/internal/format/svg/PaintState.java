package org.svgrefit.internal.format.svg;

import java.util.Optional;
import java.util.Set;
import org.svgrefit.internal.scene.model.StrokeStyle;

/**
 * The inherited properties that decide how much a change of a shape shows. Where style sheets leave
 * a doubt, each has its most telling value.
 *
 * @param decorations the markers and dashes that may be on
 * @param stroked whether there may be a stroke
 * @param width its width; a percentage is of the viewport's diagonal, and stands negated
 * @param mitered whether its joins may be miters
 * @param angular whether they may be other than round
 * @param miterLimit the likeliest limit of those
 * @param flat whether its caps may be other than round
 * @param boxed the paints and effects that are laid out on a bounding box, by property
 */
record PaintState(
    Set<Decoration> decorations,
    boolean stroked,
    double width,
    boolean mitered,
    boolean angular,
    double miterLimit,
    boolean flat,
    Set<String> boxed) {
  static final PaintState PLAIN = new PaintState(Set.of(), false, 1, true, true, 4, true, Set.of());

  /** Its stroke on a shape, given the pixels in one of its units, in a viewport. */
  Optional<StrokeStyle> stroke(Item shape, double scale, Viewport viewport) {
    double own = width < 0 ? -width * viewport.size().length() / Math.sqrt(2) : width;
    double reach =
        own / 2 / (shape.values("vector-effect").contains("non-scaling-stroke") ? scale : 1);
    return stroked && reach > 0 && Double.isFinite(reach)
        ? Optional.of(new StrokeStyle(reach, mitered ? miterLimit : 1, !angular, flat))
        : Optional.empty();
  }
}
