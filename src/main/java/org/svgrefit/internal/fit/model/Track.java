package org.svgrefit.internal.fit.model;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToDoubleFunction;
import org.svgrefit.geometry.Point;

/**
 * The polyline that a fit follows, addressed by position: the distance along its guide.
 *
 * <p>On a ring, positions and vertex indexes run on past both ends and wrap. On an open track they
 * are clamped.
 */
public final class Track {
  /** The least distance that a fit is ever asked to keep to. Below it, the input stays. */
  public static final double LEAST_SLACK = 0.05;

  public final Vertices vertices;
  public final boolean ring;
  public final int edges;
  public final double length;

  /** For each vertex, how far the rounded curve may stray from it. */
  private final float[] limit;

  /** For each vertex, how far the curve may stray before rounding. */
  private final float[] slack;

  private final double[] positions;
  private final ArcLengthIndex index;

  /** The solver steps spent on this outline, on this track and those derived from it. */
  public final LongAdder solverSteps;

  /** The slack starts at a {@code share} of the limit; the rest is left for rounding. */
  public Track(Vertices vertices, double share) {
    this(vertices, share, new LongAdder());
  }

  private Track(Vertices vertices, double share, LongAdder solverSteps) {
    this.vertices = vertices;
    this.solverSteps = solverSteps;
    ring = vertices.ring;
    edges = vertices.count() - 1;
    positions = new double[edges + 1];
    limit = new float[edges + 1];
    slack = new float[edges + 1];
    double spent = vertices.error + 2 * Precision.SAME;
    for (int i = 0; i <= edges; i++) {
      positions[i] =
          i == 0 ? 0 : positions[i - 1] + vertices.guide.distance(i, vertices.guide, i - 1);
      double moved = vertices.held.distance(i, vertices.input, i);
      double room = moved <= 1 ? 1 - moved : Math.min(1, moved / 3);
      limit[i] = (float) ((room > LEAST_SLACK ? room : LEAST_SLACK) - spent);
      slack[i] = (float) (limit[i] * share);
    }
    length = positions[edges];
    index = new ArcLengthIndex(positions, edges + 1);
  }

  private Track(Track other, float[] limit) {
    vertices = other.vertices;
    solverSteps = other.solverSteps;
    ring = other.ring;
    edges = other.edges;
    positions = other.positions;
    index = other.index;
    length = other.length;
    this.limit = limit;
    slack = other.slack.clone();
  }

  /** A track of other vertices for the same outline, with a slack for each vertex. */
  public Track derived(Vertices others, IntToDoubleFunction slackOfVertex) {
    Track derived = new Track(others, 1, solverSteps);
    for (int i = 0; i <= derived.edges; i++) {
      derived.slack[i] = (float) slackOfVertex.applyAsDouble(i);
    }
    return derived;
  }

  /** The same track with a slack of at most {@code maxSlack}. */
  public Track narrowed(double maxSlack) {
    Track narrowed = new Track(this, limit);
    narrowed.lower(0, edges, maxSlack);
    return narrowed;
  }

  /** The same track with a lower limit at some vertices, and a {@code share} of it as slack. */
  public Track limited(IntToDoubleFunction maxLimit, double share) {
    Track limited = new Track(this, limit.clone());
    for (int i = 0; i <= edges; i++) {
      double most = maxLimit.applyAsDouble(i);
      limited.limit[i] = (float) Math.min(limit[i], most);
      limited.slack[i] = (float) Math.min(slack[i], share * most);
    }
    return limited;
  }

  /** A stretch between two positions, and the most slack that it may keep. */
  public record Tightening(double from, double to, double maxSlack) {}

  /** The same track with less slack on the edges of some stretches. */
  public Track tightened(List<Tightening> stretches) {
    Track tightened = new Track(this, limit);
    for (Tightening stretch : stretches) {
      tightened.lower(
          vertexAfter(stretch.from) - 1, vertexBefore(stretch.to) + 1, stretch.maxSlack);
    }
    return tightened;
  }

  private void lower(int first, int last, double maxSlack) {
    for (int vertex = first; vertex <= last; vertex++) {
      slack[wrap(vertex)] = Math.min(slack[wrap(vertex)], (float) maxSlack);
    }
    slack[edges] = ring ? slack[0] : slack[edges];
  }

  /** The slack at a vertex, by its array index. */
  public double slack(int vertex) {
    return slack[vertex];
  }

  /** The slack along an edge, by its array index. */
  public double edgeSlack(int edge) {
    return slack[edge] < slack[edge + 1] ? slack[edge] : slack[edge + 1];
  }

  /** The limit along an edge, by its array index. */
  public double edgeLimit(int edge) {
    return limit[edge] < limit[edge + 1] ? limit[edge] : limit[edge + 1];
  }

  public double slackAt(double position) {
    return edgeSlack(wrap(edgeAt(position)));
  }

  /** The array index of a vertex. */
  public int wrap(int vertex) {
    return vertex >= 0 && vertex < edges ? vertex : wrapOuter(vertex);
  }

  private int wrapOuter(int vertex) {
    return ring ? Math.floorMod(vertex, edges) : vertex < 0 ? 0 : edges;
  }

  public double position(int vertex) {
    return vertex >= 0 && vertex <= edges ? positions[vertex] : outerPosition(vertex);
  }

  private double outerPosition(int vertex) {
    return positions[wrap(vertex)] + (ring ? Math.floorDiv(vertex, edges) * length : 0);
  }

