package org.svgrefit.internal.scene.model;

import java.util.BitSet;
import java.util.List;
import org.svgrefit.geometry.Outline;

/**
 * One outline of a figure, in the figure's own coordinates.
 *
 * @param outline its segments
 * @param exact the segments that are not refitted, as those that stand for an arc
 * @param pinned the nodes that are referred to from elsewhere, and must stay
 * @param vertices for the outline of a picture, what each node is in its planar map; otherwise
 *     empty
 */
public record Contour(Outline outline, BitSet exact, BitSet pinned, List<MapVertex> vertices) {
  private static final BitSet NONE = new BitSet(0);

  /** Nobody changes the sets, so the empty ones can be one object. */
  public Contour {
    exact = exact.isEmpty() ? NONE : exact;
    pinned = pinned.isEmpty() ? NONE : pinned;
  }

  /** A contour that comes from no picture. */
  public Contour(Outline outline, BitSet exact, BitSet pinned) {
    this(outline, exact, pinned, List.of());
  }

  /** A contour with nothing special about it. */
  public static Contour of(Outline outline) {
    return new Contour(outline, NONE, NONE);
  }
}
