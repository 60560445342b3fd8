package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.FitResult;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.RingStart;
import org.svgrefit.internal.scene.model.StemWidths;

/**
 * Gives each stem of a traced glyph the width that its font's stems share, where the bound allows.
 * A stem lies between two lines along an axis that face each other across the ink.
 */
public final class Stems {
  /**
   * One side of a stem: a line of a contour, at {@code across} on the axis that it is square to.
   */
  private record StemSide(
      int contour, int segment, double across, double low, double high, double heading) {}

  private final List<MasterContour> contours;

  /** The sides that have their place, and must keep it. */
  private final Set<List<Integer>> settled = new HashSet<>();

  private Stems(List<MasterContour> contours) {
    this.contours = new ArrayList<>(contours);
  }

  /** The contours of a glyph with their stems evened. One that was not refitted stays. */
  public static List<MasterContour> evened(List<MasterContour> glyph, StemWidths widths) {
    Stems stems = new Stems(glyph);
    double area = glyph.stream().mapToDouble(contour -> contour.drawn().chordArea()).sum();
    Axes.BOTH.forEach(axis -> stems.even(axis, Math.signum(area), widths));
    List<Outline> before = glyph.stream().map(MasterContour::drawn).toList();
    List<Outline> after = stems.contours.stream().map(MasterContour::drawn).toList();
    double tolerance = glyph.get(0).request().tolerance();
    return before.equals(after) || !Flaws.hasNewCrossing(after, List.of(before), tolerance)
        ? stems.contours
        : glyph;
  }

  /**
   * Evens the stems that are measured along an axis. {@code winding} is that of the outer contours.
   */
  private void even(Point axis, double winding, StemWidths widths) {
    List<StemSide> sides = new ArrayList<>();
    for (int k = 0; k < contours.size(); k++) {
      Outline outline = contours.get(k).drawn();
      for (int i = 0; i < outline.size() && outline.isClosed(); i++) {
        if (outline.isLine(i) && outline.node(i).dot(axis) == outline.node(i + 1).dot(axis)) {
          sides.add(side(k, i, axis));
        }
      }
    }
    List<List<StemSide>> stems = new ArrayList<>();
    for (StemSide near : sides) {
      sides.stream()
          .filter(
              far ->
                  near.heading * winding < 0
                      && far.heading * winding > 0
                      && far.across > near.across)
          .filter(
              far ->
                  overlap(near, far) > widths.noise()
                      && widths.near(far.across - near.across, axis).isPresent())
          .forEach(far -> stems.add(List.of(near, far)));
    }
    stems.sort(Comparator.comparingDouble(stem -> -overlap(stem.get(0), stem.get(1))));
    for (List<StemSide> stem : stems) {
      StemSide near = side(stem.get(0).contour, stem.get(0).segment, axis);
      StemSide far = side(stem.get(1).contour, stem.get(1).segment, axis);
      widths.near(far.across - near.across, axis).ifPresent(width -> widen(near, far, axis, width));
    }
  }

  private StemSide side(int contour, int segment, Point axis) {
    Segment line = contours.get(contour).drawn().segment(segment);
    double start = axis.cross(line.start());
    double end = axis.cross(line.end());
    return new StemSide(
        contour,
        segment,
        line.start().dot(axis),
        Math.min(start, end),
        Math.max(start, end),
        end - start);
  }

  private static double overlap(StemSide one, StemSide other) {
    return Math.min(one.high, other.high) - Math.max(one.low, other.low);
  }

  /** Shares the change between the two sides, as evenly as the grid and the bound allow. */
  private void widen(StemSide near, StemSide far, Point axis, double width) {
    DecimalGrid grid = contours.get(near.contour).request().grid();
    double change = grid.near(axis.times(width - far.across + near.across), 0, 0).dot(axis);
    List<MasterContour> before = List.copyOf(contours);
    for (double share : new double[] {1.0 / 2, 1.0 / 4, 3.0 / 4, 0, 1}) {
      double back = grid.near(axis.times(-share * change), 0, 0).dot(axis);
      if (shift(near, axis.times(back)) && shift(far, axis.times(change + back))) {
        settled.add(List.of(near.contour, near.segment));
        settled.add(List.of(far.contour, far.segment));
        return;
      }
      Collections.copy(contours, before);
    }
  }

  /** Moves a side, and redraws the segments beside it. One on a metric line or a pin stays. */
  private boolean shift(StemSide side, Point by) {
    MasterContour contour = contours.get(side.contour);
    Segment line = contour.drawn().segment(side.segment);
    if (by.length() < Precision.SAME) {
      return true;
    }
    if (settled.contains(List.of(side.contour, side.segment))
        || !contour.isChanged()
        || contour.drawn().size() < 4
        || (by.x() == 0 && contour.request().levels().contains(side.across))
        || line.points().stream().anyMatch(contour.pins()::contains)) {
      return false;
    }
    Optional<MasterContour> shifted =
        Fitter.withLineMoved(contour.input(), contour.request(), contour.drawn(), side.segment, by)
            .flatMap(result -> inOrder(contour, result, side.segment, line.start().plus(by)));
    shifted.ifPresent(moved -> contours.set(side.contour, moved));
    return shifted.isPresent();
  }

  /**
   * The result with its segments numbered as before, given where one of them starts now; empty if a
   * pin has moved.
   */
  private static Optional<MasterContour> inOrder(
      MasterContour contour, FitResult result, int segment, Point start) {
    Outline ring = result.outline();
    Outline outline =
        RingStart.at(ring, Math.floorMod(RingStart.nearest(ring, start) - segment, ring.size()));
    List<Point> nodes = outline.segments().stream().map(Segment::start).toList();
    return Instances.match(outline, contour.drawn()) && nodes.containsAll(contour.pins())
        ? Optional.of(contour.redrawn(outline, result.deviation()))
        : Optional.empty();
  }
}
