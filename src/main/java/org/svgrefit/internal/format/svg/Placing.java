package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.scene.model.Nib;

/** Where a shape is drawn, gathered over all the times that it is. */
final class Placing {
  /** The element whose plane it lies in: the root, a glyph, a clip path, or what is never drawn. */
  Item plane;

  /** The map from its own coordinates to that plane's. */
  Affine map;

  Viewport viewport;

  /** How much larger it is drawn elsewhere. */
  double magnification = 1;

  /** How often it is drawn in the root's plane. */
  int drawn;

  final Set<Stroke> strokes = EnumSet.noneOf(Stroke.class);

  /** The strokes that it is drawn with. */
  final List<Nib> nibs = new ArrayList<>(0);

  /**
   * Whether a paint or an effect is laid out on its bounding box, or on that of a group around it.
   */
  boolean boxed;

  /** Why its scale is not worked out; empty if it is. */
  String doubt = "";

  Placing(Item plane, Affine map, Viewport viewport) {
    this.plane = plane;
    this.map = map;
    this.viewport = viewport;
  }

  /**
   * Counts one more time that it is drawn. Its place in the root's plane is the one that is kept.
   */
  void add(Item shape, Walk.Surroundings there) {
    place(there.plane(), there.map(), there.viewport(), there.spread());
    strokes.addAll(there.brush().strokes());
    boxed |= !there.brush().boxed().isEmpty();
    doubt = doubt.isEmpty() ? there.doubt() : doubt;
    there.brush().nib(shape, there.map().stretch(), there.viewport()).ifPresent(this::add);
  }

  /** Of the strokes that join and end alike, the widest stands for all. */
  private void add(Nib nib) {
    Predicate<Nib> alike =
        other -> other.miterLimit() == nib.miterLimit() && other.flat() == nib.flat();
    if (nibs.stream().noneMatch(alike.and(other -> other.reach() >= nib.reach()))) {
      nibs.removeIf(alike);
      nibs.add(nib);
    }
  }

  private void place(Item otherPlane, Affine otherMap, Viewport otherViewport, double spread) {
    if (plane != otherPlane && (plane.isGlyph() || otherPlane.isGlyph())) {
      doubt = "it is drawn both in a glyph and outside it";
    }
    if (!otherMap.isInvertible()) {
      return;
    }
    boolean onPage = otherPlane.parent == null;
    if (!map.isInvertible() || (onPage && drawn == 0)) {
      magnification = map.isInvertible() ? Math.max(1, magnification * relative(map, otherMap)) : 1;
      plane = otherPlane;
      map = otherMap;
      viewport = otherViewport;
    }
    magnification = Math.max(magnification, spread * relative(otherMap, map));
    drawn += onPage ? 1 : 0;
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