  /** The last vertex at or before a position; on an open track, never the very last. */
  public int edgeAt(double position) {
    int laps = laps(position);
    int after = index.upTo(position - laps * length);
    return laps * edges + (after > edges ? edges - 1 : after > 0 ? after - 1 : 0);
  }

  /** How many whole laps of a ring lie before a position. */
  public int laps(double position) {
    if (!ring || (position >= 0 && position < length)) {
      return 0;
    }
    int laps = (int) (position / length);
    // Just before a lap's end, the position within that lap may round up to its whole length.
    return laps * length > position && position - (laps - 1) * length < length ? laps - 1 : laps;
  }

  /** The first vertex that lies clearly after a position. */
  public int vertexAfter(double position) {
    return edgeAt(position + Precision.SAME / 4) + 1;
  }

  /** The last vertex that lies clearly before a position. */
  public int vertexBefore(double position) {
    return edgeAt(position - Precision.SAME / 4);
  }

  /** The point that the bound holds the curve to. */
  public Point point(double position) {
    return interpolate(vertices.held, position);
  }

  public Point guide(double position) {
    return interpolate(vertices.guide, position);
  }

  /** The point at a position, on one of the three polylines of its vertices. */
  public Point interpolate(PointArray points, double position) {
    int edge = edgeAt(position);
    int i = wrap(edge);
    double share = (position - position(edge)) / (positions[i + 1] - positions[i]);
    share = share < 0 ? 0 : share > 1 ? 1 : share;
    return new Point(points.x(i, share), points.y(i, share));
  }

  /** The guide's points at some rising positions, from 0 to its length. */
  public PointArray guides(double[] at) {
    PointArray points = new PointArray(at.length);
    for (int k = 0, i = 0; k < at.length; k++) {
      while (i + 1 < edges && positions[i + 1] <= at[k]) {
        i++;
      }
      double share = (at[k] - positions[i]) / (positions[i + 1] - positions[i]);
      points.set(k, vertices.guide.x(i, share), vertices.guide.y(i, share));
    }
    return points;
  }

  public Point guideVertex(int vertex) {
    return vertices.guide(wrap(vertex));
  }

  public double edgeLength(int edge) {
    return edge >= 0 && edge < edges
        ? positions[edge + 1] - positions[edge]
        : position(edge + 1) - position(edge);
  }

  /** The guide's direction, smoothed over {@code radius} on both sides. */
  public Point direction(double position, double radius) {
    Point chord = guide(position + radius).minus(guide(position - radius));
    if (chord.length() > Precision.SAME) {
      return chord.unit();
    }
    int edge = edgeAt(position);
    return guideVertex(edge + 1).minus(guideVertex(edge)).unit();
  }

  /** The guide's signed turn at a vertex, in radians; zero at the ends of an open track. */
  public double turn(int vertex) {
    Point here = guideVertex(vertex);
    return here.minus(guideVertex(vertex - 1)).turnTo(guideVertex(vertex + 1).minus(here));
  }

  /** The guide's signed turn at a position, seen from {@code reach} before and after it. */
  public double turnOver(double position, double reach) {
    double within = ring && reach > length / 4 ? length / 4 : reach;
    Point here = guide(position);
    return here.minus(guide(position - within)).turnTo(guide(position + within).minus(here));
  }

  /** How far the shorter edge at a vertex lies from an arc that turns as the vertex does. */
  public double sagitta(int vertex) {
    return Handles.sagitta(Math.min(edgeLength(vertex - 1), edgeLength(vertex)), turn(vertex));
  }

  /** How far the guide at a vertex lies from a cubic through its points 1 and 2 steps each side. */
  public double wander(int vertex, double step) {
    double at = position(vertex);
    Point near = guide(at - step).plus(guide(at + step));
    Point far = guide(at - 2 * step).plus(guide(at + 2 * step));
    Point miss = near.times(4).minus(far).times(1.0 / 6).minus(guide(at));
    return Math.abs(miss.cross(direction(at, 2 * step)));
  }

  /** The same place on a ring, as a position from 0 up to its length. */
  public double normal(double position) {
    double within = position - laps(position) * length;
    return ring && within < 0 ? 0 : within;
  }

  /** How far it is from one position forward to another; on a ring, up to a whole lap. */
  public double span(double from, double to) {
    double span = normal(to - from);
    return ring && span < Precision.SAME / 4 ? length : span;
  }

  /** The position between two others whose point is nearest to a target. */
  public double nearest(Point target, double from, double to) {
    PointArray points = vertices.held;
    int edge = edgeAt(from);
    double start = position(edge);
    double best = start;
    double least = Double.POSITIVE_INFINITY;
    int i = wrap(edge);
    do {
      double alongX = points.x(i + 1) - points.x(i);
      double alongY = points.y(i + 1) - points.y(i);
      double awayX = target.x() - points.x(i);
      double awayY = target.y() - points.y(i);
      double ahead = awayX * alongX + awayY * alongY;
      double square = alongX * alongX + alongY * alongY;
      double share = ahead <= 0 ? 0 : ahead >= square ? 1 : ahead / square;
      double edgeLength = positions[i + 1] - positions[i];
      awayX -= share * alongX;
      awayY -= share * alongY;
      if (awayX * awayX + awayY * awayY < least) {
        least = awayX * awayX + awayY * awayY;
        best = start + share * edgeLength;
      }
      start += edgeLength;
      i = ring && i + 1 == edges ? 0 : i + 1;
    } while (start <= to && i < edges);
    return best < from ? from : best > to ? to : best;
  }
}
