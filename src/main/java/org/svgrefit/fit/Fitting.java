package org.svgrefit.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/**
 * The fit of one outline under {@link Constraints}, rounded and verified. For points and a
 * tolerance alone, {@link CurveFitter} is simpler.
 *
 * <p>Every point of the result is within the tolerance of the input, and the other way round, in
 * the same order; only a wall with a reach above the tolerance can cost that. A fitting can be told
 * to hold some segments tighter, down to the input's own edges. It is not thread-safe.
 */
public final class Fitting {
  /** A ring is held within this share of its thickness, so that a speck keeps its area. */
  private static final double THICKNESS_SHARE = 0.4;

  /** But a long ring, however thin, is held no tighter than this share of its length. */
  private static final double LENGTH_SHARE = 0.02;

  /** Nor is a staircase held tighter than this many pixels, or its steps would show. */
  private static final double LEAST_PIXELS = 0.8;

  /** The share of the bound that the fit may use on a coarse grid, before rounding. */
  private static final double COARSE_SHARE = 0.92;

  /** Rounding moves a point by at most this many steps of the grid: just over √½. */
  private static final double ROUNDING_STEPS = 0.75;

  /** The noise of a staircase's guide, in pixels. */
  private static final double STAIR_NOISE = 0.17;

  /** How much tighter {@link #tighten} holds a segment each time. */
  private static final double TIGHTER = 0.6;

  /** How much tighter a segment that rounding broke is held: gently at first, then firmly. */
  private static final double[] AFTER_ROUNDING = {0.8, 0.8, 0.8, 0.8, 0.4};

  /** Further from the origin than this many tolerances, a double is too coarse to fit with. */
  private static final double FARTHEST = 1e10;

  /** An outline shorter than this many tolerances is a dot. */
  private static final double SHORTEST = 1e-3;

  private final Affine back;
  private final double unit;
  private final Grid written;
  private final Grid grid;
  private final List<Double> levels;
  private final Rules rules;
  private final Spline spline;

  private final Deviation moved;

  /** The rounded segments and the nodes that they follow; empty until they are asked for. */
  private final List<Segment> segments = new ArrayList<>();

  private final List<Node> starts = new ArrayList<>();

  private Fitting(Outline given, Constraints constraints) {
    PointSpline fair = constraints.measurements ? new PointSpline(given, constraints) : null;
    Outline input = fair == null ? given : fair.outline();
    moved = fair == null ? Deviation.NONE : fair.moved();
    unit = unit(input, constraints);
    Point origin = input.node(0);
    back = Affine.scaleAndShift(unit, unit, origin.x(), origin.y());
    Affine frame = Affine.scaleAndShift(1 / unit, 1 / unit, -origin.x() / unit, -origin.y() / unit);
    written = constraints.grid.finerFor(unit);
    grid = written.through(frame);
    levels = constraints.levels.stream().map(y -> frame.apply(new Point(0, y)).y()).toList();

    List<HalfPlane> walls = constraints.walls.stream().map(frame::apply).toList();
    Vertices vertices =
        Excursions.clamp(vertices(input, constraints, frame), walls, constraints.reach / unit);
    Track track =
        new Track(
            vertices,
            grid.step() > Rounding.COARSE ? COARSE_SHARE : 1 - ROUNDING_STEPS * grid.step());
    rules = new Rules(track, new Walls(track, walls, constraints.reach / unit), grid);
    double noise = constraints.pixel > 0 ? STAIR_NOISE * constraints.pixel / unit : Noise.of(track);
    spline = new Stages(track, rules, constraints, frame, grid, levels, noise).run();
  }

  /**
   * Fits an outline, which must be one that {@link #accepts} does. Curves in it are refitted too.
   */
  public static Fitting of(Outline outline, Constraints constraints) {
    if (!accepts(outline, constraints.tolerance)) {
      throw new IllegalArgumentException(
          "the outline is a dot, or its coordinates are too large for the tolerance");
    }
    return new Fitting(outline, constraints);
  }

  /** Whether an outline is more than a dot, and its numbers are finite and fine enough. */
  public static boolean accepts(Outline outline, double tolerance) {
    Box box = outline.controlBox();
    if (!(box.diagonal() > SHORTEST * tolerance && box.reach() < FARTHEST * tolerance)) {
      return false;
    }
    for (int i = 0; i < outline.size() && !outline.isPolyline(); i++) {
      if (outline.segment(i).toCubic().chords(Vertices.FLATNESS * tolerance) == Cubic.MOST_CHORDS) {
        return false;
      }
    }
    return true;
  }

