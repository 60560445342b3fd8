package org.svgrefit.internal.fit.structure;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.Rules;

/**
 * Draws circular stretches as a designer would: equal cubics of at most a quarter turn, and a whole
 * circle with its nodes at the top, the bottom and the sides. Fewer cubics might hold the bound,
 * but would be egg-shaped.
 */
final class Arcs {
  /** A sweep may pass a whole number of quarters by this share before it needs another cubic. */
  private static final double SPARE = 0.06;

  /** A flatter arc is drawn as well by the general fit. */
  private static final double LEAST_SWEEP = Math.toRadians(50);

  /** A tolerance so tight that it needs more cubics a quarter is left to the general fit. */
  private static final int MOST_PER_QUARTER = 4;

  /** An arc this long is known by its middle, even where a tracer has blunted its corners. */
  private static final double SHORTEST_BLUNTED = 40;

  /** In tolerances: a fixed end may lie this far off the circle even in clean data. */
  private static final double END_OFFSET = 0.5;

  /** An end's direction must be this near the circle's, or the arc would be lopsided: cos 5.7°. */
  private static final double TANGENT = 0.995;

  private final Track track;
  private final Rules rules;
  private final double band;

  Arcs(Track track, Rules rules, double band) {
    this.track = track;
    this.rules = rules;
    this.band = band;
  }

  /** The whole ring as a circle, if it is one. */
  @Nullable Spline circle() {
    Circle found = Circle.along(track, 0, track.length, band);
    if (found == null || Math.abs(Math.abs(found.sweep()) - 2 * Math.PI) > 1) {
      return null;
    }

    Point start = track.point(0).minus(found.centre());
    Point radial = Axes.nearest(start);
    double sweep = Math.copySign(2 * Math.PI, found.sweep());
    double at = start.turnTo(radial) / sweep * track.length;
    // Coarse chords lie inside the circle through their ends; halfway between, both may hold.
    double sag = found.radius() * (1 - StrictMath.cos(Math.PI / track.edges));
    for (int attempt = 0; attempt < 2 * MOST_PER_QUARTER; attempt++) {
      Circle circle = new Circle(found.centre(), found.radius() - attempt % 2 * sag / 2, sweep);
      Node first = node(circle, radial, at, track.length / 8);
      Node last = first.copy();
      last.standFor(last.at() + track.length);
      Node[] trial = pieces(circle, first, last, 4 * (1 + attempt / 2)).orElse(null);
      if (trial != null) {
        first.takeArrival(last);
        List<Node> nodes = List.of(trial).subList(0, trial.length - 1);
        nodes.forEach(node -> node.standFor(track.normal(node.at())));
        return new Spline(track, nodes);
      }
    }
    return null;
  }

  /** Draws each gap of the spline that is one circular arc. */
  void fill(Spline spline) {
    for (Node from : spline.starts()) {
      Node to = from.next();
      if (from.kind() != Node.Kind.NONE || from == to || !from.isFirm() || !to.isFirm()) {
        continue;
      }
      Node[] ends = spline.copies(from, 1);
      Circle circle = Circle.along(track, ends[0].at(), ends[1].at(), band);
      if (circle == null && ends[1].at() - ends[0].at() > SHORTEST_BLUNTED) {
        circle =
            Circle.along(
                track, ends[0].at() + Straights.BLUNT, ends[1].at() - Straights.BLUNT, band);
      }
      if (circle == null
          || Math.abs(circle.sweep()) < LEAST_SWEEP
          || Math.abs(circle.sweep()) > (2 + SPARE) * Math.PI
          || !meet(circle, ends[0], from.previous(), true)
          || !meet(circle, ends[1], to.next(), false)) {
        continue;
      }
      double sweep = sweep(circle, ends[0].point(), ends[1].point());
      int count = (int) Math.ceil(Math.abs(sweep) / (Math.PI / 2) - SPARE * 2);
      pieces(
              new Circle(circle.centre(), circle.radius(), sweep),
              ends[0],
              ends[1],
              Math.max(1, count))
          .ifPresent(trial -> spline.commit(from, to, trial));
    }
  }

  /** Fits an end to the circle. One on a line slides to where the two touch. */
  private boolean meet(Circle circle, Node end, Node beyond, boolean leaving) {
    boolean byLine = (leaving ? beyond : end).kind() == Node.Kind.LINE;
    if (!end.isCorner() && byLine && end.freedom() == Node.Freedom.RAIL) {
      double slide = circle.centre().minus(end.point()).dot(end.out());
      double length =
          leaving
              ? track.span(beyond.at(), end.at()) + slide
              : track.span(end.at(), beyond.at()) - slide;
      end.moveTo(end.point().plus(end.out().times(slide)));
      end.standFor(end.at() + slide);
      boolean holds =
          leaving
              ? rules.allowLine(beyond.point(), end.point(), end.out(), end.at() - length, end.at())
              : rules.allowLine(
                  end.point(), beyond.point(), end.out(), end.at(), end.at() + length);
      if (!holds) {
        return false;
      }
    }
    end.fix();
    Point tangent = circle.tangent(end.point().minus(circle.centre()).unit());
    if (end.isCorner() && leaving && !end.isOutHeld()) {
      end.leaveAlong(tangent);
    }
    if (end.isCorner() && !leaving && !end.isInHeld()) {
      end.arriveAlong(tangent);
    }
    return Math.abs(end.point().distance(circle.centre()) - circle.radius())
            <= Math.max(2 * band, END_OFFSET)
        && (leaving ? end.out() : end.in()).dot(tangent) > TANGENT;
  }

  private static double sweep(Circle circle, Point from, Point to) {
    double turn = from.minus(circle.centre()).turnTo(to.minus(circle.centre()));
    return turn + 2 * Math.PI * Math.rint((circle.sweep() - turn) / (2 * Math.PI));
  }

  private Optional<Node[]> pieces(Circle circle, Node first, Node last, int count) {
    Node[] trial = new Node[count + 1];
    trial[0] = first;
    trial[count] = last;
    double angle = circle.sweep() / count;
    Point radial = first.point().minus(circle.centre()).unit();
    for (int k = 1; k < count; k++) {
      Point turned =
          radial
              .times(StrictMath.cos(k * angle))
              .plus(radial.perpendicular().times(StrictMath.sin(k * angle)));
      double span = (last.at() - first.at()) / count;
      trial[k] = node(circle, Axes.onAxisIfNear(turned), first.at() + k * span, span / 2);
    }
    for (int k = 0; k < count; k++) {
      // The handle of an arc of angle θ is 4/3·tan(θ/4) radii, or its chord over 3·cos²(θ/4).
      double handle =
          trial[k].point().distance(trial[k + 1].point()) / (1.5 * (1 + StrictMath.cos(angle / 2)));
      trial[k].drawArc(trial[k + 1], handle);
      if (trial[k + 1].at() - trial[k].at() < Precision.SAME
          || !rules.allow(trial[k].cubicTo(trial[k + 1]), trial[k].at(), trial[k + 1].at())) {
        return Optional.empty();
      }
    }
    return Optional.of(trial);
  }

  private Node node(Circle circle, Point radial, double near, double reach) {
    Node node =
        new Node(
            track.nearest(circle.at(radial), near - reach, near + reach),
            circle.at(radial),
            circle.tangent(radial));
    node.hold(node.out());
    node.keep();
    node.fix();
    return node;
  }
}
