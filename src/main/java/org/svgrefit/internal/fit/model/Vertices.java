package org.svgrefit.internal.fit.model;

import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * A polyline on its way to becoming a {@link Track}. Each vertex has three places: where the input
 * has it, where the bound holds the curve to (the same, unless a wall moved it), and the guide,
 * which is the best guess at the shape behind the input.
 */
public final class Vertices {
  /** Nothing is known about the vertex. */
  public static final byte UNKNOWN = 0;

  /** No corner may be found at the vertex. */
  public static final byte SMOOTH = 1;

  /** Curves in the input are followed by chords this near. It comes out of the bound. */
  public static final double FLATNESS = 0.01;

  public final boolean ring;

  /** How far the vertices' polyline may be from the outline that they were taken from. */
  public double error;

  /** The ends that are fixed. An excursion past a wall that holds one of them is meant. */
  public @Nullable Point firstPin;

  public @Nullable Point lastPin;

  public int count;
  public double[] inputX;
  public double[] inputY;
  public double[] x;
  public double[] y;
  public double[] guideX;
  public double[] guideY;
  public byte[] mark;

  private Vertices(boolean ring, int capacity, boolean distinct) {
    this.ring = ring;
    inputX = new double[capacity];
    inputY = new double[capacity];
    x = distinct ? new double[capacity] : inputX;
    y = distinct ? new double[capacity] : inputY;
    guideX = distinct ? new double[capacity] : inputX;
    guideY = distinct ? new double[capacity] : inputY;
    mark = new byte[capacity];
  }

  /**
   * The outline's vertices without repeats, its curves flattened. A ring's first vertex stands at
   * its end again.
   */
  public static Vertices of(Outline outline) {
    Outline polyline = outline.flattened(FLATNESS);
    Vertices vertices = new Vertices(outline.isClosed(), polyline.size() + 1, false);
    vertices.error = outline.isPolyline() ? 0 : FLATNESS;
    int vertex = 0;
    for (int i = 0; i <= outline.size(); i++) {
      Point node = polyline.node(vertex++);
      vertices.add(node, node, node, outline.isPolyline() ? UNKNOWN : join(outline, i));
      int chords =
          i == outline.size() || outline.isLine(i)
              ? 1
              : outline.segment(i).toCubic().chords(FLATNESS);
      for (int k = 1; k < chords; k++) {
        Point point = polyline.node(vertex++);
        vertices.add(point, point, point, SMOOTH);
      }
    }
    return vertices;
  }

  private static byte join(Outline outline, int node) {
    int before = (node + outline.size() - 1) % outline.size();
    int after = node % outline.size();
    if (outline.isLine(before) && outline.isLine(after)) {
      return UNKNOWN;
    }
    double turn =
        Math.abs(
            outline.segment(before).endDirection().turnTo(outline.segment(after).startDirection()));
    return turn < Joins.SMOOTH ? SMOOTH : UNKNOWN;
  }

  /** An empty list of the same kind, in which a vertex's three places may differ. */
  public Vertices derived(int capacity) {
    Vertices derived = new Vertices(ring, capacity, true);
    derived.error = error;
    derived.firstPin = firstPin;
    derived.lastPin = lastPin;
    return derived;
  }

  public void add(Point input, Point held, Point guide, byte known) {
    if (count > 0
        && Math.abs(guide.x() - guideX[count - 1]) + Math.abs(guide.y() - guideY[count - 1])
            < Precision.SAME) {

      return;
    }
    inputX[count] = input.x();
    inputY[count] = input.y();
    x[count] = held.x();
    y[count] = held.y();
    guideX[count] = guide.x();
    guideY[count] = guide.y();
    mark[count++] = known;
  }

  public Point input(int i) {
    return new Point(inputX[i], inputY[i]);
  }

  public Point held(int i) {
    return new Point(x[i], y[i]);
  }

  public Point guide(int i) {
    return new Point(guideX[i], guideY[i]);
  }
}
