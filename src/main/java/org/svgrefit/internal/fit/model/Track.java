package org.svgrefit.internal.fit.model;

import org.svgrefit.geometry.Point;

/**
 * The polyline that a fit follows, addressed by position: the distance along its guide.
 *
 * <p>On a ring, positions and vertex indexes run on past both ends and wrap. On an open track they
 * are clamped.
 */
public final class Track {
  /** A vertex that a wall has moved is still given this much room. */
  private static final double LEAST_LIMIT = 0.05;

  public final Vertices vertices;
  public final boolean ring;
  public final int edges;
  public final double length;

  /** For each vertex, how far the rounded curve may stray from it. */
  public final float[] limit;

  /** For each vertex, how far the curve may stray before rounding. Tightening lowers it. */
  public final float[] slack;

  private final double[] positions;
  private final ArcLengthIndex ruler;

  /** The slack starts at a {@code share} of the limit; the rest is left for rounding. */
  public Track(Vertices vertices, double share) {
    this.vertices = vertices;
    ring = vertices.ring;
    edges = vertices.count - 1;
    positions = new double[edges + 1];
    limit = new float[edges + 1];
    slack = new float[edges + 1];
    for (int i = 0; i <= edges; i++) {
      positions[i] =
          i == 0 ? 0 : positions[i - 1] + vertices.guide(i).distance(vertices.guide(i - 1));
      double moved =
          vertices.x == vertices.inputX ? 0 : vertices.held(i).distance(vertices.input(i));
      double room = Math.max(LEAST_LIMIT, moved <= 1 ? 1 - moved : Math.min(1, moved / 3));
      double spent = vertices.error + 2 * Precision.SAME;
      limit[i] = (float) (room - spent);
      slack[i] = (float) (limit[i] * share);
    }
    length = positions[edges];
    ruler = new ArcLengthIndex(positions, edges + 1);
  }

  private Track(Track other, float[] slack) {
    vertices = other.vertices;
    ring = other.ring;
    edges = other.edges;
    positions = other.positions;
    ruler = other.ruler;
    length = other.length;
    limit = other.limit;
    this.slack = slack;
  }

  /** The same track with a slack of at most this. */
  public Track narrowed(double most) {
    float[] less = slack.clone();
    for (int i = 0; i <= edges; i++) {
      less[i] = (float) Math.min(less[i], most);
    }
    return new Track(this, less);
  }

  /** The guide's signed turn at a position, seen from this far before and after it. */
  public double turnOver(double position, double reach) {
    double within = ring ? Math.min(reach, length / 4) : reach;
    Point here = guide(position);
    return here.minus(guide(position - within)).turnTo(guide(position + within).minus(here));
  }

  /** The array index of a vertex. */
  public int wrap(int vertex) {
    if (vertex >= 0 && vertex < edges) {
      return vertex;
    }
    return ring ? Math.floorMod(vertex, edges) : vertex < 0 ? 0 : edges;
  }

  public double position(int vertex) {
    if (vertex >= 0 && vertex <= edges) {
      return positions[vertex];
    }
    return positions[wrap(vertex)] + (ring ? Math.floorDiv(vertex, edges) * length : 0);
  }

  /** The last vertex at or before a position; on an open track, never the very last. */
  public int edgeAt(double position) {
    if (ring && (position < 0 || position >= length)) {
      double laps = Math.floor(position / length);
      return ((int) laps) * edges + search(position - laps * length);
    }
    return search(position);
  }

  /** The edge at a position within one lap. */
  private int search(double position) {
    return Math.max(0, Math.min(edges, ruler.upTo(position)) - 1);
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
    return between(vertices.x, vertices.y, position);
  }

  public Point guide(double position) {
    return between(vertices.guideX, vertices.guideY, position);
  }

