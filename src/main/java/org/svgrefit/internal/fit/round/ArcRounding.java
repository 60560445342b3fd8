package org.svgrefit.internal.fit.round;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.ArcBuilder;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.verify.SegmentConstraints;
import org.svgrefit.internal.fit.verify.Span;

/**
 * Puts a spline of lines and arcs on the grid. What is verified is the arc that a renderer makes of
 * two rounded ends and a rounded radius.
 */
public final class ArcRounding {
  /**
   * No arc turns by more than this. Rounding moves its middle by 1/cos(θ/2) − 1 times what it does
   * to the radius, which near half a turn has no limit.
   */
  private static final double WIDEST = Math.toRadians(136);

  /** The radii that are tried in turn, as shares of the true one. A wall may need a flatter arc. */
  private static final double[] RADII = {1, 1.001, 0.999, 1.004, 0.996, 1.015, 0.985, 1.06, 0.94};

  /** In tolerances: an arc that renderers would draw further off than this is made shorter. */
  private static final double MOST_DRAWING_ERROR = 0.4;

  private final Spline spline;
  private final SegmentConstraints rules;
  private final DecimalGrid grid;
  private final ArcBuilder arcBuilder;
  private final List<Rounded.Part> parts = new ArrayList<>();
  private final List<CircularArc> arcs = new ArrayList<>();
  private final Set<Node> broken = new LinkedHashSet<>();

  private ArcRounding(Spline spline, SegmentConstraints rules, DecimalGrid grid) {
    this.spline = spline;
    this.rules = rules;
    this.grid = grid;
    arcBuilder = new ArcBuilder(grid.placement());
  }

  /** Rounds a spline whose cubics are all drawn as arcs, and verifies it. */
  public static Rounded of(Spline spline, SegmentConstraints rules, DecimalGrid grid) {
    ArcRounding rounding = new ArcRounding(spline, rules, grid);
    List<Node> starts = new ArrayList<>(spline.starts());
    // A ring's first node may lie within an arc.
    Collections.rotate(
        starts,
        -IntStream.range(0, spline.isClosed() ? starts.size() : 0)
            .filter(i -> !rounding.continues(starts.get(i)))
            .findFirst()
            .orElse(0));
    for (int first = 0, end; first < starts.size(); first = end) {
      end = first + 1;
      while (end < starts.size() && rounding.continues(starts.get(end))) {
        end++;
      }
      rounding.add(starts.subList(first, end));
    }
    if (rounding.parts.isEmpty()) {
      Point place = rounding.place(starts.get(0));
      Span dot = new Span(new Line(place, place), 0, spline.track.length);
      rounding.parts.add(new Rounded.Part(dot, starts.get(0)));
      rounding.broken.addAll(starts);
    }
    return new Rounded(rounding.parts, rounding.arcs, List.copyOf(rounding.broken));
  }

  /** Whether the cubic after a node runs on along the circle of the one before. */
  private boolean continues(Node node) {
    return node.isWithinConic() && !rules.extrema;
  }

  private double curvature(Node node) {
    return arcBuilder.curvature(node.point(), node.out(), node.next().point());
  }

  private double sweep(Node node) {
    return arcBuilder.sweep(node.point(), node.out(), node.next().point());
  }

  private Point place(Node node) {
    return node.isUnrounded() ? node.point() : rules.walls.snap(node.point(), grid);
  }

  /** A run as a count of equal arcs. A line has no radius. */
  private record Division(double radius, int count) {
    static final Division LINE = new Division(Double.NaN, 1);
  }

  /** Adds the line after a node, or one circle's arc after several. */
  private void add(List<Node> run) {
    Node first = run.get(0);
    Node last = run.get(run.size() - 1).next();
    double sweep = first.kind() == Node.Kind.LINE ? 0 : run.stream().mapToDouble(this::sweep).sum();
    double radius = sweep / run.stream().mapToDouble(node -> sweep(node) * curvature(node)).sum();
    // A whole circle keeps its four nodes.
    int count =
        first == last && !first.isCorner()
            ? 4
            : (int) Math.max(1, Math.ceil(Math.abs(sweep) / WIDEST));
    int partCount = parts.size();
    int arcCount = arcs.size();
    for (Division division : divisions(sweep, radius, count)) {
      parts.subList(partCount, parts.size()).clear();
      arcs.subList(arcCount, arcs.size()).clear();
      if (add(run, sweep, division.radius, division.count)) {
        return;
      }
    }
    broken.addAll(run);
  }

