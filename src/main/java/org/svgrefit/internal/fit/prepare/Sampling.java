package org.svgrefit.internal.fit.prepare;

import java.util.Arrays;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.PointArray;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.model.Track;

/**
 * Chooses the samples that a drawing must explain: the vertices that shape a track, and points
 * along the chords between those. A weight times a squared distance is a cost, in the units of the
 * price list.
 */
public final class Sampling {
  /** Distance from a chord within which vertices are not sampled singly, in sigmas. */
  private static final double THINNING = 0.3;

  /** The edges' share of the weight, where the vertices are the data. */
  private static final double EDGE_SHARE = 0.2;

  /** Spacing of samples along a chord, as a share of the distance from its ends. */
  private static final double SPREAD = 0.25;

  /** The share of the slack that a sample allows, since the bound also holds between them. */
  private static final double SLACK_SHARE = 0.97;

  /** Largest weight of a chord, in grains. A picture's error is alike all along a flat. */
  private static final double MAX_GRAINS = 17;

  /** No more vertices than this in one grain count, however they crowd. */
  private static final double CROWDED = 4;

  /** Least ratio of two turns that are alike. */
  private static final double ALIKE = 0.7;

  /** The variance that is left in a staircase's riser, as a share of a flat's. */
  private static final double RISER = 0.125;

  /** In a tracer's curves, a sample's weight grows by this for each radian of {@link Winding}. */
  private static final double WINDING_WEIGHT = 0.8;

  private final Track track;
  private final Noise noise;
  private final Frame frame;

  /** A tracer's curves bend a little all along, and so have no flats. */
  private final boolean tracedCurves;

  /** The points to sample: the guide of a trace whose bias it corrects, or else the track. */
  private final PointArray points;

  /** For each edge of a staircase, the number of edges in its straight run of the guide. */
  private final int[] runEdges;

  /** A riser's variance in squared sigmas: at least that of rounding to the output's grid. */
  private final double riser;

  private final Samples samples;

  private Sampling(PreparedOutline input) {
    track = input.track();
    noise = input.noise();
    samples = new Samples(track);
    points =
        noise.source().isRaster() && !noise.has(SourceModel.Form.STEPS)
            ? track.vertices.guide
            : track.vertices.held;
    tracedCurves = noise.has(SourceModel.Form.CURVES);
    frame = input.frame();
    double step = input.grid().step() / noise.sigma();
    riser = Math.max(RISER, step * step / 12);
    runEdges = new int[noise.has(SourceModel.Form.STEPS) ? track.edges : 0];
    for (int first = 0, last; first < runEdges.length; first = last) {
      last = chordEnd(track.vertices.guide, first);
      Arrays.fill(runEdges, first, last, last - first);
    }
  }

  /** The samples of a whole track. */
  public static Samples of(PreparedOutline input) {
    Sampling sampling = new Sampling(input);
    Track track = input.track();
    double carried = 0;
    for (int first = 0, last; first < track.edges; first = last) {
      last = sampling.chordEnd(sampling.points, first);
      carried = sampling.addChord(first, last, carried);
    }
    if (track.ring) {
      sampling.samples.setWeight(0, sampling.samples.weight(0) + carried);
    } else {
      sampling.add(track.edges - 1, 1, carried);
    }
    return sampling.samples;
  }

  /** How far a drawing may lie from the track at a position. */
  public static double maxDistanceAt(Track track, double position) {
    return SLACK_SHARE * track.slackAt(position);
  }

