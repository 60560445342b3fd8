package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.model.Joins;

/**
 * The masters of one glyph, brought to match.
 *
 * @param masters for each, its contours; as they were given, if there is an obstacle
 * @param obstacle why they could not be matched; empty if they could
 * @param odd the master that differs from the first where no tolerance helps, as in the number,
 *     order or direction of its contours; otherwise zero
 * @param warnings what is amiss in masters that matched already
 */
public record Matching(
    List<List<MasterContour>> masters, String obstacle, int odd, List<String> warnings) {
  /**
   * How far the directions of paired smooth nodes may differ. Each is tried in turn, until the
   * result is lean and has no flaw.
   */
  private static final List<Double> AGREEMENTS = List.of(Joins.CORNER, Joins.CORNER / 2, Math.PI);

  /**
   * Largest ratio of a lean result's segments to those of the largest fit of one master. Wrong
   * pairs breed nodes.
   */
  private static final double LEAN = 1.3;

  /** Whether glyphs have the same kinds of segment in the same order, as a compiler demands. */
  public static boolean holds(List<List<Outline>> masters) {
    return masters.stream().allMatch(master -> Instances.match(masters.get(0), master));
  }

  /**
   * Matches contours that were fitted alone. {@code fixed} are the others, which must stay. Where
   * they may match {@code byChance}, masters that start at unlike nodes, or run opposite ways, do
   * not count as matching.
   */
  public static Matching of(
      List<List<MasterContour>> alone, List<List<Outline>> fixed, boolean byChance) {
    List<List<Outline>> inputs = outlines(alone, MasterContour::input);
    for (int m = 1; m < fixed.size(); m++) {
      if (!Instances.match(fixed.get(0), fixed.get(m))) {
        return refused(
            alone, "a contour that must stay as it is differs from the first master's", m);
      }
    }
    if (alone.stream().allMatch(List::isEmpty)) {
      return new Matching(alone, "", 0, List.of());
    }
    if (holds(inputs) && (!byChance || transposed(alone).stream().allMatch(Matching::startAlike))) {
      return keepingInstances(alone, inputs);
    }
    for (int m = 1; m < inputs.size(); m++) {
      Optional<String> obstacle = firmObstacle(inputs.get(0), inputs.get(m));
      if (obstacle.isPresent()) {
        return refused(alone, obstacle.get(), m);
      }
    }
    List<Matching> tried = new ArrayList<>();
    for (double agreement : AGREEMENTS) {
      Matching matching = makingInstances(alone, agreement);
      if (matching.size()
          <= LEAN * alone.stream().mapToInt(Matching::segments).max().orElseThrow()) {
        return matching;
      }
      tried.add(matching);
    }
    return Collections.min(tried, Comparator.comparingInt(Matching::size));
  }

  /** The number of segments in each master; the most there is where they could not be matched. */
  private int size() {
    return obstacle.isEmpty() ? segments(masters.get(0)) : Integer.MAX_VALUE;
  }

  private static int segments(List<MasterContour> master) {
    return master.stream().mapToInt(contour -> contour.drawn().size()).sum();
  }

  private static Matching refused(List<List<MasterContour>> alone, String obstacle, int odd) {
    return new Matching(alone.stream().map(Matching::asGiven).toList(), obstacle, odd, List.of());
  }

  private static List<MasterContour> asGiven(List<MasterContour> contours) {
    return contours.stream()
        .map(contour -> contour.redrawn(contour.input(), Deviation.NONE))
        .toList();
  }

  private static List<List<Outline>> outlines(
      List<List<MasterContour>> masters, Function<MasterContour, Outline> which) {
    return masters.stream().map(master -> master.stream().map(which).toList()).toList();
  }

  /** From contours by master to masters by contour, or back. */
  private static List<List<MasterContour>> transposed(List<List<MasterContour>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(k -> rows.stream().map(row -> row.get(k)).toList())
        .toList();
  }

  /** For masters that matched. A contour whose instances cannot be kept stays, in all of them. */
  private static Matching keepingInstances(
      List<List<MasterContour>> alone, List<List<Outline>> inputs) {
    List<String> warnings = new ArrayList<>();
    inputs.stream()
        .flatMap(other -> ContourOrder.exchanged(inputs.get(0), other).stream())
        .findFirst()
        .ifPresent(
            text -> warnings.add(text + " in one of its masters; they are paired as they stand"));
    List<List<MasterContour>> contours = new ArrayList<>();
    for (List<MasterContour> versions : transposed(alone)) {
      if (versions.stream()
          .anyMatch(
              each ->
                  each.input().isClosed()
                      && area(versions.get(0).input()) * area(each.input()) < 0)) {
        warnings.add(
            "contour "
                + (contours.size() + 1)
                + " runs the other way in one of its masters; they are paired as they stand");
      }
      Optional<List<MasterContour>> joint =
          versions.stream().noneMatch(MasterContour::isChanged)
              ? Optional.of(versions)
              : JointFit.keepingInstances(versions);
      if (joint.isEmpty()) {
        warnings.add(
            "contour "
                + (contours.size() + 1)
                + " is left as it is, because a fit would move or kink the instances between its masters; try a larger tolerance");
      }
      contours.add(
          joint.filter(fits -> isWorthwhile(fits, versions)).orElseGet(() -> asGiven(versions)));
    }
    List<List<MasterContour>> masters = transposed(contours);
    return cross(alone, masters)
        ? refused(alone, "matching nodes would make contours cross", 0)
        : new Matching(masters, "", 0, warnings);
  }

  /** Whether a joint fit has no more segments than the input, but for those that rules ask for. */
  private static boolean isWorthwhile(List<MasterContour> joint, List<MasterContour> alone) {
    int given = alone.get(0).input().size();
    int asked = alone.stream().mapToInt(each -> Math.max(0, each.drawn().size() - given)).sum();
    return joint.get(0).drawn().size() <= given + asked;
  }

  /** For masters that did not match. All their contours must come to, or none changes. */
  private static Matching makingInstances(List<List<MasterContour>> alone, double agreement) {
    List<List<MasterContour>> contours = new ArrayList<>();
    for (List<MasterContour> versions : transposed(alone)) {
      Optional<List<MasterContour>> joint =
          startAlike(versions) && versions.stream().noneMatch(MasterContour::isChanged)
              ? Optional.of(versions)
              : JointFit.makingInstances(versions, agreement);
      if (joint.isEmpty()) {
        return refused(
            alone, "contour " + (contours.size() + 1) + " is drawn too differently in them", 0);
      }
      contours.add(joint.get());
    }
    List<List<MasterContour>> masters = transposed(contours);
    if (cross(alone, masters)) {
      return refused(alone, "matching nodes would make contours cross", 0);
    }
    List<List<Outline>> drawn = outlines(masters, MasterContour::drawn);
    return IntStream.range(1, drawn.size())
        .mapToObj(m -> Flaws.halfway(drawn.get(m - 1), drawn.get(m), tolerance(alone)))
        .flatMap(Optional::stream)
        .findFirst()
        .map(flaw -> refused(alone, flaw, 0))
        .orElseGet(() -> new Matching(masters, "", 0, List.of()));
  }

  private static boolean startAlike(List<MasterContour> versions) {
    return versions.stream()
        .allMatch(
            each ->
                Correspondence.holds(versions.get(0).input(), each.input())
                    && area(versions.get(0).input()) * area(each.input()) >= 0);
  }

  private static double tolerance(List<List<MasterContour>> masters) {
    return masters.get(0).get(0).request().tolerance();
  }

  /** Whether contours cross in a master whose input and own fit kept them apart. */
  private static boolean cross(List<List<MasterContour>> alone, List<List<MasterContour>> joint) {
    List<List<Outline>> inputs = outlines(alone, MasterContour::input);
    List<List<Outline>> before = outlines(alone, MasterContour::drawn);
    List<List<Outline>> after = outlines(joint, MasterContour::drawn);
    return IntStream.range(0, before.size())
        .filter(m -> !before.get(m).equals(after.get(m)))
        .anyMatch(
            m ->
                Flaws.hasNewCrossing(
                    after.get(m), List.of(before.get(m), inputs.get(m)), tolerance(alone)));
  }

  /** What no choice of nodes can mend. */
  private static Optional<String> firmObstacle(List<Outline> first, List<Outline> second) {
    if (first.size() != second.size()) {
      return Optional.of(
          "the number of contours is "
              + second.size()
              + ", and in the first master "
              + first.size());
    }
    Optional<String> obstacle =
        ContourOrder.exchanged(first, second).map(text -> text + " than in the first master");
    for (int k = 0; k < first.size() && obstacle.isEmpty(); k++) {
      if (first.get(k).isClosed() != second.get(k).isClosed()) {
        obstacle =
            Optional.of("contour " + (k + 1) + " is open in only one of this master and the first");
      } else if (first.get(k).isClosed() && area(first.get(k)) * area(second.get(k)) < 0) {
        obstacle =
            Optional.of("contour " + (k + 1) + " runs the other way than in the first master");
      }
    }
    return obstacle;
  }

  private static double area(Outline ring) {
    return ring.flattened(ring.controlBox().diagonal() / 100).chordArea();
  }
}