  /** The ways to draw a run, to try in turn. */
  private List<Division> divisions(double sweep, double radius, int fewest) {
    if (!Double.isFinite(radius)) {
      return List.of(Division.LINE);
    }
    int count = fewest;
    while (drawingError(sweep / count, radius) > MOST_DRAWING_ERROR) {
      count += fewest;
    }
    return Math.abs(sweep) < Joins.STRAIGHT
        ? List.of(Division.LINE, new Division(radius, 1))
        : drawingError(sweep / count, radius) > Vertices.FLATNESS
            ? List.of(new Division(radius, count), new Division(radius, 2 * count))
            : List.of(new Division(radius, count));
  }

  /**
   * In tolerances: how far an arc is drawn off, by a renderer that takes a cubic a quarter turn.
   */
  private double drawingError(double sweep, double radius) {
    // librsvg allows a quarter turn this many radians more.
    double cubics = Math.ceil(Math.abs(sweep) / (Math.PI / 2 + Joins.STRAIGHT));
    return Handles.arcError(sweep / Math.max(1, cubics))
        * Math.abs(radius)
        * grid.placement().stretch();
  }

  /**
   * Adds a run as some equal arcs, or as a line if the radius is NaN. Returns whether they hold.
   */
  private boolean add(List<Node> run, double sweep, double radius, int count) {
    Node first = run.get(0);
    Node last = run.get(run.size() - 1).next();
    double to = first.at() + run.stream().mapToDouble(spline::span).sum();
    Point start = place(first);
    double from = first.at();
    boolean holds = true;
    for (int k = 1; k <= count; k++) {
      Point ideal =
          k == count
              ? last.point()
              : arcBuilder.along(first.point(), first.out(), radius, sweep * k / count);
      Point end = k == count ? place(last) : rules.walls.snap(ideal, grid);
      double step = (to - from) / (count - k + 1);
      double at =
          k == count ? to : spline.track.nearest(ideal, from + step / 2, from + 3 * step / 2);
      holds &= add(new Span(new Line(start, end), from, at), radius, run);
      start = end;
      from = at;
    }
    return holds;
  }

  /** Adds an arc of about a signed radius, or a line if that is NaN. Returns whether it holds. */
  private boolean add(Span chord, double radius, List<Node> run) {
    Point start = chord.segment().start();
    Point end = chord.segment().end();
    List<Span> spans = List.of(chord);
    double written = 0;
    double spent = 0;
    for (int k = 0; k < RADII.length && !start.equals(end) && !Double.isNaN(radius); k++) {
      double tried = grid.nearLength(radius * RADII[k]);
      Point out = arcBuilder.leaving(start, tried, end);
      if (tried != 0 && Math.abs(arcBuilder.sweep(start, out, end)) < (WIDEST + Math.PI) / 2) {
        List<Span> pieces =
            Span.ofArc(arcBuilder.arc(start, out, end), spline.track, chord.from(), chord.to());
        double own = Precision.NEGLIGIBLE + drawingError(arcBuilder.sweep(start, out, end), tried);
        boolean holds = holds(pieces, own);
        spent = holds || written == 0 ? own : spent;
        spans = holds || written == 0 ? pieces : spans;
        written = holds || written == 0 ? Math.abs(tried) : written;
        if (holds) {
          break;
        }
      }
    }
    if (written > 0) {
      arcs.add(new CircularArc(parts.size(), spans.size(), written));
    }
    for (Span span : start.equals(end) ? List.<Span>of() : spans) {
      double middle = (span.from() + span.to()) / 2;
      ToDoubleFunction<Node> behind =
          node ->
              spline.track.normal(middle - node.at())
                  + (spline.isClosed() || middle >= node.at() ? 0 : 2 * spline.track.length);
      parts.add(new Rounded.Part(span, Collections.min(run, Comparator.comparingDouble(behind))));
    }
    return holds(spans, spent);
  }

  private boolean holds(List<Span> spans, double spent) {
    return spans.stream()
        .allMatch(
            span ->
                rules.bound.share(span.segment().toCubic(), span.from(), span.to()) <= 1 - spent
                    && rules.walls.breach(span.segment().toCubic(), span.from(), span.to()) == 0);
  }
}
