package org.svgrefit.internal.fit.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Ellipse;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.PointArray;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.RingStart;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;

/**
 * A fitted shape apart from any track, to be laid on each outline that has that shape.
 *
 * @param elements its segments in order
 * @param closed whether it is a ring
 */
public record Template(List<Element> elements, boolean closed) {
  /** The fewest steps along a segment, and the longest. */
  private static final int MIN_STEPS = 4;

  private static final double LONGEST_STEP = 12;

  /**
   * One segment.
   *
   * @param segment its shape
   * @param kind how it was fitted
   * @param conic the circle or the ellipse that it is part of, if any
   * @param corner whether it starts at a corner
   */
  public record Element(Segment segment, Node.Kind kind, @Nullable Ellipse conic, boolean corner) {
    Element through(Affine map) {
      return new Element(
          Segment.of(segment.points().stream().map(map::apply).toList()),
          kind,
          conic == null ? null : conic.through(map),
          corner);
    }

    Element drawn(Segment other) {
      return new Element(other, kind, conic, corner);
    }
  }

  /** The shape of a fitted spline. */
  public static Template of(Spline spline) {
    List<Element> elements = new ArrayList<>();
    for (Node node : spline.starts()) {
      Node end = node.next();
      Segment segment =
          node.kind() == Node.Kind.LINE ? new Line(node.point(), end.point()) : node.cubicTo(end);
      elements.add(new Element(segment, node.kind(), node.conic(), node.isCorner()));
    }
    return new Template(elements, spline.isClosed());
  }

