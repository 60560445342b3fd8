package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.solve.LeastSquares;
import org.svgrefit.internal.fit.structure.EditProposals.Move;

/**
 * Edits a spline toward the least cost, its misfit plus its price, the best edits first. Each edit
 * is judged by solving it together with the segment on either side.
 */
final class EditSearch {
  /** The most segments that one edit replaces. */
  static final int MAX_REPLACED = 3;

  /** Least fall in cost of an edit, so that the search ends. */
  private static final double LEAST_GAIN = 0.15;

  /** The most rounds in any case. */
  private static final int MAX_ROUNDS = 30;

  /** An edit of {@code count} segments from a node on, and what it gained when it was tried. */
  private record Offer(Node node, int count, List<Node> edit, double gain) {}

  private final Spline spline;
  private final Samples samples;
  private final Prices prices;
  private final LeastSquares solver;

  /** The nodes near which something has changed since their edits were last tried. */
  private final Set<Node> pending = new HashSet<>();

  /** The misfit that each chain reached, by its signature. A clear loser is not solved again. */
  private final Map<Long, Double> leastMisfits = new HashMap<>();

  private EditSearch(Spline spline, Samples samples, Prices prices, LeastSquares solver) {
    this.spline = spline;
    this.samples = samples;
    this.prices = prices;
    this.solver = solver;
  }

  /** Settles lines and arcs first, so that a cubic has to beat them at their best. */
  static Spline run(Spline given, Samples samples, Prices prices, LeastSquares solver) {
    Spline spline = given.copy();
    for (Node node : spline.fitted()) {
      node.setMisfit(solver.measured(Window.around(spline, node, 1, 0).chain).misfit());
    }
    solveAll(spline, solver);
    EditSearch search = new EditSearch(spline, samples, prices, solver);
    // Ragged data has no fine structure for further segments to find.
    boolean thorough = !prices.noise.isRagged();
    search.pending.addAll(spline.fitted());
    if (thorough) {
      search.repeat(List.of(Move.SIMPLIFY), List.of(Move.SPLIT));
      search.pending.addAll(spline.fitted());
      search.improve(List.of(Move.SIMPLIFY_TO_CUBICS), List.of(Move.SPLIT_INTO_CUBICS));
    }
    search.repeat(
        List.of(Move.SIMPLIFY, Move.SIMPLIFY_TO_CUBICS),
        thorough ? List.of(Move.SPLIT, Move.SPLIT_INTO_CUBICS) : List.of());
    // A segment that nothing could solve or replace, as in a tangle, is left unfitted.
    for (Node node : spline.fitted()) {
      if (!solver.isSound(Window.around(spline, node, 1, 0).chain)) {
        node.clearSegment();
      }
    }
    return spline;
  }

  /** Solves the segments again as they are, two at a time, with two on either side. */
  static void solveAll(Spline spline, LeastSquares solver) {
    List<Node> starts = spline.starts();
    for (int k = 0; k < starts.size(); k += 2) {
      int count = Window.fittedFrom(spline, starts.get(k), 2);
      if (count > 0) {
        Window window = Window.around(spline, starts.get(k), count, 2);
        solver.solve(window.chain, Double.POSITIVE_INFINITY).ifPresent(window::commit);
      }
    }
  }

  private void repeat(List<Move> first, List<Move> otherwise) {
    for (int round = 0; round < MAX_ROUNDS && !pending.isEmpty(); round++) {
      improve(first, otherwise);
    }
  }

  /**
   * Finds the best edit at each pending node, and makes those that still gain when their turn
   * comes. Edits that add segments seldom win, and are tried only where no other gains.
   */
  private void improve(List<Move> first, List<Move> otherwise) {
    List<Offer> offers = new ArrayList<>();
    for (Node node : spline.fitted()) {
      if (pending.contains(node)) {
        List<Window> windows = new ArrayList<>();
        for (int count = 1; count <= Window.fittedFrom(spline, node, MAX_REPLACED); count++) {
          windows.add(Window.around(spline, node, count, 1));
        }
        best(node, windows, first).or(() -> best(node, windows, otherwise)).ifPresent(offers::add);
      }
    }
    pending.clear();
    offers.sort(Comparator.comparingDouble(offer -> -offer.gain));
    for (Offer offer : offers) {
      if (spline.contains(offer.node) && !pending.contains(offer.node)) {
        make(offer);
      }
      pending.add(offer.node);
    }
  }

  private Optional<Offer> best(Node node, List<Window> windows, List<Move> moves) {
    Offer best = null;
    for (Window window : windows) {
      double cost = Double.NaN;
      for (Move move : moves) {
        for (Node[] edit : EditProposals.of(samples, prices.noise, window, move)) {
          cost = Double.isNaN(cost) ? prices.cost(window.chain) : cost;
          SegmentChain solved =
              solve(window.edited(edit), cost - (best == null ? LEAST_GAIN : best.gain));
          if (solved != null) {
            double gain = cost - prices.cost(solved);
            best = new Offer(node, window.count, List.of(window.editIn(solved)), gain);
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private void make(Offer offer) {
    if (Window.fittedFrom(spline, offer.node, offer.count) < offer.count) {
      return;
    }
    Window window = Window.around(spline, offer.node, offer.count, 1);
    SegmentChain solved =
        solve(
            window.editedAgain(offer.edit.toArray(Node[]::new)),
            prices.cost(window.chain) - LEAST_GAIN);
    if (solved != null) {
      window.commit(solved);
      Node node = window.first.previous();
      for (int k = 0; k <= solved.size(); k++, node = node.next()) {
        pending.add(node);
      }
    }
  }

  /** The chain solved, if it then costs less than {@code maxCost}. */
  private @Nullable SegmentChain solve(@Nullable SegmentChain chain, double maxCost) {
    double budget = chain == null ? 0 : maxCost - prices.least(chain);
    if (chain == null || budget <= 0) {
      return null;
    }
    Long signature = signature(chain);
    if (leastMisfits.getOrDefault(signature, 0.0) > budget + 1) {
      return null;
    }
    SegmentChain solved = solver.solve(chain, budget).orElse(null);
    double cost = solved == null ? 0 : prices.cost(solved);
    leastMisfits.put(signature, solved == null ? solver.reached() : cost - prices.least(chain));
    return solved != null && cost < maxCost ? solved : null;
  }

  /** A hash of a chain's kinds and joins, and roughly of where its nodes are. */
  private long signature(SegmentChain chain) {
    long hash = 0;
    for (int k = 0; k <= chain.size(); k++) {
      Node node = chain.node(k);
      int kind = k == chain.size() ? 0 : node.hasCarrier() ? node.carrier().unknowns() : 4;
      long place = (long) (spline.track.normal(node.at()) / Lengths.SMALL);
      hash = 1_000_003 * hash + 10L * place + 2L * kind + (node.isCorner() ? 1 : 0);
    }
    return hash;
  }
}