  /** The last vertex to which a chord passes all between closely, and in order. */
  private int chordEnd(PointArray points, int first) {
    double band = noise.has(SourceModel.Form.STEPS) ? Precision.SAME : THINNING * noise.sigma();
    Point origin = points.get(first);
    Point axis = points.get(first + 1).minus(origin).unit();
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double reached = 0;
    for (int i = first + 1; i <= track.edges; i++) {
      double x = points.x(i) - origin.x();
      double y = points.y(i) - origin.y();
      double along = axis.x() * x + axis.y() * y;
      double slope = (axis.x() * y - axis.y() * x) / along;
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
    Point start = points.get(first);
    double length = start.distance(points.get(last));
    double grain = noise.grain();
    double grains = length / grain;
    // The weights of its two ends together, and of all of it, in grains.
    double ends = tracedCurves ? Math.min(grains, 1) / 4 : 0;
    double total = tracedCurves ? grains : grains / (1 + grains / MAX_GRAINS);
    if (noise.source().hasPoints()) {
      ends = 1 - EDGE_SHARE;
      total = Math.max(Math.min(last - first, 1 + CROWDED * grains), ends + EDGE_SHARE * grains);
    }
    double sag = !noise.source().isRaster() ? sagitta(first, last) / noise.sigma() : 0;
    double perLength = (total - ends) / (1 + sag * sag * Math.max(1, total)) / length;
    add(first, 0, carried + noise.grainWeight() * ends / 2);
    int vertex = first;
    double before = 0;
    double after = start.distance(points.get(first + 1));
    for (double done = 0, cell; done < length * (1 - Precision.TINY); done += cell) {
      cell = grain * Math.max(1, (long) (SPREAD * Math.min(done, length - done) / grain));
      cell = length - done - cell < cell / 2 ? length - done : cell;
      double middle = done + cell / 2;
      while (vertex + 1 < last && after < middle) {
        before = after;
        after = start.distance(points.get(++vertex + 1));
      }
      add(vertex, (middle - before) / (after - before), noise.grainWeight() * perLength * cell);
    }
    return noise.grainWeight() * ends / 2;
  }

  /**
   * How far a chord lies inside the curve through its ends, if it is one of a row of facets that
   * turn alike and that the bound allows a curve for; or zero.
   */
  private double sagitta(int first, int last) {
    double from = track.position(first);
    double to = track.position(last);
    double length = to - from;
    double before = track.turnOver(from, length);
    double after = track.turnOver(to, length);
    if (Math.min(Math.abs(before), Math.abs(after)) >= Joins.FACET) {
      return 0;
    }
    double turn =
        areAlike(before, after) || areAlike(after, track.turnOver(to + length, length))
            ? after
            : areAlike(before, track.turnOver(from - length, length)) ? before : 0;
    double sagitta = Handles.sagitta(length, turn);
    return Math.abs(turn) < Joins.FACET && sagitta < 2 ? sagitta : 0;
  }

  private static boolean areAlike(double one, double other) {
    return one / other > ALIKE && other / one > ALIKE;
  }

  /**
   * The true edge is up to half a pixel across from the middle of a step's side. Where the outline
   * cuts that side at an angle θ, that puts it off by cos θ of this, so a riser says more than a
   * flat. The steps of a diagonal all err alike, as a flat does.
   */
  private double stepEmphasis(int edge, double at) {
    Point side = points.get(edge + 1).minus(points.get(edge)).unit();
    double cosine = side.dot(track.direction(at, 2 * noise.grain()));
    return 1 / (riser + cosine * cosine) / (1 + runEdges[edge] / (2 * MAX_GRAINS));
  }

  /** Adds the point a share of the way along an edge. */
  private void add(int edge, double share, double weight) {
    double at = track.position(edge) + share * track.edgeLength(edge);
    Point point = new Point(points.x(edge, share), points.y(edge, share));
    double emphasis =
        noise.has(SourceModel.Form.STEPS)
            ? stepEmphasis(edge, at)
            : tracedCurves ? 1 + WINDING_WEIGHT * Winding.near(track, at).beyondOneCorner() : 1;
    // A tracer's bias is too large to come off both sides of the band, as a contour's does.
    double slack = track.edgeSlack(edge) - (tracedCurves ? 0 : track.point(at).distance(point));
    double sigma = noise.source().relativeSigma().applyAsDouble(frame.outward(point));
    samples.add(
        at,
        point,
        weight * emphasis / (sigma * sigma),
        SLACK_SHARE * Math.max(Track.LEAST_SLACK, slack));
  }
}
