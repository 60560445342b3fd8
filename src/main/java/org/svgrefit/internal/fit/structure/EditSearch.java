package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.svgrefit.internal.fit.joint.Form;
import org.svgrefit.internal.fit.joint.JointSolver;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * Edits a sketch toward the least cost, the best edits first: misfit plus the price of its
 * description. Each edit is judged by solving it together with the piece on either side.
 */
final class EditSearch {
  /** So many pieces are solved again at a time, with as many on either side. */
  private static final int RELAXED = 2;

  /** An edit must gain this many numbers, so the search ends. */
  private static final double LEAST_GAIN = 0.15;

  /** And it ends after this many rounds in any case. */
  private static final int MOST_ROUNDS = 30;

  /** An edit of the pieces in some slots, and what it gained when it was tried. */
  private record Offer(List<Sketch.Slot> slots, Edit edit, double gain) {}

  private final Sketch sketch;
  private final Samples samples;
  private final Prices prices;
  private final JointSolver solver;

  EditSearch(Sketch sketch, Samples samples, Prices prices, JointSolver solver) {
    this.sketch = sketch;
    this.samples = samples;
    this.prices = prices;
    this.solver = solver;
  }

  /** Settles lines and arcs first, so that a cubic has to beat them at their best. */
  void run() {
    for (Sketch.Slot slot : sketch.slots()) {
      if (slot.piece.kind() != Kind.OPEN) {
        Sketch.Window window = sketch.around(slot, 1, 0);
        sketch.replace(window, 0, solver.measured(window.passage()));
      }
    }
    relax(solver);
    EditProposals edits = new EditProposals(samples);
    search(edits::ofLinesAndArcs, edits::ofLinesAndArcs);
    search(
        edits::ofCubics,
        place ->
            Stream.concat(edits.ofLinesAndArcs(place).stream(), edits.ofCubics(place).stream())
                .toList());
    // A piece of the first cut that nothing could solve or replace, as in a tangle, is given up.
    for (Sketch.Slot slot : sketch.slots()) {
      if (slot.piece.kind() != Kind.OPEN && !solver.isSound(sketch.around(slot, 1, 0).passage())) {
        slot.piece = slot.piece.drawn(Form.OPEN);
      }
    }
  }

  /** Tries the first edits everywhere, and then the later ones wherever something has changed. */
  private void search(Function<Place, List<Edit>> first, Function<Place, List<Edit>> later) {
    sketch.slots().forEach(slot -> slot.stale = true);
    boolean offered = improve(first);
    for (int round = 1; offered && round < MOST_ROUNDS; round++) {
      offered = improve(later);
    }
  }

  /** The cost of the whole sketch, if it is a ring with no open stretch. */
  OptionalDouble ringCost() {
    List<Sketch.Slot> slots = sketch.slots();
    return sketch.drawnFrom(slots.get(0), slots.size()) < slots.size()
        ? OptionalDouble.empty()
        : OptionalDouble.of(cost(sketch.around(slots.get(0), slots.size(), 0).passage()));
  }

  /** The cost of all that is drawn. */
  double cost() {
    double sum = 0;
    for (Sketch.Slot slot : sketch.slots()) {
      if (slot.piece.kind() != Kind.OPEN) {
        Sketch.Window window = sketch.around(slot, 1, 1);
        sum += slot.piece.misfit() + prices.of(window.passage(), window.first());
      }
    }
    return sum;
  }

  /** Solves the pieces again as they are, a few at a time. */
  void relax(JointSolver with) {
    List<Sketch.Slot> slots = sketch.slots();
    for (int k = 0; k < slots.size(); k += RELAXED) {
      int count = sketch.drawnFrom(slots.get(k), RELAXED);
      if (count > 0) {
        Sketch.Window window = sketch.around(slots.get(k), count, RELAXED);
        with.solve(window.passage(), Double.POSITIVE_INFINITY)
            .ifPresent(solved -> sketch.replace(window, 0, solved));
      }
    }
  }

  /**
   * Finds the best edit at each stale slot, and makes those that still gain when their turn comes.
   */
  private boolean improve(Function<Place, List<Edit>> edits) {
    List<Offer> offers = new ArrayList<>();
    for (Sketch.Slot slot : sketch.slots()) {
      if (slot.stale) {
        slot.stale = false;
        best(slot, edits).ifPresent(offers::add);
      }
    }
    offers.sort(Comparator.comparingDouble(offer -> -offer.gain));
    for (Offer offer : offers) {
      Sketch.Slot slot = offer.slots.get(0);
      if (offer.slots.stream().allMatch(each -> each.alive) && !slot.stale) {
        make(offer);
      }
      slot.stale = true;
    }
    return !offers.isEmpty();
  }

  private Optional<Offer> best(Sketch.Slot slot, Function<Place, List<Edit>> edits) {
    Offer best = null;
    for (int count = 1; count <= sketch.drawnFrom(slot, EditProposals.MOST_REMOVED); count++) {
      Sketch.Window window = sketch.around(slot, count, 1);
      double cost = cost(window.passage());
      for (Edit edit : edits.apply(Place.in(window, count))) {
        double wanted = best == null ? LEAST_GAIN : best.gain;
        Passage solved = solve(window, edit, cost - wanted).orElse(null);
        if (solved != null) {
          best =
              new Offer(
                  window.slots().subList(window.first(), window.first() + count),
                  edit,
                  cost - cost(solved));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private void make(Offer offer) {
    Sketch.Window window = sketch.around(offer.slots.get(0), offer.edit.removed(), 1);
    Passage solved = solve(window, offer.edit, cost(window.passage()) - LEAST_GAIN).orElse(null);
    if (solved != null) {
      Sketch.Slot before = offer.slots.get(0).previous;
      Sketch.Slot after = offer.slots.get(offer.slots.size() - 1).next;
      sketch.replace(window, offer.edit.removed(), solved);
      before.stale = true;
      before.previous.stale = true;
      after.stale = true;
    }
  }

  /** The window with an edit made and solved, if that costs less than so much. */
  private Optional<Passage> solve(Sketch.Window window, Edit edit, double most) {
    return edit.applyTo(window, sketch.track)
        .flatMap(
            passage -> {
              double budget = most - prices.leastOf(passage);

              return budget > 0 ? solver.solve(passage, budget) : Optional.empty();
            })
        .filter(passage -> cost(passage) < most);
  }

  private double cost(Passage passage) {
    return passage.misfit() + prices.of(passage);
  }
}