  private static double unit(Outline input, Constraints constraints) {
    if (!input.node(0).equals(input.node(input.size()))) {
      return constraints.tolerance;
    }
    Outline polygon =
        input.flattened(Math.min(constraints.tolerance, input.controlBox().diagonal()) / 16);
    double length = polygon.chordLength();
    double thickness = 2 * Math.abs(polygon.chordArea()) / length;
    double least = Math.max(LENGTH_SHARE * length, LEAST_PIXELS * constraints.pixel);
    return Math.min(constraints.tolerance, Math.max(THICKNESS_SHARE * thickness, least));
  }

  private Vertices vertices(Outline input, Constraints constraints, Affine frame) {
    double cornerAngle =
        Double.isNaN(constraints.cornerAngle) ? Polish.FAINT : constraints.cornerAngle;
    Vertices vertices = Vertices.of(frame.apply(input), cornerAngle);
    vertices.firstPin = constraints.start == null ? null : frame.apply(constraints.start.point());
    vertices.lastPin = constraints.end == null ? null : frame.apply(constraints.end.point());
    return constraints.pixel > 0 ? Staircase.smooth(vertices, constraints.pixel / unit) : vertices;
  }

  private List<Segment> rounded() {
    for (int round = 0; segments.isEmpty(); round++) {
      Rounding rounding = new Rounding(spline, rules, grid, levels);
      List<Node> broken = rounding.run();

      if (broken.isEmpty()
          || !mending()
              .tighten(broken, AFTER_ROUNDING[Math.min(round, AFTER_ROUNDING.length - 1)])) {
        take(rounding);
      }
    }
    return segments;
  }

  private void take(Rounding rounding) {
    starts.clear();
    int last = rounding.starts().size() - 1;
    for (int i = 0; i <= last; i++) {
      Segment segment = plainest(rounding.segment(i));
      if (segment.startDirection().length() > 0 || (i == last && segments.isEmpty())) {
        starts.add(rounding.starts().get(i));
        segments.add(segment);
      }
    }
  }

  /** The result. A ring may start at another place than the input. */
  public Outline outline() {
    Outline.Builder builder = Outline.from(rounded().get(0).start());
    segments.forEach(builder::add);
    return builder.build(spline.track.ring).map(this::unframed);
  }

  /** A point in the caller's units, without the noise that the change of units adds. */
  private Point unframed(Point point) {
    Point plain = back.apply(point);
    Point onGrid = written.near(plain, 0, 0);
    return onGrid.distance(plain) < Walls.EXACT * unit ? onGrid : plain;
  }

  /** The number of segments before rounding, which seldom adds one. It is quicker to ask for. */
  public int size() {
    return spline.starts().size();
  }

  /** The measured distance between the result and the input, at its largest. */
  public Deviation deviation() {
    Deviation largest = moved;
    for (int i = 0; i < rounded().size(); i++) {
      Cubic cubic = segments.get(i).toCubic();
      double distance =
          spline.track.vertices.error
              + rules.bound.deviation(cubic, starts.get(i).at(), spline.endOf(starts.get(i)));
      largest =
          largest.max(
              new Deviation(unit * distance, back.apply(cubic.at(rules.bound.worstParameter()))));
    }
    return largest;
  }

  /**
   * Holds these segments of the result nearer to the input, and fits them again. Returns false once
   * they are the input's own edges.
   */
  public boolean tighten(BitSet chosen) {
    rounded().clear();
    return mending().tighten(chosen.stream().mapToObj(starts::get).toList(), TIGHTER);
  }

  /** The unit direction of travel at the start, or at the end, of an open result. */
  public Point direction(boolean atStart) {
    return atStart ? spline.first().out() : spline.first().previous().in();
  }

  /**
   * Whether {@link #steer} can turn that end: it can unless a line or a given direction is there.
   */
  public boolean isSteerable(boolean atStart) {
    Node end = atStart ? spline.first() : spline.first().previous();
    return (atStart ? end : end.previous()).kind() != Node.Kind.LINE
        && !(atStart ? end.isOutHeld() : end.isInHeld());
  }

  /** Turns one end of an open result to this direction of travel, where it can be turned. */
  public void steer(boolean atStart, Point direction) {
    if (isSteerable(atStart)) {
      Node end = atStart ? spline.first() : spline.first().previous();
      end.hold(TangentFit.unit(direction));
      end.makeCorner();
      mending().restore(atStart ? end : end.previous());
      segments.clear();
    }
  }

  /** Made when it is needed, since its working room is many times the size of a small fit. */
  private Mending mending() {
    return new Mending(spline, rules, new Refinement(spline, rules));
  }

  /** The line that a cubic is, if rounding has left it straight. */
  private static Segment plainest(Segment segment) {
    Line chord = new Line(segment.start(), segment.end());
    return segment.points().stream().allMatch(point -> chord.distance(point) < Vertices.SAME)
        ? chord
        : segment;
  }
}
