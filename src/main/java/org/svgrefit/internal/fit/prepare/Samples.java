package org.svgrefit.internal.fit.prepare;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.ArcLengthIndex;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;

/**
 * The points of a track that a drawing must explain, in order, each with its say. A weight times a
 * squared distance is a cost in numbers: what it would take to describe the drawing with one number
 * more.
 *
 * <p>On a ring, indexes run on past both ends and wrap, as positions do.
 */
public final class Samples {
  /** One number is worth this many squared sigmas. */
  private static final double PRICE = 11;

  /** In sigmas: vertices this near a chord are not observed one by one. */
  private static final double THINNING = 0.3;

  /** Where the vertices are the data, the edges between have this share of the say. */
  private static final double EDGE_SHARE = 0.2;

  /** Along a chord, points lie a grain apart, or this share of their distance from its ends. */
  private static final double SPREAD = 0.25;

  /** The share of the slack that an observation allows, since the bound also holds between them. */
  private static final double ROOM = 0.97;

  /**
   * A picture's error is alike all along a flat, so one chord says no more than this many grains.
   */
  private static final double MOST_GRAINS = 14;

  /** No more vertices than this in one grain count, however they crowd. */
  private static final double CROWDED = 4;

  /** Two turns are alike where the smaller is this share of the larger. */
  private static final double ALIKE = 0.7;

  /** A polygon that turns more than this at a vertex is meant as a polygon. */
  private static final double COARSEST = Math.toRadians(25);

  public final Track track;
  public int count;
  public double[] x = new double[16];
  public double[] y = new double[16];
  public double[] weight = new double[16];

  /** How far the drawing may lie from each point. */
  public double[] room = new double[16];

  private double[] at = new double[16];
  private final Noise noise;

  /** Null until it is needed, and again after each addition. */
  private @Nullable ArcLengthIndex ruler;

  /** The weight of one grain of the outline. */
  public final double unit;

  private Samples(Track track, Noise noise) {
    this.track = track;
    this.noise = noise;
    unit = 1 / (PRICE * noise.sigma() * noise.sigma());
  }

  /** An empty list for a track. */
  public static Samples none(PreparedOutline input) {
    return new Samples(input.track(), input.noise());
  }

  /** Observes a track: at the vertices that shape it, and along the chords between those. */
  public static Samples of(PreparedOutline input) {
    Track track = input.track();
    Samples observations = new Samples(track, input.noise());
    double carried = 0;
    for (int first = 0, last; first < track.edges; first = last) {
      last = observations.chordEnd(first);
      carried = observations.addChord(first, last, carried);
    }
    if (track.ring) {
      observations.weight[0] += carried;
    } else {
      observations.add(track.length, carried);
    }
    return observations;
  }

  /** The last vertex to which a chord passes all between closely, and in order. */
  private int chordEnd(int first) {
    double band =
        noise.source() == Noise.Source.STAIRCASE ? Precision.SAME : THINNING * noise.sigma();
    Point origin = track.vertices.held(first);
    Point axis = track.vertices.held(first + 1).minus(origin).unit();
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double reached = 0;
    for (int i = first + 1; i <= track.edges; i++) {
      Point point = track.vertices.held(i).minus(origin);
      double along = axis.dot(point);
      double slope = axis.cross(point) / along;
      if (!(along > reached && slope >= low && slope <= high)) {
        return Math.max(first + 1, i - 1);
      }
      reached = along;
      low = Math.max(low, slope - band / along);
      high = Math.min(high, slope + band / along);
    }
    return track.edges;
  }

