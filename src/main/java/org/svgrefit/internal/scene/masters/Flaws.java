package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.scene.spatial.Intersection;

/** Finds what matching nodes must not bring about, in a master or halfway between two. */
final class Flaws {
  private Flaws() {}

  /** Whether contours meet in a glyph that do so in none of some other drawings of it. */
  static boolean hasNewCrossing(List<Outline> glyph, List<List<Outline>> others, double tolerance) {
    Set<List<Integer>> crossings = crossings(glyph, tolerance);
    for (int i = 0; i < others.size() && !crossings.isEmpty(); i++) {
      crossings.removeAll(crossings(others.get(i), tolerance));
    }
    return !crossings.isEmpty();
  }

  /** The pairs of contours that meet, and those that meet themselves. */
  private static Set<List<Integer>> crossings(List<Outline> glyph, double tolerance) {
    record MasterPart(int contour, int order, Segment segment, Envelope box) {}
    List<MasterPart> pieces = new ArrayList<>();
    HPRtree index = new HPRtree();
    for (int k = 0; k < glyph.size(); k++) {
      for (Segment segment : drawn(glyph.get(k), tolerance)) {
        Envelope box = Envelopes.around(segment.points(), Intersection.CLEARANCE * tolerance);
        MasterPart piece = new MasterPart(k, pieces.size(), segment, box);
        pieces.add(piece);
        index.insert(box, piece);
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

  /**
   * A master may need a segment of no length to match the others. That draws nothing, and so
   * crosses nothing.
   */
  private static List<Segment> drawn(Outline contour, double tolerance) {
    return Fitter.accepts(contour, tolerance)
        ? contour.segments().stream()
            .filter(segment -> Box.around(segment.points()).diagonal() > 0)
            .toList()
        : List.of();
  }

  /** What is wrong halfway between two masters that match; empty if nothing is. */
  static Optional<String> halfway(List<Outline> one, List<Outline> other, double tolerance) {
    List<Outline> middle =
        IntStream.range(0, one.size())
            .mapToObj(k -> Instances.halfway(one.get(k), other.get(k)))
            .toList();
    if (hasNewCrossing(middle, List.of(one, other), tolerance)) {
      return Optional.of("contours would cross halfway");
    }
    return IntStream.range(0, one.size())
        .filter(k -> isDented(one.get(k), other.get(k), middle.get(k)))
        .mapToObj(k -> "contour " + (k + 1) + " would be dented halfway")
        .findFirst();
  }

  /** Whether a control polygon makes a corner halfway, against the way that both masters turn. */
  private static boolean isDented(Outline one, Outline other, Outline middle) {
    double[] first = turns(one);
    double[] second = turns(other);
    double[] between = turns(middle);
    return IntStream.range(0, between.length)
        .anyMatch(
            i ->
                Math.abs(between[i]) > Joins.CORNER
                    && Math.max(Math.abs(first[i]), Math.abs(second[i])) < Math.PI / 2
                    && Math.max(
                            first[i] * Math.signum(between[i]), second[i] * Math.signum(between[i]))
                        < 0);
  }

  private static double[] turns(Outline outline) {
    List<Point> sides = new ArrayList<>();
    for (Segment segment : outline.segments()) {
      List<Point> points = segment.points();
      IntStream.range(1, points.size())
          .forEach(i -> sides.add(points.get(i).minus(points.get(i - 1))));
    }
    return IntStream.range(outline.isClosed() ? 0 : 1, sides.size())
        .mapToDouble(i -> sides.get(Math.floorMod(i - 1, sides.size())).turnTo(sides.get(i)))
        .toArray();
  }
}
