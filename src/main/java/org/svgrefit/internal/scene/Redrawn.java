package org.svgrefit.internal.scene;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/** A contour's new outline, in its figure's coordinates and rounded for writing. */
public final class Redrawn {
  /** The source of a segment that is new. */
  public static final int NEW = -1;

  private final Outline outline;
  private final int[] sources;

  Redrawn(Outline outline, int[] sources) {
    this.outline = outline;
    this.sources = sources;
  }

  /** A contour as it stands, to be written afresh. */
  public static Redrawn asItIs(Outline outline) {
    return new Redrawn(outline, IntStream.range(0, outline.size()).toArray());
  }

  /** The new outline. */
  public Outline outline() {
    return outline;
  }

  /** The contour's segment that a segment still is, or {@link #NEW}. */
  public int source(int segment) {
    return sources[segment];
  }

  /** The contour that a second run would read. */
  Contour asContour(Contour old) {
    Set<Point> pins =
        old.pinned().stream().mapToObj(old.outline()::node).collect(Collectors.toSet());
    BitSet pinned = new BitSet();
    BitSet exact = new BitSet();
    for (int i = 0; i <= outline.size(); i++) {
      pinned.set(i, !pins.isEmpty() && pins.contains(outline.node(i)));
      exact.set(i, i < outline.size() && sources[i] != NEW && old.exact().get(sources[i]));
    }
    return new Contour(outline, exact, pinned);
  }

  /**
   * The same drawing with no run that a second refit would take for samples: a line now and then is
   * spelled as a cubic whose handles have no length.
   */
  Redrawn sealedAgainst(BitSet sampled) {
    Outline.Builder builder = Outline.from(outline.node(0));
    int inRow = 0;
    for (int i = 0; i < outline.size(); i++) {
      Segment segment = outline.segment(i);
      inRow = sampled.get(i) ? inRow + 1 : 0;
      builder.add(
          inRow % Sampling.LONG_RUN == 1
              ? new Cubic(segment.start(), segment.start(), segment.end(), segment.end())
              : segment);
    }
    return new Redrawn(builder.build(outline.isClosed()), sources);
  }
}
