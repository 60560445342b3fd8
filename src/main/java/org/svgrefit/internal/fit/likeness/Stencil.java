package org.svgrefit.internal.fit.likeness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;

/**
 * A fitted shape apart from any track, to be laid on each outline that has that shape.
 *
 * @param strokes its segments in order
 * @param closed whether it is a ring
 */
public record Stencil(List<Stroke> strokes, boolean closed) {
  /**
   * Each segment is followed at so many points, or at one in so many tolerances if that is more.
   */
  private static final int FEWEST_STEPS = 4;

  private static final double LONGEST_STEP = 12;

  /** A stencil further than this from a track's guide is not for that track. */
  private static final double REACH = 2.5;

  /**
   * One segment.
   *
   * @param segment its shape
   * @param kind how it was fitted
   * @param corner whether it starts at a corner
   */
  public record Stroke(Segment segment, Node.Kind kind, boolean corner) {
    Stroke through(Affine map) {
      return drawn(Segment.of(segment.points().stream().map(map::apply).toList()));
    }

    Stroke drawn(Segment other) {
      return new Stroke(other, kind, corner);
    }
  }

  /** The shape of a fitted spline. */
  public static Stencil of(Spline spline) {
    return new Stencil(
        spline.starts().stream()
            .map(
                node ->
                    new Stroke(
                        node.kind() == Node.Kind.LINE
                            ? new Line(node.point(), node.next().point())
                            : node.cubicTo(node.next()),
                        node.kind(),
                        node.isCorner()))
            .toList(),
        spline.isClosed());
  }

  /** The shape of an outline that is drawn already. */
  public static Stencil of(Outline outline) {
    List<Segment> segments = outline.segments();
    return new Stencil(
        IntStream.range(0, segments.size())
            .mapToObj(
                i ->
                    new Stroke(
                        segments.get(i),
                        outline.isLine(i) ? Node.Kind.LINE : Node.Kind.CURVE,
                        !Joins.isSmooth(
                            segments.get((i + segments.size() - 1) % segments.size()),
                            segments.get(i))))
            .toList(),
        outline.isClosed());
  }

  /** Its segments. */
  public List<Segment> segments() {
    return strokes.stream().map(Stroke::segment).toList();
  }

  /** The same kinds and joins, with other numbers. */
  public Stencil drawn(List<Segment> segments) {
    return new Stencil(
        IntStream.range(0, segments.size())
            .mapToObj(i -> strokes.get(i).drawn(segments.get(i)))
            .toList(),
        closed);
  }

  /** Its image. */
  public Stencil through(Affine map) {
    return new Stencil(strokes.stream().map(stroke -> stroke.through(map)).toList(), closed);
  }

  /**
   * The stencil turned about its middle, so that the lines that lean by under {@code slip} are
   * level or upright on average.
   */
  public Stencil straightened(double slip) {
    double lean = 0;
    double weight = 0;
    for (Stroke stroke : strokes) {
      Point chord = stroke.segment.end().minus(stroke.segment.start());
      double miss = chord.cross(Axes.nearest(chord));
      if (stroke.kind == Node.Kind.LINE
          && Math.abs(miss) < Math.min(slip, Axes.NEAR * chord.length())) {
        lean += miss * chord.length();
        weight += chord.dot(chord);
      }
    }
    Point middle =
        strokes.stream()
            .map(stroke -> stroke.segment.start())
            .reduce(Motions.ORIGIN, Point::plus)
            .times(1.0 / strokes.size());
    return weight == 0
        ? this
        : through(Motions.about(Motions.turn(Axes.swung(new Point(1, 0), lean / weight)), middle));
  }

  /**
   * The stencil with each line that leans by under {@code slip} made level or upright. Handles move
   * with their nodes.
   */
  public Stencil levelled(double slip) {
    int size = strokes.size();
    Point[] shifts = new Point[size + 1];
    Arrays.fill(shifts, Motions.ORIGIN);
    for (int i = 0; i < size; i++) {
      Point chord = strokes.get(i).segment.end().minus(strokes.get(i).segment.start());
      Point across = Axes.nearest(chord).perpendicular();
      if (strokes.get(i).kind == Node.Kind.LINE
          && Math.abs(chord.dot(across)) < Math.min(slip, Axes.NEAR * chord.length())) {
        int next = closed ? (i + 1) % size : i + 1;
        shifts[i] = shifts[i].plus(across.times(chord.dot(across) / 2));
        shifts[next] = shifts[next].minus(across.times(chord.dot(across) / 2));
      }
    }
    shifts[size] = closed ? shifts[0] : shifts[size];
    return drawn(
        IntStream.range(0, size)
            .mapToObj(
                i -> {
                  List<Point> points = strokes.get(i).segment.points();
                  return Segment.of(
                      IntStream.range(0, points.size())
                          .mapToObj(
                              k -> points.get(k).plus(shifts[2 * k < points.size() ? i : i + 1]))
                          .toList());
                })
            .toList());
  }

