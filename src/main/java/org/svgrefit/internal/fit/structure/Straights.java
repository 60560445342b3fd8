package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;

/**
 * Finds the runs that were drawn straight. Any gentle curve stays near a line for a while, so a run
 * counts only if it has no bow that noise would not explain, and the outline leaves it abruptly.
 */
final class Straights {
  /** The least length of a line that runs smoothly into a curve, in clean data. */
  private static final double SHORTEST = 20;

  /** From corner to corner, a line may be this short in clean data, and twice as long in noise. */
  private static final double SHORTEST_BETWEEN_CORNERS = 5;

  /** That length grows by this many times the band's half-width. */
  private static final double SHORTEST_PER_BAND = 40;

  /** Past a true line's end, the outline leaves it this many times as fast as one curve could. */
  private static final double ABRUPT = 1.65;

  private static final double ABRUPT_FROM_CORNER = 2.4;
  private static final double ABRUPT_AT_INFLECTION = 1.2;

  /** The bow allowed, as a share of the band. The middle of a circle's run bows by a whole band. */
  private static final double BOW = 0.1;

  /** A run that ends this near a corner reaches it: corners are often blunted. */
  static final double BLUNT = 3;

  /** There a clean outline may be this far off the line, on its way round the corner. */
  private static final double BLUNT_OFFSET = 1.8;

  /** A traced diagonal ripples by this much, even where the upright edges show no noise at all. */
  private static final double RIPPLE = 0.25;

  /** A run of few edges must be this many times the edge beside it, or it is just a sample. */
  private static final double OUTLIER = 4;

  /** The next sample of a curve turns from the last by less than this. */
  private static final double GENTLE = Math.toRadians(15);

  /** Noise alone bows a line by up to this many standard errors of its mean. */
  private static final double CHANCE_SIGMAS = 7;

  /** This share of a run, at each end, may be curve already, and has no say in its line. */
  private static final double MARGIN = 0.15;

  /** The same for a seed, whose ends are rougher. */
  private static final double SEED_MARGIN = 0.25;

  /** A run that grows by less than this factor has found its ends. */
  private static final double SETTLED = 1.05;

  private final Track track;
  private final double noise;

  /** How far the guide may lie from a line that it follows. */
  private final double band;

  Straights(Track track, double noise, double band) {
    this.track = track;
    this.noise = noise;
    this.band = band;
  }

  /** The straight runs between two positions, in order; {@code sharp} if those are corners. */
  List<Straight> between(double from, double to, boolean sharp) {
    List<Straight> found = new ArrayList<>();
    int first = track.vertexAfter(from) - 1;
    int last = track.vertexBefore(to) + 1;
    if (sharp && to - from > SHORTEST_BETWEEN_CORNERS * (noise < Noise.CLEAN ? 1 : 2)) {
      Straight whole = whole(first, last);
      if (whole != null) {
        return List.of(whole);
      }
    }
    double shortest = SHORTEST + SHORTEST_PER_BAND * band;
    for (int start = first; start < last; ) {
      int end = sleeveEnd(start, last);
      if (track.position(end) - track.position(start) >= shortest / 2) {
        Straight run = grow(start, end, first, last);
        boolean fromCorner = sharp && run.from() - from <= BLUNT;
        boolean toCorner = sharp && to - run.to() <= BLUNT;
        if (run.length() >= shortest && isDrawnStraight(run, fromCorner, toCorner)) {
          Straight line = trimmed(run, fromCorner, toCorner);
          line = line.between(fromCorner ? from : line.from(), toCorner ? to : line.to());
          if (found.isEmpty()
              || line.from() + line.to() > 2 * found.get(found.size() - 1).to() + BLUNT) {
            found.add(line);
          }
          end = Math.max(end, track.edgeAt(run.to()));
        }
      }
      start = end;
    }
    return found;
  }

  private @Nullable Straight whole(int first, int last) {
    double from = track.position(first);
    double to = track.position(last);
    double blunt =
        last - first == 1
            ? 0
            : Math.min(
                BLUNT
                    + Math.min(
                        BLUNT, Math.max(track.edgeLength(first), track.edgeLength(last - 1)) / 2),
                (to - from) / 4);
    Straight line = Straight.along(track, from + blunt, to - blunt);
    for (int i = first; i <= last; i++) {
      boolean atEnd = track.position(i) < line.from() || track.position(i) > line.to();
      if (Math.abs(line.offset(track.guideVertex(i)))
          > (atEnd ? (noise < Noise.CLEAN ? BLUNT_OFFSET : 1) : Math.max(RIPPLE, 1.5 * band))) {
        return null;
      }
    }
    boolean forward =
        track.guide(to).minus(track.guide(from)).dot(line.direction()) > (to - from) / 2;
    return forward && line.bow(track) <= band + chance(line) ? line.between(from, to) : null;
  }

  /**
   * The last vertex to which one line from {@code start} passes within two bands of all between.
   */
  private int sleeveEnd(int start, int last) {
    Point origin = track.guideVertex(start);
    Point axis = track.direction(track.position(start) + 2, 2);
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double farthest = 0;
    for (int i = start + 1; i <= last; i++) {
      Point point = track.guideVertex(i).minus(origin);
      double u = axis.dot(point);
      double v = axis.cross(point);
      if (u > 2 * band) {
        low = Math.max(low, (v - 2 * band) / u);
        high = Math.min(high, (v + 2 * band) / u);
      }
      if (low > high || u < farthest - 2 * band || Math.abs(v) > u + 4 * band) {
        return Math.max(start + 1, i - 1);
      }
      farthest = Math.max(farthest, u);
    }
    return last;
  }