  /** Adds a chord's start and inner points, and returns the weight that it leaves to its end. */
  private double addChord(int first, int last, double carried) {
    Point start = track.vertices.held(first);
    double length = start.distance(track.vertices.held(last));
    double grain = noise.grain();
    double ends =
        switch (noise.source()) {
          case STAIRCASE -> 0;
          case TRACER -> Math.min(length / grain, 1) / 4;
          case EXACT, SCATTER, CONTOUR -> 1 - EDGE_SHARE;
        };
    double total =
        noise.source() == Noise.Source.STAIRCASE || noise.source() == Noise.Source.TRACER
            ? length / grain / (1 + length / grain / MOST_GRAINS)
            : Math.max(
                Math.min(last - first, 1 + CROWDED * length / grain),
                ends + EDGE_SHARE * length / grain);
    add(track.position(first), carried + unit * ends / 2);
    double sag =
        noise.source() == Noise.Source.EXACT || noise.source() == Noise.Source.SCATTER
            ? sag(track.position(first), track.position(last)) / noise.sigma()
            : 0;
    int vertex = first;
    for (double done = 0, cell; done < length * (1 - 1e-9); done += cell) {
      cell = grain * Math.max(1, Math.floor(SPREAD * Math.min(done, length - done) / grain));
      cell = length - done < 1.5 * cell ? length - done : cell;
      double middle = done + cell / 2;
      while (vertex + 1 < last && start.distance(track.vertices.held(vertex + 1)) < middle) {
        vertex++;
      }
      double before = start.distance(track.vertices.held(vertex));
      double share = (middle - before) / (start.distance(track.vertices.held(vertex + 1)) - before);
      add(
          track.position(vertex) + share * track.edgeLength(vertex),
          unit * (total - ends) / (1 + sag * sag * Math.max(1, total)) * cell / length);
    }
    return unit * ends / 2;
  }

  /**
   * How far a chord lies inside the curve through its ends, l·θ/8, if it is one of a row of facets
   * that turn alike and that the bound allows a curve for; or zero.
   */
  private double sag(double from, double to) {
    double length = to - from;
    double before = track.turnOver(from, length);
    double after = track.turnOver(to, length);
    double turn =
        likeness(before, after) > ALIKE
                || likeness(after, track.turnOver(to + length, length)) > ALIKE
            ? after
            : likeness(before, track.turnOver(from - length, length)) > ALIKE ? before : 0;
    double sag = length * Math.abs(turn) / 8;
    return Math.abs(turn) < COARSEST && sag < 2 ? sag : 0;
  }

  private static double likeness(double one, double other) {
    return one * other > 0 ? Math.min(one / other, other / one) : 0;
  }

  private void add(double position, double weight) {
    add(position, track.point(position), weight, roomAt(position));
  }

  /** An empty list for the same track. */
  public Samples emptied() {
    return new Samples(track, noise);
  }

  /** Adds an observation after all the others. */
  public void add(double position, Point point, double weight, double allowed) {
    if (count == at.length) {
      at = Arrays.copyOf(at, 2 * count);
      x = Arrays.copyOf(x, 2 * count);
      y = Arrays.copyOf(y, 2 * count);
      this.weight = Arrays.copyOf(this.weight, 2 * count);
      room = Arrays.copyOf(room, 2 * count);
    }
    ruler = null;
    at[count] = position;
    x[count] = point.x();
    y[count] = point.y();
    this.weight[count] = weight;
    room[count++] = allowed;
  }

  /** An observation's place. */
  public Point point(int index) {
    return new Point(x[wrap(index)], y[wrap(index)]);
  }

  /**
   * The weight of a corner's distance from the track. Noise blunts corners, but exact data has
   * them.
   */
  public double cornerWeight() {
    return noise.source() == Noise.Source.EXACT ? unit : 0;
  }

  /** How far the drawing may lie from the track at a position. */
  public double roomAt(double position) {
    return ROOM * track.slackAt(position);
  }

  /** The array index of an observation. */
  public int wrap(int index) {
    return index >= 0 && index < count
        ? index
        : index >= count && index < 2 * count ? index - count : Math.floorMod(index, count);
  }

  /** An observation's position on the track. */
  public double at(int index) {
    return index >= 0 && index < count
        ? at[index]
        : at[wrap(index)] + Math.floorDiv(index, count) * track.length;
  }

  /** The first observation at or after a position. */
  public int from(double position) {
    int laps =
        track.ring && (position < 0 || position >= track.length)
            ? (int) Math.floor(position / track.length)
            : 0;
    if (ruler == null) {
      ruler = new ArcLengthIndex(at, count);
    }
    return laps * count + ruler.upTo(position - laps * track.length - Precision.SAME / 8);
  }
}