  /**
   * The shape of an outline that is drawn already, given the conic of each segment that has one.
   */
  public static Template of(Outline outline, Function<Segment, Optional<Ellipse>> conics) {
    List<Segment> segments = outline.segments();
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      Segment before = segments.get((i + segments.size() - 1) % segments.size());
      Ellipse conic = conics.apply(segments.get(i)).orElse(null);
      Node.Kind kind =
          outline.isLine(i)
              ? Node.Kind.LINE
              : conic == null ? Node.Kind.CUBIC : Node.Kind.FINAL_CUBIC;
      elements.add(
          new Element(segments.get(i), kind, conic, !Joins.isSmooth(before, segments.get(i))));
    }
    return new Template(elements, outline.isClosed());
  }

  /** Its segments. */
  public List<Segment> segments() {
    return elements.stream().map(Element::segment).toList();
  }

  /** The same kinds and joins, with other numbers. */
  public Template drawn(List<Segment> segments) {
    return new Template(
        IntStream.range(0, segments.size())
            .mapToObj(i -> elements.get(i).drawn(segments.get(i)))
            .toList(),
        closed);
  }

  /** Its image. */
  public Template through(Affine map) {
    return new Template(elements.stream().map(element -> element.through(map)).toList(), closed);
  }

  /**
   * The template with each line that leans by under {@code slip} made level or upright. Handles
   * move with their nodes.
   */
  public Template levelled(double slip) {
    int size = elements.size();
    Point[] shifts = new Point[size + 1];
    Arrays.fill(shifts, Isometries.ORIGIN);
    for (int i = 0; i < size; i++) {
      Point chord = elements.get(i).segment.chord();
      Point across = Axes.nearest(chord).perpendicular();
      if (elements.get(i).kind == Node.Kind.LINE
          && Math.abs(chord.dot(across)) < Math.min(slip, Axes.NEAR * chord.length())) {
        int next = closed ? (i + 1) % size : i + 1;
        shifts[i] = shifts[i].plus(across.times(chord.dot(across) / 2));
        shifts[next] = shifts[next].minus(across.times(chord.dot(across) / 2));
      }
    }
    shifts[size] = closed ? shifts[0] : shifts[size];
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<Point> points = new ArrayList<>(elements.get(i).segment.points());
      for (int k = 0; k < points.size(); k++) {
        points.set(k, points.get(k).plus(shifts[2 * k < points.size() ? i : i + 1]));
      }
      segments.add(Segment.of(points));
    }
    return drawn(segments);
  }

  Template reversed() {
    List<Element> back = new ArrayList<>();
    for (int i = elements.size() - 1; i >= 0; i--) {
      Element element = elements.get(i);
      back.add(
          new Element(
              element.segment.reversed(),
              element.kind,
              element.conic,
              elements.get((i + 1) % elements.size()).corner));
    }
    return new Template(back, closed);
  }

  /**
   * A template as it lies on a track.
   *
   * @param spline its nodes, each with its position there
   * @param segments the segment after each of the spline's nodes
   */
  public record Laid(Spline spline, List<Segment> segments) {}

  /** The template on a track that it runs along, in its direction and from near its start. */
  public Optional<Laid> on(Track track) {
    List<Point> points = new ArrayList<>(List.of(elements.get(0).segment.start()));
    int[] pointOf = new int[elements.size() + 1];
    for (int i = 0; i < elements.size(); i++) {
      Cubic cubic = elements.get(i).segment.toCubic();
      int steps =
          (int)
              Math.max(
                  MIN_STEPS,
                  Math.min(track.edges, cubic.start().distance(cubic.end()) / LONGEST_STEP));
      for (int k = 1; k <= steps; k++) {
        points.add(cubic.at((double) k / steps));
      }
      pointOf[i + 1] = points.size() - 1;
    }
    double[] knots = new double[points.size()];
    Arrays.setAll(
        knots, i -> i == 0 ? 0 : knots[i - 1] + points.get(i).distance(points.get(i - 1)));
    return PointPairing.of(PointArray.of(points), knots, track, PointPairing.APART)
        .flatMap(
            pairing -> {
              double[] at = new double[pointOf.length];
              Arrays.setAll(
                  at, i -> pairing.at[pointOf[pairing.sign > 0 ? i : pointOf.length - 1 - i]]);
              return (pairing.sign > 0 ? this : reversed()).at(at, track);
            });
  }

  private Optional<Laid> at(double[] at, Track track) {
    int size = elements.size();
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < (closed ? size : size + 1); i++) {
      if (i < size && !(at[i + 1] - at[i] > Precision.SAME)) {
        return Optional.empty();
      }
      Node node = node(i);
      // The bound holds to the input, whose nearest point may be another than the guide's.
      double before = i > 0 ? at[i] - at[i - 1] : at[size] - at[size - 1];
      double play =
          closed || i % size > 0 ? Math.min(1, Math.min(at[i + 1] - at[i], before) / 3) : 0;
      node.standFor(track.normal(track.nearest(node.point(), at[i] - play, at[i] + play)));
      nodes.add(node);
    }
    List<Segment> segments = new ArrayList<>(segments());
    for (int i = 0; i < size; i++) {
      draw(nodes.get(i), nodes.get((i + 1) % nodes.size()), elements.get(i));
    }
    int first = RingStart.nearest(nodes, track);
    Collections.rotate(nodes, -first);
    Collections.rotate(segments, -first);
    return Optional.of(new Laid(new Spline(track, nodes), segments));
  }

  private Node node(int i) {
    int size = elements.size();
    Element before = elements.get((i + size - 1) % size);
    Element after = elements.get(i % size);
    Node node =
        new Node(
            0,
            i < size ? after.segment.start() : before.segment.end(),
            before.segment.endDirection());
    if (after.corner || (!closed && i % size == 0)) {
      node.confirmCorner();
      node.setOut(after.segment.startDirection(), 0);
    } else {
      node.hold(
          Axes.onAxisIfExact(
              before.kind == Node.Kind.LINE ? node.in() : after.segment.startDirection()));
    }
    if (node.isCorner() || before.kind != Node.Kind.CUBIC || after.kind != Node.Kind.CUBIC) {
      node.fix();
    }
    node.keep();
    return node;
  }

  private static void draw(Node from, Node to, Element element) {
    Cubic cubic = element.segment.toCubic();
    if (element.kind == Node.Kind.LINE) {
      from.straighten(to);
      return;
    }
    from.drawFinal(to, Handles.of(cubic), element.conic);
    if (element.kind == Node.Kind.CUBIC) {
      from.freeSegment();
    }
  }
}
