package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.OutlineFit;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.Ellipse;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.scene.choose.FigureOptions;

/** Borders that run on into each other at junctions. They are fitted as one, and then cut apart. */
final class BorderChain implements Fittable {
  /** In tolerances: a shorter piece between a junction and a node is left to its neighbour. */
  private static final double SLIVER = 5;

  /** A staircase with fewer edges has none to spare at its ends. */
  private static final int FEWEST_STEPS = 6;

  /** The end at which each border is entered, in order. */
  private final List<BorderEnd> links = new ArrayList<>();

  private final Map<BorderEnd, MovableJunction> movables;
  private final boolean closed;
  private final Outline input;
  private final Border strictest;
  private Outline curve;
  private Map<Integer, Ellipse> conics = Map.of();

  /** The chain that a border is part of. */
  BorderChain(Border member, Map<BorderEnd, MovableJunction> movables) {
    this.movables = movables;
    BorderEnd first = new BorderEnd(member, true);
    BorderEnd before = partner(first);
    while (before != null && !before.border().equals(member)) {
      first = before.opposite();
      before = partner(first);
    }
    closed = before != null;
    BorderEnd link = first;
    while (link != null && (links.isEmpty() || !link.equals(first))) {
      links.add(link);
      link = partner(link.opposite());
    }
    input = joined();
    curve = input;
    strictest = borders().min(Comparator.comparingDouble(Border::tolerance)).orElseThrow();
  }

  private @Nullable BorderEnd partner(BorderEnd end) {
    MovableJunction movable = movables.get(end);
    return movable == null ? null : movable.partners.get(end);
  }

  Stream<Border> borders() {
    return links.stream().map(BorderEnd::border);
  }

  /** The inputs in a row. An edge that a junction splits is whole again, as a staircase has it. */
  private Outline joined() {
    List<Segment> segments = new ArrayList<>();
    for (BorderEnd link : links) {
      int seam = segments.size();
      IntStream.range(0, link.border().input.size()).mapToObj(link::segment).forEach(segments::add);
      if (seam > 0 && isInLine(segments.get(seam - 1), segments.get(seam))) {
        segments.set(seam - 1, segments.get(seam - 1).endingAt(segments.remove(seam).end()));
      }
    }
    int last = segments.size() - 1;
    if (closed && last > 1 && isInLine(segments.get(last), segments.get(0))) {
      segments.set(0, new Line(segments.remove(last).start(), segments.get(0).end()));
    }
    if (closed) {
      return Outline.of(segments, true);
    }
    return Outline.of(reversed(trimmed(reversed(trimmed(segments, links.get(0))), tail())), false);
  }

  /**
   * A staircase from the middle of its first riser, if that end is free. The true edge passes
   * there, but not through the pixel's corner that the junction lies on.
   */
  private List<Segment> trimmed(List<Segment> steps, BorderEnd end) {
    double pixel = end.border().stepPixel();
    if (anchor(end) != null || pixel == 0 || steps.size() < FEWEST_STEPS) {
      return steps;
    }
    IntToDoubleFunction length =
        i -> Math.rint(steps.get(i).start().distance(steps.get(i).end()) / pixel);
    int riser =
        length.applyAsDouble(1) == 1 && length.applyAsDouble(0) <= length.applyAsDouble(2) + 1
            ? 1
            : 0;
    if (length.applyAsDouble(riser) != 1) {
      return steps;
    }
    List<Segment> rest = new ArrayList<>(steps.subList(riser, steps.size()));
    rest.set(0, new Line(rest.get(0).at(0.5), rest.get(0).end()));
    return rest;
  }

  private static boolean isInLine(Segment before, Segment after) {
    return before instanceof Line
        && after instanceof Line
        && before.endDirection().turnTo(after.startDirection()) == 0;
  }

  private BorderEnd tail() {
    return links.get(links.size() - 1).opposite();
  }

  /** An end at a junction that will move is free. */
  private @Nullable Anchor anchor(BorderEnd end) {
    return movables.containsKey(end) ? null : end.anchor();
  }

  @Override
  public Optional<Fitter.Task> task() {
    FigureOptions options = strictest.options;
    FitRequest request =
        strictest.request(borders().toList(), input, anchor(links.get(0)), anchor(tail()));
    return input.size() > 1 && Fitter.accepts(input, request.tolerance())
        ? Optional.of(new Fitter.Task(input, request.unrounded(), options))
        : Optional.empty();
  }