  public Point between(double[] x, double[] y, double position) {
    int edge = edgeAt(position);
    int i = wrap(edge);
    double share =
        (position - (i == edge ? positions[i] : position(edge)))
            / (positions[i + 1] - positions[i]);
    share = share < 0 ? 0 : share > 1 ? 1 : share;
    return new Point(x[i] + (x[i + 1] - x[i]) * share, y[i] + (y[i + 1] - y[i]) * share);
  }

  public Point guideVertex(int vertex) {
    return vertices.guide(wrap(vertex));
  }

  public double edgeLength(int edge) {
    return position(edge + 1) - position(edge);
  }

  /** The guide's direction, smoothed over {@code radius} on both sides. */
  public Point direction(double position, double radius) {
    Point chord = guide(position + radius).minus(guide(position - radius));
    int edge = edgeAt(position);
    return (chord.length() > Precision.SAME
            ? chord
            : guideVertex(edge + 1).minus(guideVertex(edge)))
        .unit();
  }

  /** The guide's signed turn at a vertex, in radians; zero at the ends of an open track. */
  public double turn(int vertex) {
    Point here = guideVertex(vertex);
    return here.minus(guideVertex(vertex - 1)).turnTo(guideVertex(vertex + 1).minus(here));
  }

  public double slackAt(double position) {
    int i = wrap(edgeAt(position));
    return Math.min(slack[i], slack[i + 1]);
  }

  /** Lowers the slack on the edges between two positions to at most this. */
  public void tighten(double from, double to, double most) {
    int first = vertexAfter(from) - 1;
    int last = Math.min(vertexBefore(to) + 1, ring ? first + edges - 1 : edges);
    for (int vertex = first; vertex <= last; vertex++) {
      slack[wrap(vertex)] = Math.min(slack[wrap(vertex)], (float) most);
    }
    if (ring) {
      slack[edges] = slack[0];
    }
  }

  /**
   * Lets the rounded curve stray no further than this from a vertex, and the unrounded one a share
   * of that.
   */
  public void narrow(int vertex, float room, float share) {
    slack[vertex] = Math.min(slack[vertex], share * room);
    limit[vertex] = Math.min(limit[vertex], room);
  }

  /** The same place on a ring, as a position from 0 up to its length. */
  public double normal(double position) {
    return ring ? position - Math.floor(position / length) * length : position;
  }

  /** How far it is from one position forward to another; on a ring, up to a whole lap. */
  public double span(double from, double to) {
    double span = normal(to - from);
    return ring && span < Precision.SAME / 4 ? length : span;
  }

  /** The position between two others whose point is nearest to a target. */
  public double nearest(Point target, double from, double to) {
    double[] x = vertices.x;
    double[] y = vertices.y;
    int first = edgeAt(from);
    int best = first;
    double bestShare = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int edge = first, last = edgeAt(to), i = wrap(first);
        edge <= last;
        edge++, i = i + 1 == edges ? 0 : i + 1) {
      double alongX = x[i + 1] - x[i];
      double alongY = y[i + 1] - y[i];
      double awayX = target.x() - x[i];
      double awayY = target.y() - y[i];
      double ahead = awayX * alongX + awayY * alongY;
      double square = alongX * alongX + alongY * alongY;
      double share = ahead <= 0 ? 0 : ahead >= square ? 1 : ahead / square;
      awayX -= share * alongX;
      awayY -= share * alongY;
      if (awayX * awayX + awayY * awayY < least) {
        least = awayX * awayX + awayY * awayY;
        best = edge;
        bestShare = share;
      }
    }
    return Math.max(from, Math.min(to, position(best) + bestShare * edgeLength(best)));
  }

  /** Lowers the slack at one vertex to at most this. */
  public void tightenAt(int vertex, float most) {
    slack[vertex] = Math.min(slack[vertex], most);
  }

  /** The signed area within a ring's guide. */
  public double area() {
    double twice = 0;
    for (int i = 0; i < edges; i++) {
      twice += vertices.guide(i).cross(vertices.guide(i + 1));
    }
    return twice / 2;
  }
}
