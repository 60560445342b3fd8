package org.svgrefit.internal.fit.model;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * A polyline on its way to becoming a {@link Track}. Each vertex has three places: where the input
 * has it, where the bound holds the curve to (the same, unless a wall moved it), and the guide,
 * which is the best guess at the shape behind the input.
 */
public final class Vertices {
  /** Largest distance of a chord from the input's curve. It comes out of the bound. */
  public static final double FLATNESS = 0.01;

  public final boolean ring;

  /** How far the vertices' polyline may be from the outline that they were taken from. */
  public final double error;

  public final PointArray input;
  public final PointArray held;
  public final PointArray guide;
  private final BitSet smooth = new BitSet();
  private int count;

  private Vertices(boolean ring, double error, int capacity, boolean distinct) {
    this.ring = ring;
    this.error = error;
    input = new PointArray(capacity);
    held = distinct ? new PointArray(capacity) : input;
    guide = distinct ? new PointArray(capacity) : input;
  }

  /** An outline's vertices, flattened and without repeats. A ring ends in its first again. */
  public static Vertices of(Outline outline) {
    Outline polyline = outline.flattened(FLATNESS);
    Vertices vertices =
        new Vertices(
            outline.isClosed(), outline.isPolyline() ? 0 : FLATNESS, polyline.size() + 1, false);
    int vertex = 0;
    for (int i = 0; i <= outline.size(); i++) {
      Point node = polyline.node(vertex++);
      vertices.add(
          node,
          node,
          node,
          !outline.isPolyline() && Joins.isSmooth(outline.around(i - 1), outline.around(i)));
      int chords =
          i == outline.size() || outline.isLine(i)
              ? 1
              : outline.segment(i).toCubic().chords(FLATNESS);
      for (int k = 1; k < chords; k++) {
        Point point = polyline.node(vertex++);
        vertices.add(point, point, point, true);
      }
    }
    return vertices;
  }

  /** An empty list of the same kind, in which a vertex's three places may differ. */
  public Vertices derived(int capacity) {
    return new Vertices(ring, error, capacity, true);
  }

  /** The same vertices with another guide. */
  public Vertices guidedBy(IntFunction<Point> guideOfVertex) {
    Vertices guided = derived(count);
    for (int i = 0; i < count; i++) {
      guided.add(
          input(i), held(i), guideOfVertex.apply(ring && i == count - 1 ? 0 : i), isSmooth(i));
    }
    return guided;
  }

  /** Adds a vertex, unless its guide repeats the last. */
  public void add(Point given, Point heldTo, Point guess, boolean isSmooth) {
    if (count > 0
        && Math.abs(guess.x() - guide.x(count - 1)) + Math.abs(guess.y() - guide.y(count - 1))
            < Precision.SAME) {
      return;
    }
    input.set(count, given);
    held.set(count, heldTo);
    guide.set(count, guess);
    if (isSmooth) {
      smooth.set(count);
    }
    count++;
  }

  public int count() {
    return count;
  }

  /** Whether the input is known to have no corner at a vertex. */
  public boolean isSmooth(int i) {
    return smooth.get(i);
  }

  public Point input(int i) {
    return input.get(i);
  }

  public Point held(int i) {
    return held.get(i);
  }

  public Point guide(int i) {
    return guide.get(i);
  }
}