  @Override
  public void take(OutlineFit fit, boolean scarce) {
    curve = fit.round().outline();
    conics = fit.round().conics();
  }

  /** Tells the junctions along it where it runs. */
  void report() {

    for (BorderEnd link : links.subList(closed ? 0 : 1, links.size())) {
      Objects.requireNonNull(movables.get(link)).pass(curve);
    }
    if (!closed) {
      Optional.ofNullable(movables.get(links.get(0)))
          .ifPresent(movable -> movable.end(curve.segment(0)));
      Optional.ofNullable(movables.get(tail()))
          .ifPresent(movable -> movable.end(curve.segment(curve.size() - 1).reversed()));
    }
  }

  /** Gives each border its part of the fit, once the junctions are placed. */
  void cut() {

    for (BorderEnd link : links) {
      BorderEnd exit = link.opposite();
      OutlinePlace from =
          !closed && link.equals(links.get(0))
              ? new OutlinePlace(curve, 0, 0)
              : OutlinePlace.nearest(curve, point(link, curve.node(0)));
      OutlinePlace to =
          !closed && exit.equals(tail())
              ? new OutlinePlace(curve, curve.size() - 1, 1)
              : OutlinePlace.nearest(curve, point(exit, curve.node(0)));
      List<Segment> part = from.upTo(to);
      if (!part.isEmpty()) {
        part =
            startedAt(
                reversed(startedAt(part, point(link, from.point()))), point(exit, to.point()));
      }
      boolean follows =
          link.border()
              .fit
              .follow(
                  part.isEmpty() ? null : Outline.of(link.atStart() ? reversed(part) : part, false),
                  this::conicOf);
      if (!follows && !part.isEmpty()) {
        steer(exit, part.get(0).startDirection());
        steer(link, part.get(part.size() - 1).endDirection().times(-1));
      }
    }
  }

  /** The conic of the fit's segment that another was cut from, unless its ends have left that. */
  private Optional<Ellipse> conicOf(Segment cut) {
    return Optional.ofNullable(
            conics.isEmpty() ? null : conics.get(OutlinePlace.nearest(curve, cut.at(0.5)).index()))
        .filter(
            conic ->
                Math.max(conic.distance(cut.start()), conic.distance(cut.end()))
                    < Track.LEAST_SLACK * strictest.tolerance());
  }

  /** Turns the end of a border that has a fit of its own, so that it still runs on. */
  private void steer(BorderEnd end, Point heading) {
    if (partner(end) != null && end.heading().angleTo(heading) < Joins.CORNER) {
      end.border().fit.steer(end.atStart(), heading);
    }
  }

  private static Point point(BorderEnd end, Point otherwise) {
    Anchor anchor = end.anchor();
    return anchor == null ? otherwise : anchor.point();
  }

  private static List<Segment> reversed(List<Segment> segments) {
    List<Segment> back = new ArrayList<>();
    segments.forEach(segment -> back.add(segment.reversed()));
    Collections.reverse(back);
    return back;
  }

  /** The same curve, carried on or cut back to start at a point beside its start. */
  private List<Segment> startedAt(List<Segment> given, Point start) {
    List<Segment> segments = new ArrayList<>(given);
    double reach = start.distance(segments.get(0).end()) / strictest.tolerance();
    if (segments.size() > 1
        && (reach < MovableJunction.SNAP
            || (reach < SLIVER && Joins.isSmooth(segments.get(0), segments.get(1))))) {
      segments.remove(0);
    }
    Segment first = segments.get(0);
    if (first instanceof Line) {
      segments.set(0, new Line(start, first.end()));
    } else {
      Cubic cubic = first.toCubic();
      Point velocity = cubic.velocity(0);
      double t = start.minus(cubic.start()).dot(velocity) / velocity.dot(velocity);
      Cubic cut = Math.abs(t) < 0.5 ? cubic.part(t, 1) : cubic;
      segments.set(
          0,
          new Cubic(
              start, cut.control1().plus(start.minus(cut.start())), cut.control2(), cut.end()));
    }
    return segments;
  }
}
