package org.svgrefit.internal.scene.model;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.fit.model.RingStart;

/** A contour's new outline, in its figure's coordinates and rounded for writing. */
public final class Redrawn {
  /** The source of a segment that is new. */
  public static final int NEW = -1;

  private final Outline outline;
  private final int[] sources;

  private final List<CircularArc> arcs;
  private final Deviation deviation;

  public Redrawn(Outline outline, int[] sources, List<CircularArc> arcs, Deviation deviation) {
    this.arcs = arcs;
    this.deviation = deviation;
    this.outline = outline;
    this.sources = sources;
  }

  /** A contour as it stands, to be written afresh. */
  public static Redrawn asItIs(Outline outline) {
    return new Redrawn(
        outline, IntStream.range(0, outline.size()).toArray(), List.of(), Deviation.NONE);
  }

  /** An outline that has none of its contour's segments. */
  public static Redrawn anew(Outline outline, Deviation deviation) {
    return new Redrawn(
        outline,
        IntStream.rangeClosed(0, outline.size()).map(unused -> NEW).toArray(),
        List.of(),
        deviation);
  }

  /** The same ring of lines and Béziers, started at the node that is nearest to a point. */
  public Redrawn startedNear(Point point) {
    int first = RingStart.nearest(outline, point);
    int size = outline.size();
    return new Redrawn(
        RingStart.at(outline, first),
        IntStream.rangeClosed(0, size)
            .map(i -> i == size ? NEW : sources[(first + i) % size])
            .toArray(),
        arcs,
        deviation);
  }

  /** The new outline. */
  public Outline outline() {
    return outline;
  }

  /** The number of its segments, a new arc counting as one. */
  public int written() {
    return outline.size() - arcs.stream().mapToInt(arc -> arc.pieces() - 1).sum();
  }

  /** The contour's segment that a segment still is, or {@link #NEW}. */
  public int source(int segment) {
    return sources[segment];
  }

  /** How far it strays from the contour, in the scene's units. */
  public Deviation deviation() {
    return deviation;
  }

  /** The contour that a second run would read. */
  public Contour asContour(Contour old) {
    Set<Point> pins =
        old.pinned().stream().mapToObj(old.outline()::node).collect(Collectors.toSet());
    BitSet pinned = new BitSet();
    BitSet exact = new BitSet();
    for (int i = 0; i <= outline.size(); i++) {
      pinned.set(i, !pins.isEmpty() && pins.contains(outline.node(i)));
      exact.set(i, i < outline.size() && sources[i] != NEW && old.exact().get(sources[i]));
    }
    arcs.forEach(arc -> exact.set(arc.first(), arc.first() + arc.pieces()));
    return new Contour(outline, exact, pinned);
  }

  /** The same drawing, with its segments spelled another way, and some more of them as arcs. */
  public Redrawn respelled(Outline spelling, List<CircularArc> more) {
    return new Redrawn(
        spelling, sources, Stream.concat(arcs.stream(), more.stream()).toList(), deviation);
  }

  /** The new arcs that some of its segments stand for. */
  public List<CircularArc> arcs() {
    return arcs;
  }
}