  Stencil reversed() {
    List<Stroke> back = new ArrayList<>();
    for (int i = strokes.size() - 1; i >= 0; i--) {
      Stroke stroke = strokes.get(i);
      back.add(
          new Stroke(
              stroke.segment.reversed(),
              stroke.kind,
              strokes.get((i + 1) % strokes.size()).corner));
    }
    return new Stencil(back, closed);
  }

  /**
   * A stencil as it lies on a track.
   *
   * @param spline its nodes, each with its position there
   * @param segments the segment after each of the spline's nodes
   */
  public record Laid(Spline spline, List<Segment> segments) {}

  /**
   * The stencil on a track that it runs along, in that track's direction and from near its start.
   */
  public Optional<Laid> on(Track track) {
    List<Point> points = new ArrayList<>(List.of(strokes.get(0).segment.start()));
    int[] pointOf = new int[strokes.size() + 1];
    for (int i = 0; i < strokes.size(); i++) {
      Cubic cubic = strokes.get(i).segment.toCubic();
      int steps =
          (int)
              Math.max(
                  FEWEST_STEPS,
                  Math.min(track.edges, cubic.start().distance(cubic.end()) / LONGEST_STEP));
      for (int k = 1; k <= steps; k++) {
        points.add(cubic.at((double) k / steps));
      }
      pointOf[i + 1] = points.size() - 1;
    }
    double[] knots = new double[points.size()];
    Arrays.setAll(
        knots, i -> i == 0 ? 0 : knots[i - 1] + points.get(i).distance(points.get(i - 1)));
    return Coupling.of(points.toArray(Point[]::new), knots, track, REACH)
        .flatMap(
            coupling -> {
              double[] at = new double[pointOf.length];
              Arrays.setAll(
                  at, i -> coupling.at[pointOf[coupling.sign > 0 ? i : pointOf.length - 1 - i]]);
              return (coupling.sign > 0 ? this : reversed()).at(at, track);
            });
  }

  private Optional<Laid> at(double[] at, Track track) {
    int size = strokes.size();
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < (closed ? size : size + 1); i++) {
      if (i < size && !(at[i + 1] - at[i] > Precision.SAME)) {
        return Optional.empty();
      }
      Node node = node(i);
      // The bound holds to the input, whose nearest point may be another than the guide's.
      double play =
          closed || i % size > 0
              ? Math.min(
                  1,
                  Math.min(at[i + 1] - at[i], i > 0 ? at[i] - at[i - 1] : at[size] - at[size - 1])
                      / 3)
              : 0;
      node.standFor(track.normal(track.nearest(node.point(), at[i] - play, at[i] + play)));
      nodes.add(node);
    }
    List<Segment> segments = new ArrayList<>(segments());
    for (int i = 0; i < size; i++) {
      draw(nodes.get(i), nodes.get((i + 1) % nodes.size()), strokes.get(i));
    }
    int first =
        nodes.indexOf(
            Collections.min(
                nodes,
                Comparator.comparingDouble(
                    node -> closed ? Math.min(node.at(), track.length - node.at()) : node.at())));
    Collections.rotate(nodes, -first);
    Collections.rotate(segments, -first);
    return Optional.of(new Laid(new Spline(track, nodes), segments));
  }

  private Node node(int i) {
    int size = strokes.size();
    Stroke before = strokes.get((i + size - 1) % size);
    Stroke after = strokes.get(i % size);
    Node node =
        new Node(
            0,
            i < size ? after.segment.start() : before.segment.end(),
            before.segment.endDirection());
    if (after.corner || (!closed && i % size == 0)) {
      node.confirmCorner();
      node.leaveAlong(after.segment.startDirection());
    } else {
      node.hold(
          Axes.onAxisIfExact(
              before.kind == Node.Kind.LINE ? node.in() : after.segment.startDirection()));
    }
    if (node.isCorner() || before.kind != Node.Kind.CURVE || after.kind != Node.Kind.CURVE) {
      node.fix();
    }
    node.keep();
    return node;
  }

  private static void draw(Node from, Node to, Stroke stroke) {
    Cubic cubic = stroke.segment.toCubic();
    if (stroke.kind == Node.Kind.LINE) {
      from.straighten(to);
      return;
    }
    from.drawSolved(
        to,
        new Handles(
            cubic.start().distance(cubic.control1()), cubic.end().distance(cubic.control2())));
    if (stroke.kind == Node.Kind.CURVE) {
      from.freeSegment();
    }
  }
}
