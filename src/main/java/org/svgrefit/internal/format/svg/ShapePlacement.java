package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.scene.model.StrokeStyle;

/**
 * Where a shape is drawn, gathered over all the times that it is.
 *
 * @param plane the element whose plane it lies in: the root, a glyph, a clip path, or what is never
 *     drawn
 * @param map the map from its own coordinates to that plane's
 * @param viewport the viewport that it lies in
 * @param magnification how much larger it is drawn elsewhere
 * @param drawn how often it is drawn in the root's plane
 * @param decorations the markers and dashes that it may have
 * @param strokes the strokes that it is drawn with
 * @param boxed whether a paint or an effect is laid out on its bounding box, or on that of a group
 *     around it
 * @param doubt why its scale is not worked out; empty if it is
 */
record ShapePlacement(
    Item plane,
    Affine map,
    Viewport viewport,
    double magnification,
    int drawn,
    Set<Decoration> decorations,
    List<StrokeStyle> strokes,
    boolean boxed,
    String doubt) {
  /** A place where nothing has been drawn yet. */
  ShapePlacement(Item plane, Affine map, Viewport viewport) {
    this(plane, map, viewport, 1, 0, Set.of(), List.of(), false, "");
  }

  /** The same, drawn one more time. Its place in the root's plane is the one that is kept. */
  ShapePlacement and(Item shape, Walk.Surroundings there) {
    boolean shows = there.map().isInvertible();
    boolean onPage = shows && there.plane().parent == null;
    boolean moves = shows && (!map.isInvertible() || (onPage && drawn == 0));
    Affine kept = moves ? there.map() : map;
    double larger =
        !moves
            ? magnification
            : map.isInvertible() ? Math.max(1, magnification * relative(map, kept)) : 1;
    PaintState brush = there.brush();
    return new ShapePlacement(
        moves ? there.plane() : plane,
        kept,
        moves ? there.viewport() : viewport,
        shows ? Math.max(larger, there.spread() * relative(there.map(), kept)) : larger,
        drawn + (onPage ? 1 : 0),
        decorations.containsAll(brush.decorations())
            ? decorations
            : Stream.concat(decorations.stream(), brush.decorations().stream())
                .collect(Collectors.toSet()),
        brush
            .stroke(shape, there.map().stretch(), there.viewport())
            .map(this::strokesWith)
            .orElse(strokes),
        boxed || !brush.boxed().isEmpty(),
        plane != there.plane() && (plane.isGlyph() || there.plane().isGlyph())
            ? "it is drawn both in a glyph and outside it"
            : doubt.isEmpty() ? there.doubt() : doubt);
  }

  /** Of the strokes that join and end alike, the widest stands for all. */
  private List<StrokeStyle> strokesWith(StrokeStyle stroke) {
    List<StrokeStyle> kept = new ArrayList<>();
    for (StrokeStyle other : strokes) {
      if (other.miterLimit() != stroke.miterLimit()
          || other.roundJoins() != stroke.roundJoins()
          || other.flat() != stroke.flat()) {
        kept.add(other);
      } else if (other.reach() >= stroke.reach()) {
        return strokes;
      }
    }
    kept.add(stroke);
    return List.copyOf(kept);
  }

  /** The most that one map draws any vector longer than another does. */
  static double relative(Affine one, Affine other) {
    boolean same =
        one.a() == other.a()
            && one.b() == other.b()
            && one.c() == other.c()
            && one.d() == other.d();
    return same ? 1 : one.after(other.inverse()).stretch();
  }
}
