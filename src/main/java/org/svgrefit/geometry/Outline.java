package org.svgrefit.geometry;

import java.awt.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A connected, immutable chain of segments: one subpath, or one contour of a glyph. A closed
 * outline ends at its start, so the line that closes it is a segment like any other. An outline
 * without segments is a dot.
 */
public final class Outline {
  private final double[] coordinates;

  /** For each node, its index among the control points. */
  private final int[] nodes;

  private final boolean closed;

  /** Kept once it is known, unless it is quickly found again. Threads may each find it. */
  private @Nullable Box box;

  private Outline(double[] coordinates, int[] nodes, boolean closed) {
    this.coordinates = coordinates;
    this.nodes = nodes;
    this.closed = closed;
  }

  /** Begins an outline at a point. */
  public static Builder from(Point start) {
    return new Builder(start);
  }

  /** The straight segments between these points, of which there is at least one. */
  public static Outline through(List<Point> points, boolean closed) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("an outline needs a point");
    }
    Builder builder = from(points.get(0));
    points.stream().skip(1).forEach(builder::lineTo);
    return builder.build(closed);
  }

  /** The outline of some segments in a row, of which there is at least one. */
  public static Outline of(List<? extends Segment> segments, boolean closed) {
    Builder builder = from(segments.get(0).start());
    segments.forEach(builder::add);
    return builder.build(closed);
  }

  /** The segment at an index that may run past either end, and then counts on from the other. */
  public Segment around(int index) {
    return segment(Math.floorMod(index, size()));
  }

  /** The unsigned turn at a node, in radians. It counts {@link #around}. */
  public double turn(int node) {
    return around(node - 1).endDirection().angleTo(around(node).startDirection());
  }

  /** The vector from a node to the next. */
  public Point chord(int index) {
    return node(index + 1).minus(node(index));
  }

  /** Whether the end is joined to the start. */
  public boolean isClosed() {
    return closed;
  }

  /** The number of segments. */
  public int size() {
    return nodes.length - 1;
  }

  /** Where segment {@code index} starts; {@code node(size())} is the outline's end. */
  public Point node(int index) {
    return point(nodes[index]);
  }

  /** Whether segment {@code index} is a {@link Line}. */
  public boolean isLine(int index) {
    return nodes[index + 1] - nodes[index] == 1;
  }

  /** Whether every segment is a {@link Line}. */
  public boolean isPolyline() {
    return coordinates.length == 2 * nodes.length;
  }

  /** The segment at {@code index}. */
  public Segment segment(int index) {
    int at = nodes[index];
    return switch (nodes[index + 1] - at) {
      case 1 -> new Line(point(at), point(at + 1));
      case 2 -> new Quadratic(point(at), point(at + 1), point(at + 2));
      default -> new Cubic(point(at), point(at + 1), point(at + 2), point(at + 3));
    };
  }

  /** All segments, in order. */
  public List<Segment> segments() {
    return IntStream.range(0, size()).mapToObj(this::segment).toList();
  }

  /** A box that holds every control point, and so the outline. */
  public Box controlBox() {
    Box known = box;
    if (known == null) {
      known = findBox();
      box = size() > 1 ? known : null;
    }
    return known;
  }

  private Box findBox() {
    double minX = coordinates[0];
    double minY = coordinates[1];
    double maxX = minX;
    double maxY = minY;
    for (int i = 2; i < coordinates.length; i += 2) {
      minX = Math.min(minX, coordinates[i]);
      minY = Math.min(minY, coordinates[i + 1]);
      maxX = Math.max(maxX, coordinates[i]);
      maxY = Math.max(maxY, coordinates[i + 1]);
    }
    return new Box(minX, minY, maxX, maxY);
  }

  /** The outline with each control point replaced by its image. */
  public Outline map(UnaryOperator<Point> image) {
    double[] mapped = new double[coordinates.length];
    for (int i = 0; 2 * i < mapped.length; i++) {
      Point point = image.apply(point(i));
      mapped[2 * i] = point.x();
      mapped[2 * i + 1] = point.y();
    }
    return new Outline(mapped, nodes, closed);
  }

  /** The same outline, run the other way. */
  public Outline reversed() {
    Builder builder = from(node(size()));
    for (int i = size() - 1; i >= 0; i--) {
      builder.add(segment(i).reversed());
    }
    return builder.build(closed);
  }

  /** A polyline that follows the outline within {@code flatness}, and has all its nodes. */
  public Outline flattened(double flatness) {
    if (isPolyline()) {
      return this;
    }
    Builder builder = from(node(0));
    for (int i = 0; i < size(); i++) {
      if (!isLine(i)) {
        Cubic cubic = segment(i).toCubic();
        int chords = cubic.chords(flatness);
        for (int k = 1; k < chords; k++) {
          builder.lineTo(cubic.at((double) k / chords));
        }
      }
      builder.lineTo(node(i + 1));
    }
    return builder.build(closed);
  }

  /** The length of the polygon through the nodes. */
  public double chordLength() {
    double length = 0;
    for (int i = 0; i < size(); i++) {
      double dx = coordinates[2 * nodes[i]] - coordinates[2 * nodes[i + 1]];
      double dy = coordinates[2 * nodes[i] + 1] - coordinates[2 * nodes[i + 1] + 1];
      length += Math.sqrt(dx * dx + dy * dy);
    }
    return length;
  }

  /** The signed area of the polygon through the nodes. */
  public double chordArea() {
    double twice = 0;
    for (int i = 1; i < size(); i++) {
      int from = 2 * nodes[i];
      int to = 2 * nodes[i + 1];
      twice +=
          (coordinates[from] - coordinates[0]) * (coordinates[to + 1] - coordinates[1])
              - (coordinates[from + 1] - coordinates[1]) * (coordinates[to] - coordinates[0]);
    }
    return twice / 2;
  }

  /**
   * The outline as the {@code d} of an SVG path, in absolute commands, with up to 15 significant
   * digits. The data of several outlines can be joined.
   */
  public String toPathData() {
    return Paths.data(this);
  }

  /** The outline as a new shape for Java2D, with the non-zero winding rule. */
  public Shape toShape() {
    return Paths.shape(this);
  }

  private Point point(int index) {
    return new Point(coordinates[2 * index], coordinates[2 * index + 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outline that
        && closed == that.closed
        && Arrays.equals(nodes, that.nodes)
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coordinates);
  }

  @Override
  public String toString() {
    return (closed ? "closed " : "open ") + (size() == 0 ? node(0) : segments());
  }

  /** Collects segments, each starting where the last one ended. */
  public static final class Builder {
    private double[] coordinates = new double[16];
    private int[] nodes = new int[8];
    private int points;
    private int segments;

    private Builder(Point start) {
      put(start);
    }

    /** The number of segments so far. */
    public int size() {
      return segments;
    }

    /** Adds a straight segment. */
    public Builder lineTo(Point end) {
      put(end);
      if (++segments == nodes.length) {
        nodes = Arrays.copyOf(nodes, segments + segments / 2);
      }
      nodes[segments] = points - 1;
      return this;
    }

    /** Adds a segment. Its own start is ignored. */
    public Builder add(Segment segment) {
      List<Point> controls = segment.points();
      for (int i = 1; i < controls.size() - 1; i++) {
        put(controls.get(i));
      }
      return lineTo(segment.end());
    }

    /** The outline so far. Closing adds a line to the start where the end lies elsewhere. */
    public Outline build(boolean closed) {
      if (closed
          && (coordinates[0] != coordinates[2 * points - 2]
              || coordinates[1] != coordinates[2 * points - 1])) {
        lineTo(new Point(coordinates[0], coordinates[1]));
      }
      return new Outline(
          Arrays.copyOf(coordinates, 2 * points), Arrays.copyOf(nodes, segments + 1), closed);
    }

    private void put(Point point) {
      if (2 * points == coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, 2 * (points + points / 2));
      }
      // Adding zero turns -0 into 0, so that equal outlines compare as equal.
      coordinates[2 * points] = point.x() + 0.0;
      coordinates[2 * points++ + 1] = point.y() + 0.0;
    }
  }
}
