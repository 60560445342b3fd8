package org.svgrefit.internal.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.svgrefit.fit.Fitting;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;

/** One contour in the plane's coordinates, with what is to be refitted of it. */
final class Strand {
  /** A join between curves that turns by this much is a corner, which {@code refitCurves} keeps. */
  private static final double CORNER = Math.toRadians(22);

  /** In its own units, the finest tolerance and the largest coordinate that can be written. */
  private static final double FINEST = 1e-10;

  private static final double LARGEST = 1e14;

  /** A stretch of the strand's route, and the border that it runs along. */
  record Use(Border border, boolean reversed, int firstEdge, int edges) {
    /** The border's output, in the strand's direction. */
    Outline output() {
      return reversed ? border.output().reversed() : border.output();
    }
  }

  final Contour contour;
  final Terms terms;
  final Outline outline;

  /** The segments that may be refitted. */
  final BitSet chosen = new BitSet(0);

  /** The segments that must be, whether or not that saves any. */
  final BitSet forced = new BitSet(0);

  /** The nodes that stay nodes. */
  final BitSet cuts = new BitSet(0);

  final List<Trespass> trespasses = new ArrayList<>();

  /** Whether its numbers are fine enough to work with. */
  final boolean workable;

  final boolean clamped;

  /** The strand's stretches in order, from the first junction on. */
  final List<Use> uses = new ArrayList<>(1);

  /** How far its result strays, once it is released. */
  Deviation deviation = Deviation.NONE;

  Strand(Contour contour, Terms terms) {
    this.contour = contour;
    this.terms = terms;
    Figure figure = terms.figure;
    outline = figure.placement().apply(contour.outline());
    double own = terms.tolerance / figure.placement().stretch();
    workable =
        own > FINEST
            && contour.outline().controlBox().reach() < LARGEST
            && Fitting.accepts(outline, terms.tolerance)
            && Fitting.accepts(contour.outline(), own);
    boolean free = workable && !figure.needs(Figure.Care.FROZEN);
    clamped = free && !figure.needs(Figure.Care.UNCLAMPED);
    if (workable) {
      terms
          .space
          .walls()
          .forEach(wall -> trespasses.add(new Trespass(outline, contour, wall, terms)));
    }
    if (free) {
      choose();
      cut();
    }
  }

  private void choose() {
    chosen.or(Sampling.of(outline, terms));
    if (terms.refitCurves && !outline.isPolyline()) {
      chosen.set(0, outline.size());
      chosen.andNot(contour.exact());
      if (breaksRules()) {
        forced.or(chosen);
      }
    }
    if (clamped) {
      trespasses.forEach(trespass -> forced.or(trespass.segments));
    }
    chosen.or(forced);
  }

  /** Whether curves lack the extrema or the whole numbers that are asked for. */
  private boolean breaksRules() {
    return outline.segments().stream()
        .anyMatch(
            segment ->
                (terms.extrema() && segment.overshoot() > terms.tolerance)
                    || (terms.whole
                        && segment.points().stream()
                            .anyMatch(point -> !terms.grid.near(point, 0, 0).equals(point))));
  }

  private void cut() {
    int size = outline.size();
    if (chosen.isEmpty()) {
      return;
    }
    cuts.or(contour.pinned());
    if (terms.figure.needs(Figure.Care.START)
        || terms.figure.needs(Figure.Care.END_DIRECTIONS)
        || !chosen.get(0)) {
      cuts.set(0);
      cuts.set(size, outline.isClosed() || terms.figure.needs(Figure.Care.END_DIRECTIONS));
    }
    double corner = terms.options.cornerAngle().map(Math::toRadians).orElse(CORNER);
    // Curves are replaced from corner to corner, each stretch only where that saves segments.
    for (int i = outline.isClosed() ? 0 : 1;
        i < size && terms.refitCurves && forced.isEmpty();
        i++) {
      int before = (i + size - 1) % size;
      if (!(outline.isLine(before) && outline.isLine(i))
          && Math.abs(
                  outline
                      .segment(before)
                      .endDirection()
                      .turnTo(outline.segment(i).startDirection()))
              >= corner) {
        cuts.set(i);
      }
    }
  }

  /** The sides that its fits must keep to. */
  List<HalfPlane> walls() {
    return clamped ? trespasses.stream().map(trespass -> trespass.side).toList() : List.of();
  }

  boolean isChanged() {
    for (Use use : uses) {
      if (use.border.isFitted()) {
        return !chosen.isEmpty();
      }
    }
    return false;
  }

  /** Keeps the deviation of its borders, and lets them go. */
  void release() {
    for (Use use : isChanged() ? uses : List.<Use>of()) {
      deviation = deviation.max(use.border.deviation());
    }
    uses.clear();
  }

  /** The strand as its borders now draw it. */
  Outline joined() {
    if (!isChanged()) {
      return outline;
    }
    Outline.Builder builder = Outline.from(uses.get(0).output().node(0));
    uses.forEach(use -> use.output().segments().forEach(builder::add));
    return builder.build(outline.isClosed());
  }
}
