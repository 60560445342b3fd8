package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.RingStart;

/**
 * Gives one contour the same nodes in all masters. Each was fitted alone, and its nodes become
 * knots for all. A knot that only some asked for goes again where it can, a stretch that does not
 * hold is split, and a knot that would kink between the masters is tied.
 */
final class JointFit {
  private final List<OwnFit> masterFits;
  private final boolean matched;
  private final Knots knots;

  private JointFit(List<OwnFit> masterFits, boolean matched, double agreement) {
    this.masterFits = masterFits;
    this.matched = matched;
    knots = new Knots(masterFits, matched, agreement);
  }

  /**
   * For inputs that match: contours that keep the bound, in their instances too; empty if there are
   * none.
   */
  static Optional<List<MasterContour>> keepingInstances(List<MasterContour> alone) {
    return of(alone, true, 0);
  }

  /**
   * For others: contours with the same kinds of segment, from the first one's start. See {@link
   * Knots#agreement}.
   */
  static Optional<List<MasterContour>> makingInstances(
      List<MasterContour> alone, double agreement) {
    return of(alone, false, agreement);
  }

  private static Optional<List<MasterContour>> of(
      List<MasterContour> alone, boolean matched, double agreement) {
    List<OwnFit> masterFits =
        alone.stream()
            .filter(contour -> Fitter.accepts(contour.input(), contour.request().tolerance()))
            .flatMap(contour -> OwnFit.of(contour).stream())
            .toList();
    if (masterFits.size() < alone.size()) {
      return Optional.empty();
    }
    JointFit fit = new JointFit(masterFits, matched, agreement);
    return fit.knots
        .all()
        .map(fit::thinned)
        .flatMap(fit::drawn)
        .flatMap(fit::withoutKinks)
        .map(fit::assembled);
  }

  private StretchFit fit(Knot from, Knot to) {
    return new StretchFit(masterFits, matched, from, to);
  }

  /** Without the knots that can be spared, those with the fewest votes going first. */
  private List<Knot> thinned(List<Knot> all) {
    List<Knot> kept = new ArrayList<>(all);
    List<Knot> inner = new ArrayList<>(all.subList(1, all.size() - 1));
    inner.sort(Comparator.comparingInt(Knot::votes));
    for (Knot knot : inner) {
      int index = kept.indexOf(knot);
      Knot from = kept.get(index - 1);
      Knot to = kept.get(index + 1);
      if (kept.size() > 3
          && isOptional(knot)
          && fit(from, to).best().filter(this::isWellDrawn).isPresent()) {
        kept.remove(index);
      }
    }
    return kept;
  }

  private boolean isOptional(Knot knot) {
    return knot.votes() < masterFits.size()
        && IntStream.range(0, masterFits.size())
            .noneMatch(
                m ->
                    knot.in(m).turn() >= Joins.CORNER
                        || masterFits.get(m).contour.pins().contains(knot.in(m).point()));
  }

  /** Whether a stretch is easy to edit, and passes no extremum that should be a node. */
  private boolean isWellDrawn(Stretch stretch) {
    FitRequest request = masterFits.get(0).contour.request();
    double allowed = Lengths.CLOSE * Math.max(request.grid().step(), request.tolerance());
    return stretch.segments().stream()
        .allMatch(
            segment ->
                Joins.isEasy(segment.toCubic())
                    && !(request.extrema() && segment.overshoot() > allowed));
  }

  private Optional<List<Stretch>> drawn(List<Knot> kept) {
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 1; i < kept.size(); i++) {
      if (!draw(kept.get(i - 1), kept.get(i), stretches)) {
        return Optional.empty();
      }
    }
    return Optional.of(stretches);
  }

  /**
   * Adds the stretches between two knots, and returns whether they hold. It ends, since each split
   * is at a node of an input, and between those the input's own segments serve.
   */
  private boolean draw(Knot from, Knot to, List<Stretch> stretches) {
    StretchFit fit = fit(from, to);
    Optional<Stretch> whole = fit.best();
    Optional<Knot> middle = whole.isPresent() ? Optional.empty() : middle(from, to);
    if (middle.isPresent()) {
      return draw(from, middle.get(), stretches) && draw(middle.get(), to, stretches);
    }
    Stretch stretch = whole.orElseGet(fit::copied);
    stretches.add(stretch);
    return fit.holds(stretch);
  }

  /** A knot at the input's node that is nearest to the middle, in the first master that has one. */
  private Optional<Knot> middle(Knot from, Knot to) {
    for (int m = 0; m < masterFits.size(); m++) {
      double first = Math.floor(from.in(m).at()) + 1;
      double last = Math.ceil(to.in(m).at()) - 1;
      if (first <= last) {
        double middle = Knots.atShare(masterFits.get(m), from.in(m), to.in(m), 0.5).at();
        double at = Math.max(first, Math.min(last, Math.rint(middle)));
        return Optional.of(knots.between(from, to, m, masterFits.get(m).at(at)));
      }
    }
    return Optional.empty();
  }

  /** With each knot tied that kinks between the masters; empty if one still does. */
  private Optional<List<Stretch>> withoutKinks(List<Stretch> given) {
    List<Stretch> stretches = new ArrayList<>(given);
    for (OptionalInt kink = firstKink(stretches); kink.isPresent(); kink = firstKink(stretches)) {
      // The stretches beside the knot come first, while they are redrawn.
      int turned = Math.floorMod(kink.getAsInt() - 1, stretches.size());
      Collections.rotate(stretches, -turned);
      Stretch before = stretches.remove(0);
      Stretch after = stretches.remove(0);
      Knot end = before.to().tied(Kinks.tangents(before, after, knots, true));
      Knot start = after.from().tied(Kinks.tangents(before, after, knots, false));
      List<Stretch> redrawn = new ArrayList<>();
      boolean secondStays = after.isLine() && !before.isLine();
      boolean holds =
          !before.to().exact()
              && (before.isLine()
                  ? redrawn.add(before.between(before.from(), end))
                  : draw(before.from(), end, redrawn))
              && (secondStays
                  ? redrawn.add(after.between(start, after.to()))
                  : draw(start, after.to(), redrawn));
      if (!holds) {
        return Optional.empty();
      }
      stretches.addAll(0, redrawn);
      Collections.rotate(stretches, masterFits.get(0).isRing() ? 0 : turned);
    }
    return Optional.of(stretches);
  }

  /** The index of the first stretch that begins with a kink. */
  private OptionalInt firstKink(List<Stretch> stretches) {
    int size = stretches.size();
    return IntStream.range(masterFits.get(0).isRing() && size > 1 ? 0 : 1, size)
        .filter(i -> Kinks.between(stretches.get((i + size - 1) % size), stretches.get(i), knots))
        .findFirst();
  }

  private List<MasterContour> assembled(List<Stretch> stretches) {
    List<MasterContour> contours = new ArrayList<>();
    int start = 0;
    for (int m = 0; m < masterFits.size(); m++) {
      MasterContour contour = masterFits.get(m).contour;
      Outline.Builder builder = Outline.from(stretches.get(0).from().in(m).point());
      Deviation largest = Deviation.NONE;
      for (Stretch stretch : stretches) {
        builder.add(stretch.segments().get(m));
        largest = largest.max(stretch.deviations().get(m));
      }
      Outline outline = builder.build(masterFits.get(m).isRing());
      start = m == 0 ? RingStart.nearest(outline, contour.input().node(0)) : start;
      contours.add(
          contour.redrawn(outline.isClosed() ? RingStart.at(outline, start) : outline, largest));
    }
    return contours;
  }
}
