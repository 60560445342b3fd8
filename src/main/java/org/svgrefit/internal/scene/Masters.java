package org.svgrefit.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.MasterCompatibility;
import org.svgrefit.internal.fit.MasterContour;
import org.svgrefit.internal.fit.glyph.Correspondence;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.Plane;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.scene.spatial.Intersection;
import org.svgrefit.options.RefitOptions;

/**
 * One glyph in all its masters, with the same nodes in each. Only the first figure of each master
 * may change.
 *
 * @param fitted for each master, what became of its figures
 * @param obstacle why they could not be matched, and so all stay; empty if they could
 */
public record Masters(List<List<FittedFigure>> fitted, String obstacle) {
  /**
   * Two contours are in another order if exchanging them leaves under this share of the distance
   * between their boxes.
   */
  private static final double EXCHANGED = 0.4;

  /** Fits each master, and then brings their contours to agree. */
  public static Masters refit(List<Plane> planes, RefitOptions options) {
    List<List<FittedFigure>> alone =
        planes.stream()
            .map(plane -> Scene.refit(plane.figures(), plane.space(), () -> options))
            .toList();
    List<FittedFigure> figures = alone.stream().map(master -> master.get(0)).toList();
    if (planes.size() == 1
        || (figures.stream().noneMatch(FittedFigure::isChanged)
            && figures.stream().allMatch(figure -> interpolate(figures.get(0), figure)))) {
      return new Masters(alone, "");
    }
    String obstacle =
        alone.stream()
            .map(master -> obstacle(alone.get(0), master))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    List<List<Optional<Redrawn>>> contours =
        figures.stream().<List<Optional<Redrawn>>>map(figure -> new ArrayList<>()).toList();
    for (int k = 0; k < figures.get(0).strands().size() && obstacle.isEmpty(); k++) {
      int contour = k;
      List<MasterContour> matched =
          MasterCompatibility.of(figures.stream().map(figure -> version(figure, contour)).toList())
              .orElse(List.of());
      obstacle =
          matched.isEmpty() ? "contour " + (k + 1) + " is drawn too differently in them" : "";
      for (int m = 0; m < matched.size(); m++) {
        MasterContour version = matched.get(m);
        contours
            .get(m)
            .add(
                version.drawn().equals(version.input())
                    ? Optional.empty()
                    : Optional.of(Redrawn.anew(version.drawn(), version.deviation())));
      }
    }
    for (int m = 0; m < figures.size() && obstacle.isEmpty(); m++) {
      obstacle =
          crossings(figures.get(m)).containsAll(crossings(figures.get(m).with(contours.get(m))))
              ? ""
              : "matching nodes would make contours cross";
    }
    List<List<FittedFigure>> together = new ArrayList<>();
    for (int m = 0; m < figures.size(); m++) {
      FittedFigure figure = figures.get(m);
      together.add(
          List.of(
              figure.with(
                  obstacle.isEmpty()
                      ? contours.get(m)
                      : Collections.nCopies(figure.strands().size(), Optional.empty())),
              alone.get(m).get(1)));
    }
    return new Masters(together, obstacle);
  }

  private static boolean interpolate(FittedFigure one, FittedFigure other) {
    return one.strands().size() == other.strands().size()
        && IntStream.range(0, one.strands().size())
            .allMatch(
                k ->
                    Correspondence.holds(
                        one.strands().get(k).outline, other.strands().get(k).outline));
  }

  /** What no choice of nodes can mend; empty if there is nothing. */
  private static String obstacle(List<FittedFigure> lead, List<FittedFigure> other) {
    List<Outline> first = lead.get(0).strands().stream().map(strand -> strand.outline).toList();
    List<Outline> second = other.get(0).strands().stream().map(strand -> strand.outline).toList();
    if (first.size() != second.size()) {
      return "one has " + first.size() + " contours, and another " + second.size();
    }
    if (!interpolate(lead.get(1), other.get(1))) {
      return "they differ in a contour that must stay as it is";
    }
    for (int k = 0; k < first.size(); k++) {
      for (int j = 0; j < k; j++) {
        if (apart(first, k, second, j) + apart(first, j, second, k)
                < EXCHANGED * (apart(first, k, second, k) + apart(first, j, second, j))
            && !interpolate(lead.get(0), other.get(0))) {
          return "contours "
              + (j + 1)
              + " and "
              + (k + 1)
              + " come in another order in one of them";
        }
      }
    }
    for (int k = 0; k < first.size(); k++) {
      if (first.get(k).isClosed() != second.get(k).isClosed()) {
        return "contour " + (k + 1) + " is open in one of them";
      }
      if (first.get(k).isClosed() && area(first.get(k)) * area(second.get(k)) < 0) {
        return "contour " + (k + 1) + " runs the other way in one of them";
      }
    }
    return "";
  }

  private static double area(Outline ring) {
    return ring.flattened(ring.controlBox().diagonal() / 100).chordArea();
  }

  /** How far apart two contours' boxes are, each as a share of its glyph's. */
  private static double apart(List<Outline> first, int one, List<Outline> second, int other) {
    List<Point> own = corners(first, one);
    List<Point> theirs = corners(second, other);
    return own.get(0).distance(theirs.get(0)) + own.get(1).distance(theirs.get(1));
  }

  private static List<Point> corners(List<Outline> glyph, int contour) {
    Box all = glyph.stream().map(Outline::controlBox).reduce(Box.EMPTY, Box::union);
    Box box = glyph.get(contour).controlBox();
    return Stream.of(new Point(box.minX(), box.minY()), new Point(box.maxX(), box.maxY()))
        .map(
            corner ->
                new Point(
                    (corner.x() - all.minX()) / (all.maxX() - all.minX()),
                    (corner.y() - all.minY()) / (all.maxY() - all.minY())))
        .toList();
  }

  private static MasterContour version(FittedFigure figure, int contour) {
    SceneOutline strand = figure.strands().get(contour);
    return new MasterContour(
        strand.outline,
        figure.terms().requestFor(strand.outline, 0, strand.walls(), null, null),
        strand.contour.pinned().stream().mapToObj(strand.outline::node).toList(),
        drawn(figure, contour),
        figure.contours().get(contour).map(Redrawn::deviation).orElse(Deviation.NONE));
  }

  private static Outline drawn(FittedFigure figure, int contour) {
    return figure
        .contours()
        .get(contour)
        .map(Redrawn::outline)
        .orElse(figure.strands().get(contour).outline);
  }

  /** The pairs of contours that meet, and those that meet themselves. */
  private static Set<List<Integer>> crossings(FittedFigure figure) {
    record MasterPart(int contour, int order, Segment segment, Envelope box) {}
    double tolerance = figure.terms().tolerance;
    List<MasterPart> pieces = new ArrayList<>();
    HPRtree index = new HPRtree();
    for (int k = 0; k < figure.strands().size(); k++) {
      for (Segment segment :
          figure.strands().get(k).workable ? drawn(figure, k).segments() : List.<Segment>of()) {
        MasterPart piece =
            new MasterPart(
                k,
                pieces.size(),
                segment,
                Envelopes.around(segment.points(), Intersection.CLEARANCE * tolerance));
        pieces.add(piece);
        index.insert(piece.box, piece);
      }
    }
    Set<List<Integer>> pairs = new HashSet<>();
    for (MasterPart piece : pieces) {
      index.query(
          piece.box,
          item -> {
            if (item instanceof MasterPart other
                && other.order < piece.order
                && Intersection.of(piece.segment, other.segment, tolerance) != null) {
              pairs.add(List.of(other.contour, piece.contour));
            }
          });
    }
    return pairs;
  }
}