  /** Fits a line to a seed's middle, extends it while the guide stays in the band, and repeats. */
  private Straight grow(int start, int end, int first, int last) {
    Straight line =
        new Straight(track.position(start), track.position(end), new Point(0, 0), new Point(1, 0));
    for (int round = 0; round < 3; round++) {
      double margin = line.length() * (round == 0 ? SEED_MARGIN : MARGIN);
      double middle = (line.from() + line.to()) / 2;
      Straight core = Straight.along(track, line.from() + margin, line.to() - margin);
      int edge = Math.max(first, Math.min(last - 1, track.edgeAt(middle)));
      Straight grown =
          core.between(
              track.position(extend(core, edge, -1, first)),
              track.position(extend(core, edge + 1, 1, last)));
      boolean settled = grown.length() <= SETTLED * line.length();
      line = grown;
      if (settled && round > 0) {
        break;
      }
    }
    return line;
  }

  private int extend(Straight line, int vertex, int step, int limit) {
    int reached = vertex;
    double farthest = Double.NEGATIVE_INFINITY;
    for (int i = vertex; i != limit + step && Math.abs(i - reached) <= 2; i += step) {
      Point point = track.guideVertex(i);
      double progress = step * point.minus(line.point()).dot(line.direction());
      double offset = Math.abs(line.offset(point));
      if (progress < farthest - 2 * band || offset > 1.5 * band) {
        break;
      }
      farthest = Math.max(farthest, progress);
      reached = offset <= band ? i : reached;
    }
    return reached;
  }

  private boolean isDrawnStraight(Straight run, boolean fromCorner, boolean toCorner) {
    double before = fromCorner ? 0 : run.offset(track.guide(run.from() - run.length() / 4));
    double after = toCorner ? 0 : run.offset(track.guide(run.to() + run.length() / 4));
    // Any curve is nearly straight at an inflection, and may have one at a corner.
    boolean inflects = before * after < 0;
    double factor =
        inflects ? ABRUPT_AT_INFLECTION : fromCorner || toCorner ? ABRUPT_FROM_CORNER : ABRUPT;
    if ((!fromCorner && !endsAbruptly(run, -1, inflects, factor))
        || (!toCorner && !endsAbruptly(run, 1, inflects, factor))) {
      return false;
    }
    double margin = MARGIN * run.length();
    Straight core =
        Straight.along(
            track,
            run.from() + (fromCorner ? BLUNT / 2 : margin),
            run.to() - (toCorner ? BLUNT / 2 : margin));
    return core.bow(track) <= BOW * band + chance(core);
  }

  /** The bow that noise alone gives a line now and then. */
  private double chance(Straight line) {
    return CHANCE_SIGMAS * noise / Math.sqrt(Straight.probes(track, line.from(), line.to()));
  }

  private boolean endsAbruptly(Straight run, int side, boolean inflects, double factor) {
    double end = side < 0 ? run.from() : run.to();
    int beside = track.edgeAt(end + side * Precision.SAME);
    // Offset outlines have long and short edges in turn, so a short edge says nothing by itself.
    boolean alternates =
        track.edgeLength(beside + side) > OUTLIER / 2 * track.edgeLength(beside)
            && Math.abs(
                    run.direction()
                        .turnTo(
                            track.direction(track.position(beside + side) + Precision.SAME * 2, 0)))
                < GENTLE;
    if (run.length() < OUTLIER * track.edgeLength(alternates ? beside + side : beside)) {
      return false;
    }
    for (int quarter = 1; quarter <= 4; quarter++) {
      double share = quarter / 4.0;
      double at = end + side * run.length() * share;
      // Chebyshev's polynomials say how far a parabola, or a cubic, can get that keeps in the band.
      double u = 1 + 2 * share;
      double bands = inflects ? (4 * u * u - 3) * u : 2 * u * u - 1;
      if (Math.abs(run.offset(track.guide(at))) > band * bands * factor) {
        return true;
      }
    }
    return false;
  }

  private Straight trimmed(Straight run, boolean fromCorner, boolean toCorner) {
    double from = fromCorner ? run.from() : run.from() + overrun(run, run.from(), -1);
    double to = toCorner ? run.to() : run.to() - overrun(run, run.to(), 1);
    return Straight.along(
            track, from + (fromCorner ? BLUNT / 2 : 0), to - (toCorner ? BLUNT / 2 : 0))
        .between(from, to);
  }

  /** How far a run has followed the curve at one end, before that left the band. */
  private double overrun(Straight run, double end, int side) {
    // The curve leaves as a parabola, so it takes as long to reach one band as from one to four.
    double most = run.length() / 4;
    double beyond = 0;
    while (beyond < most && Math.abs(run.offset(track.guide(end + side * beyond))) < 4 * band) {
      beyond += 0.25 + beyond / 8;
    }
    int vertex = track.edgeAt(end + Precision.SAME / 2);
    for (double back = 0; back < beyond; vertex -= side) {
      double edge = track.edgeLength(side > 0 ? vertex - 1 : vertex);
      if (edge > most) {
        return back;
      }
      back += edge;
    }
    return Math.min(most, beyond);
  }
}
