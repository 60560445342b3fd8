package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;

/** Draws the stretch between two knots in all masters, rounded and within the bound. */
final class StretchFit {
  /** The steps of plain least squares, and the most steps in all. */
  private static final int PLAIN_STEPS = 6;

  private static final int MAX_STEPS = 24;

  /** The turn of a smooth node's handle that is as bad as a grid step at its tip. */
  private static final double ANGLE_FOR_STEP = Math.toRadians(0.5);

  /** Reach of the search for a handle's tip, in grid steps. */
  private static final int SEARCHED = 2;

  private final List<OwnFit> masterFits;
  private final boolean matched;
  private final Knot from;
  private final Knot to;
  private final List<CommonParameter> groups;

  /** Masters that {@code matched} share one parameter. Others have no instances to keep. */
  StretchFit(List<OwnFit> masterFits, boolean matched, Knot from, Knot to) {
    this.masterFits = masterFits;
    this.matched = matched;
    this.from = from;
    this.to = to;
    List<Integer> all = IntStream.range(0, masterFits.size()).boxed().toList();
    groups =
        (matched ? Stream.of(all) : all.stream().map(List::of))
            .map(masters -> new CommonParameter(masterFits, masters, from, to))
            .toList();
  }

  /** The first that holds: the masters' own segments, lines, or cubics fitted afresh. */
  Optional<Stretch> best() {
    if (from.isTied() || to.isTied()) {
      return cubics();
    }
    return own().or(this::lines).or(matched ? this::cubics : this::cubicsApart);
  }

  /**
   * Cubics for masters that have no say in each other's: each one's own, part of it, or a new one.
   */
  private Optional<Stretch> cubicsApart() {
    List<Segment> segments = new ArrayList<>();
    List<Deviation> deviations = new ArrayList<>();
    for (int m = 0; m < masterFits.size(); m++) {
      StretchFit alone =
          new StretchFit(
              List.of(masterFits.get(m)),
              false,
              new Knot(List.of(from.in(m))),
              new Knot(List.of(to.in(m))));
      Optional<Stretch> found =
          alone
              .own()
              .filter(own -> own.segments().get(0) instanceof Cubic)
              .or(
                  () ->
                      alone
                          .masterFits
                          .get(0)
                          .part(alone.from.in(0), alone.to.in(0))
                          .flatMap(part -> alone.ifItHolds(List.of(alone.rounded(0, part)))))
              .or(alone::cubics);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      segments.addAll(found.get().segments());
      deviations.addAll(found.get().deviations());
    }
    return Optional.of(new Stretch(from, to, segments, deviations));
  }

  private <T> List<T> each(IntFunction<T> ofMaster) {
    return IntStream.range(0, masterFits.size()).mapToObj(ofMaster).toList();
  }

  private Optional<Segment> own(int master) {
    return masterFits.get(master).segment(from.in(master), to.in(master));
  }

  private Optional<Stretch> own() {
    List<Segment> segments = each(this::own).stream().flatMap(Optional::stream).toList();
    return segments.size() == masterFits.size()
            && segments.stream().map(Segment::getClass).distinct().count() == 1
        ? ifItHolds(segments)
        : Optional.empty();
  }

  private Optional<Stretch> lines() {
    List<Segment> lines = each(m -> new Line(from.in(m).point(), to.in(m).point()));
    return each(m -> masterFits.get(m).isLineBetween(from.in(m), to.in(m))).contains(true)
            && !each(m -> kinks(from.in(m), lines.get(m)) || kinks(to.in(m), lines.get(m)))
                .contains(true)
        ? ifItHolds(lines)
        : Optional.empty();
  }

  /** Whether a line would put a kink in a smooth node. */
  private static boolean kinks(MasterNode masterNode, Segment line) {
    Point direction = line.startDirection();
    return masterNode.isSmooth()
        && Math.max(masterNode.in().angleTo(direction), masterNode.out().angleTo(direction))
            >= Joins.SMOOTH;
  }

  private Optional<Stretch> cubics() {
    HandleFit fit = new HandleFit(masterFits, groups, from, to);
    List<Segment> tried = List.of();
    for (int step = 1; step <= MAX_STEPS; step++) {
      double floor = fit.step(step > PLAIN_STEPS);
      if (step >= PLAIN_STEPS) {
        if (floor > 1) {
          break;
        }
        List<Cubic> curves = fit.curves();
        List<Segment> written = each(m -> rounded(m, curves.get(m)));
        Optional<Stretch> stretch =
            written.equals(tried) || curves.stream().anyMatch(StretchFit::folds)
                ? Optional.empty()
                : ifItHolds(written);
        if (stretch.isPresent()) {
          return stretch;
        }
        tried = written;
      }
    }
    return Optional.empty();
  }

