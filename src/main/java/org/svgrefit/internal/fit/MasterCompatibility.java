package org.svgrefit.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.glyph.Correspondence;
import org.svgrefit.internal.fit.model.RingStart;

/**
 * Makes one contour match across masters that were each fitted alone. A node that only some have
 * goes where all of those can do without it, and is otherwise given to the others.
 */
public final class MasterCompatibility {
  /** A node of one master that has no partner in another, between two nodes of each that do. */
  private record Orphan(int master, int node, int other, int from, int to, double share) {}

  private final List<MasterContour> contours;

  private MasterCompatibility(List<MasterContour> contours) {
    this.contours = new ArrayList<>(contours);
  }

  /** The contours with the same kinds of segment, from the first one's start; or empty. */
  public static Optional<List<MasterContour>> of(List<MasterContour> given) {
    MasterContour lead = given.get(0);
    boolean untouched = given.stream().allMatch(contour -> contour.drawn().equals(contour.input()));
    if (untouched
        && given.stream()
            .allMatch(contour -> Correspondence.holds(lead.drawn(), contour.drawn()))) {
      return Optional.of(given);
    }
    MasterCompatibility matching = new MasterCompatibility(given);
    return matching.evenNodes() && matching.evenStarts() && matching.evenKinds()
        ? Optional.of(matching.contours)
        : Optional.empty();
  }

  /** The orphans between the first master and each other; empty if two are too unlike. */
  private Optional<List<Orphan>> orphans() {
    List<Orphan> orphans = new ArrayList<>();
    for (int m = 1; m < contours.size(); m++) {
      Correspondence found =
          Correspondence.of(contours.get(0).drawn(), contours.get(m).drawn()).orElse(null);
      if (found == null) {
        return Optional.empty();
      }
      for (int i = 1; i < found.pairs().size(); i++) {
        Correspondence.Pair from = found.pairs().get(i - 1);
        Correspondence.Pair to = found.pairs().get(i);
        addOrphans(orphans, 0, from.first(), to.first(), m, from.second(), to.second());
        addOrphans(orphans, m, from.second(), to.second(), 0, from.first(), to.first());
      }
    }
    return Optional.of(orphans);
  }

  private void addOrphans(
      List<Orphan> orphans, int master, int first, int last, int other, int from, int to) {
    MasterContour contour = contours.get(master);
    for (int node = first + 1; node < last; node++) {
      orphans.add(
          new Orphan(
              master,
              node,
              other,
              from,
              to,
              contour.length(first, node) / contour.length(first, last)));
    }
  }

  private boolean evenNodes() {
    Set<List<Object>> tried = new HashSet<>();
    int most = contours.stream().mapToInt(contour -> contour.drawn().size()).sum();
    boolean adding = false;
    // Each round tries to remove a node that was not tried before, or else adds one.
    for (int round = 0; round < 2 * most; round++) {
      List<Orphan> orphans = orphans().orElse(null);
      if (orphans == null || orphans.isEmpty()) {
        return orphans != null;
      }
      Optional<Orphan> spare =
          adding
              ? Optional.empty()
              : orphans.stream()
                  .filter(orphan -> tried.add(List.of(orphan.master, place(orphan))))
                  .findFirst();
      adding = spare.isEmpty();
      Orphan orphan = spare.orElse(orphans.get(0));
      Optional<MasterContour> edited =
          adding
              ? contours.get(orphan.other).with(orphan.from, orphan.to, orphan.share)
              : contours.get(orphan.master).without(orphan.node);
      if (edited.isPresent()) {
        contours.set(adding ? orphan.other : orphan.master, edited.get());
      } else if (adding) {
        return false;
      }
    }
    return false;
  }

  private Point place(Orphan orphan) {
    Outline drawn = contours.get(orphan.master).drawn();
    return drawn.node(orphan.node % drawn.size());
  }

  private boolean evenStarts() {
    MasterContour lead = contours.get(0);
    contours.set(0, lead.startedAt(RingStart.nearest(lead.drawn(), lead.input().node(0))));
    int size = lead.drawn().size();
    for (int m = 1; m < contours.size(); m++) {
      Correspondence found =
          Correspondence.of(contours.get(0).drawn(), contours.get(m).drawn()).orElse(null);
      if (found == null || contours.get(m).drawn().size() != size) {
        return false;
      }
      contours.set(
          m,
          contours
              .get(m)
              .startedAt(found.pairs().get(0).second() - found.pairs().get(0).first() + size));
    }
    return true;
  }

  /** Where lines and curves are mixed, all get a line if they can, and otherwise a cubic. */
  private boolean evenKinds() {
    int size = contours.get(0).drawn().size();
    for (int i = 0; i < size; i++) {
      int segment = i;
      if (isMixed(segment)
          && contours.stream().anyMatch(contour -> contour.drawn().isLine(segment))) {
        replaceAll(
            contour ->
                contour.drawn().isLine(segment)
                    ? Optional.of(contour)
                    : contour
                        .straightened(segment)
                        .map(
                            edited ->
                                edited.startedAt(
                                    RingStart.nearest(edited.drawn(), contour.drawn().node(0)))));
      }
    }
    return IntStream.range(0, size)
        .allMatch(
            i ->
                !isMixed(i)
                    || replaceAll(
                        contour ->
                            contour.drawn().segment(i) instanceof Cubic
                                ? Optional.of(contour)
                                : contour.raised(i)));
  }

  private boolean isMixed(int segment) {
    return contours.stream()
            .map(contour -> contour.drawn().segment(segment).getClass())
            .distinct()
            .count()
        > 1;
  }

  /** Edits every contour, or none. */
  private boolean replaceAll(Function<MasterContour, Optional<MasterContour>> edit) {
    List<MasterContour> edited =
        contours.stream()
            .map(edit)
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    if (edited.size() == contours.size()) {
      Collections.copy(contours, edited);
    }
    return edited.size() == contours.size();
  }
}
