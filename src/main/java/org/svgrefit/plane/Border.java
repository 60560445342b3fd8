package org.svgrefit.plane;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.svgrefit.fit.Constraints;
import org.svgrefit.fit.Fitting;
import org.svgrefit.fit.Pin;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * A stretch from junction to junction, or a whole ring. It is fitted once, for all who run along
 * it.
 */
final class Border {
  /** A run that is nobody else's is replaced only if at most this share of its segments remain. */
  private static final double WORTHWHILE = 0.75;

  /** Points that were made one, and the edges that they split, have moved by this many radii. */
  private static final double RADII_SPENT = 2;

  final Outline input;

  /** The vertices at its two ends, or −1 for a ring. */
  final int first;

  final int last;
  boolean free;
  boolean forced;
  boolean shared;

  /** The strictest terms among its users. */
  Terms terms;

  final List<Strand> users = new ArrayList<>(2);
  final Set<HalfPlane> walls = new LinkedHashSet<>();
  @Nullable Pin start;
  @Nullable Pin end;

  private @Nullable Fitting fitting;
  private @Nullable Outline output;
  private @Nullable Deviation deviation;

  Border(Outline input, int first, int last, Terms terms) {
    this.input = input;
    this.first = first;
    this.last = last;
    this.terms = terms;
  }

  /** Fits the border if it is free, and keeps the fit if that is worth it. */
  void fit(double radius) {
    double spent = RADII_SPENT * radius;
    boolean stays =
        terms.measurements ? Sampling.isRectilinear(input) || input.size() < 2 : input.size() < 2;
    if (!free || (stays && !forced) || !Fitting.accepts(input, terms.tolerance - spent)) {
      return;
    }
    Constraints constraints =
        terms.constraintsFor(input, spent).walls(List.copyOf(walls), terms.reach);
    if (start != null) {
      constraints.start(start);
    }
    if (end != null) {
      constraints.end(end);
    }
    fitting = Fitting.of(input, constraints);
    dropUnless(fitting.size());
  }

  private void dropUnless(int segments) {
    boolean alone = !shared && terms.pixel == 0 && input.isPolyline();
    if (!forced
        && !terms.measurements
        && (segments >= input.size() || (alone && segments > WORTHWHILE * input.size()))) {
      keep();
    }
  }

  /** Gives up the fit, unless a wall needs it. Returns whether there was one to give up. */
  boolean keep() {
    boolean gives = fitting != null && !forced;
    fitting = gives ? null : fitting;
    output = null;
    return gives;
  }

  boolean isFitted() {
    return fitting != null;
  }

  /** The rounded fit, or the input where that stays. */
  Outline output() {
    Outline known = output;
    if (known == null) {
      known = fitting == null ? input : fitting.outline();
      dropUnless(known.size());
      known = fitting == null ? input : known;
      output = known;
    }
    return known;
  }

  Deviation deviation() {
    Deviation known = deviation;
    if (known == null) {
      known = fitting == null ? Deviation.NONE : fitting.deviation();
      deviation = known;
    }
    return known;
  }

  /** Holds these segments of the output tighter. Returns whether anything changed. */
  boolean tighten(BitSet segments) {
    output = null;
    return fitting != null && fitting.tighten(segments);
  }

  /** The unit direction in which the result leads away from one of its ends. */
  Point heading(boolean atStart) {
    Point travel =
        fitting != null
            ? fitting.direction(atStart)
            : atStart
                ? input.segment(0).startDirection()
                : input.segment(input.size() - 1).endDirection();
    return travel.times(atStart ? 1 : -1);
  }

  boolean isSteerable(boolean atStart) {
    return fitting != null && fitting.isSteerable(atStart);
  }

  void steer(boolean atStart, Point heading) {
    output = null;
    if (fitting != null) {
      fitting.steer(atStart, heading.times(atStart ? 1 : -1));
    }
  }
}