  /** Whether a cubic's handles pass each other so far that it turns back, or all but stops. */
  private static boolean folds(Cubic cubic) {
    Point chord = cubic.chord();
    return cubic.velocity(0.5).dot(chord) < chord.dot(chord) / 2;
  }

  private Cubic rounded(int master, Cubic cubic) {
    if (cubic.start().equals(cubic.end())
        && Box.around(cubic.points()).diagonal() < 2 * masterFits.get(master).contour.limit()) {
      return new Line(cubic.start(), cubic.end()).toCubic();
    }
    DecimalGrid grid = masterFits.get(master).contour.request().grid();
    return new Cubic(
        cubic.start(),
        from.exact() ? cubic.control1() : tip(grid, from.in(master), cubic.control1()),
        to.exact() ? cubic.control2() : tip(grid, to.in(master), cubic.control2()),
        cubic.end());
  }

  private static Point tip(DecimalGrid grid, MasterNode masterNode, Point ideal) {
    Point handle = ideal.minus(masterNode.point());
    ToDoubleFunction<Point> cost =
        tip -> {
          double moved = tip.distance(ideal) / grid.step();
          double turned =
              tip.equals(masterNode.point())
                  ? Math.PI
                  : handle.turnTo(tip.minus(masterNode.point()));
          turned = masterNode.isSmooth() ? turned / ANGLE_FOR_STEP : 0;
          return moved * moved + turned * turned;
        };
    return handle.length() < grid.step() / 2
        ? masterNode.point()
        : Collections.min(grid.around(ideal, SEARCHED), Comparator.comparingDouble(cost));
  }

  /**
   * The input's own segments, where no master has a node between the knots. Their handles move with
   * their ends, so they stray no further than the knots do.
   */
  Stretch copied() {
    boolean straight =
        !each(m -> masterFits.get(m).input.segment(middle(m)) instanceof Line).contains(false);
    List<Segment> exact =
        each(m -> straight ? new Line(from.in(m).point(), to.in(m).point()) : moved(m));
    return ifItHolds(
            each(m -> exact.get(m) instanceof Cubic cubic ? rounded(m, cubic) : exact.get(m)))
        .orElseGet(
            () -> new Stretch(from, to, exact, each(m -> offset(m, from).max(offset(m, to)))));
  }

  private Deviation offset(int master, Knot knot) {
    MasterNode masterNode = knot.in(master);
    return new Deviation(
        masterNode.point().distance(masterFits.get(master).input.at(masterNode.at())),
        masterNode.point());
  }

  private double middle(int master) {
    return (from.in(master).at() + to.in(master).at()) / 2;
  }

  private Cubic moved(int master) {
    MasterNode start = from.in(master);
    MasterNode end = to.in(master);
    Cubic given = masterFits.get(master).input.part(start.at(), end.at());
    return new Cubic(
        start.point(),
        given.control1().plus(start.point().minus(given.start())),
        given.control2().plus(end.point().minus(given.end())),
        end.point());
  }

  private Stretch measured(List<Segment> segments) {
    List<Cubic> curves = segments.stream().map(Segment::toCubic).toList();
    Deviation[] deviations = new Deviation[masterFits.size()];
    Arrays.fill(deviations, Deviation.NONE);
    for (CommonParameter group : groups) {
      int first = group.masters.get(0);
      if (!matched && own(first).equals(Optional.of(segments.get(first)))) {
        deviations[first] = masterFits.get(first).contour.deviation();
      } else {
        group.measure(curves, deviations);
      }
    }
    return new Stretch(from, to, segments, List.of(deviations));
  }

  private Optional<Stretch> ifItHolds(List<Segment> segments) {
    return Optional.of(measured(segments)).filter(this::holds);
  }

  /** Whether a stretch keeps the bound and the walls in every master. */
  boolean holds(Stretch stretch) {
    return IntStream.range(0, masterFits.size())
        .allMatch(
            m ->
                stretch.deviations().get(m).distance() <= masterFits.get(m).contour.limit()
                    && masterFits.get(m).wallsBetween(from.in(m), to.in(m)).stream()
                        .allMatch(
                            wall ->
                                wall.distance(stretch.segments().get(m)).min() > -Precision.SAME));
  }
}
