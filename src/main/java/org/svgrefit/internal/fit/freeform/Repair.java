package org.svgrefit.internal.fit.freeform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.solve.InitialGuess;
import org.svgrefit.internal.fit.solve.Refinement;
import org.svgrefit.internal.fit.verify.Constraints;

/** Holds stretches of a fitted spline tighter, and fits again only what then breaks a rule. */
public final class Repair {
  /** Under this slack a stretch is no longer worth fitting, and its input stays. */
  private static final double LEAST_SLACK = 0.05;

  private final Spline spline;
  private final Track track;
  private final Constraints rules;
  private final Refinement refinement;

  public Repair(Spline spline, Constraints rules, Refinement refinement) {
    this.spline = spline;
    this.track = spline.track;
    this.rules = rules;
    this.refinement = refinement;
  }

  /**
   * Scales the slack of the segments after these nodes. One with next to none left becomes the
   * input's own edges, at first rounded and then exact. Returns whether anything was left to do.
   */
  public boolean tighten(List<Node> starts, double factor) {
    boolean changed = false;
    int kept = spline.kept.cardinality();
    // Asked first, since keeping one segment also keeps the edge that the next one starts on.
    Set<Node> keptAlready = starts.stream().filter(this::isInputEdge).collect(Collectors.toSet());
    Map<Node, Double> tighter = new LinkedHashMap<>();
    for (Node node : starts) {
      double end = spline.endOf(node);
      double slack = factor * track.slackAt((node.at() + end) / 2);
      boolean oneEdge =
          node.kind() == Node.Kind.LINE
              && track.vertexAfter(node.at()) > track.vertexBefore(end)
              && isOnTrack(node)
              && isOnTrack(node.next());
      if (keptAlready.contains(node) || (oneEdge && node.isCorner() && node.next().isCorner())) {
        changed |= !node.isExact() || !node.next().isExact();
        node.leaveUnrounded();
        node.next().leaveUnrounded();
        keep(node, end);
      } else if (slack < LEAST_SLACK) {
        keep(node, end);
      } else {
        tighter.put(node, slack);
        changed = true;
      }
    }
    tighter.forEach((node, slack) -> track.tighten(node.at(), spline.endOf(node), slack));
    Set<Node> settled = allBut(tighter.keySet());
    if (spline.kept.cardinality() > kept) {
      keepInput(spline.kept);
      changed = true;
    }
    refit(settled);
    return changed;
  }

  /**
   * Makes these edges of the input part of the result, at first rounded and then exact. Returns
   * whether anything was left to do.
   */
  public boolean keepEdges(BitSet edges) {
    boolean changed = edges.stream().anyMatch(edge -> !spline.kept.get(edge));
    if (changed) {
      Set<Node> settled = allBut(List.of());
      spline.kept.or(edges);
      keepInput(spline.kept);
      refit(settled);
      return true;
    }
    for (Node node : spline.starts()) {
      if (edges.get(track.wrap(track.vertexAfter(node.at()) - 1))) {
        changed |= !node.isExact() || !node.next().isExact();
        node.leaveUnrounded();
        node.next().leaveUnrounded();
      }
    }
    return changed;
  }

  /** The spline's present nodes, less these. */
  Set<Node> allBut(Collection<Node> unsettled) {
    Set<Node> settled = new HashSet<>(spline.nodes());
    unsettled.forEach(settled::remove);
    return settled;
  }

  /**
   * Restores the spline, then prunes and polishes it but for the stretches between settled nodes.
   */
  void refit(Set<Node> settled) {
    restore();
    // What was fitted again hugs the edge of its band, and may have nodes to spare.
    Predicate<Node> fresh = node -> !settled.contains(node) || !settled.contains(node.next());
    new Pruning(spline, refinement).run(fresh);
    new Polish(spline, rules, refinement).centreAll(fresh);
  }

  private void keep(Node node, double end) {
    IntStream.rangeClosed(track.vertexAfter(node.at()) - 1, track.vertexBefore(end))
        .forEach(edge -> spline.kept.set(track.wrap(edge)));
  }

  /** Whether the segment after a node is one of the input's own edges, for good. */
  private boolean isInputEdge(Node node) {
    return !spline.kept.isEmpty() && spline.kept.get(track.wrap(track.vertexAfter(node.at()) - 1));
  }

  private boolean isOnTrack(Node node) {
    return node.isExact() || node.point().distance(track.point(node.at())) < Precision.SAME;
  }

  /** Makes each of these edges a line between two corners. */
  private void keepInput(BitSet edges) {
    TreeMap<Double, Node> nodes = new TreeMap<>();
    Set<Node> before = new HashSet<>(spline.nodes());
    for (Node node : spline.nodes()) {
      boolean covered =
          edges.get(track.wrap(track.vertexBefore(node.at())))
              || edges.get(track.wrap(track.vertexAfter(node.at()) - 1));
      if (!covered
          || node.isExact()
          || (node.isCorner()
              && node.isKept()
              && node.at() == track.position(track.vertexAfter(node.at()) - 1)
              && isOnTrack(node))) {
        nodes.put(node.at(), node);
      }
    }
    for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
      for (int vertex = edge; vertex <= edge + 1; vertex++) {
        Node node =
            nodes.computeIfAbsent(
                track.position(track.wrap(vertex)),
                at -> new Node(at, track.point(at), track.direction(at, 1)));
        node.makeCorner();
        node.keep();
        node.fix();
      }
    }
    spline.relink(new ArrayList<>(nodes.values()));
    for (Node node : spline.starts()) {
      if (isInputEdge(node)) {
        node.straighten(node.next());
      } else if (isInputEdge(node.next()) && !before.contains(node.next())) {
        node.clearSegment();
      }
    }
  }

  /** Brings every node and segment back within the rules. */
  public void restore() {
    for (Node node : spline.nodes()) {
      Point home = track.point(node.at());
      boolean strays =
          node.point().distance(home) > track.slackAt(node.at())
              || rules.walls.carriedOver(home, node.point());
      if (strays && !node.isExact()) {
        node.moveTo(home);
        loosenLine(node.previous());
        loosenLine(node);
      }
    }
    for (Node node : spline.starts()) {
      check(node);
    }
    new GreedyFit(spline, refinement).fillAll();
  }

  /** Brings the segment after a node back within the rules, once one of its ends has turned. */
  public void restore(Node node) {

    node.freeSegment();
    Node[] trial = spline.copies(node, 1);
    InitialGuess.shape(track, trial[0], trial[1], false);
    if (refinement.polish(trial, node, node.next())) {
      spline.commit(node, node.next(), trial);
    } else {
      Node after = node.next();
      check(node);
      new GreedyFit(spline, refinement).fillAll();
      Polish polish = new Polish(spline, rules, refinement);
      polish.even(node.next());
      polish.even(after.previous());
    }
  }

  private void check(Node node) {
    if (node.kind() != Node.Kind.NONE
        && !isInputEdge(node)
        && !rules.allow(node.cubicTo(node.next()), node.at(), spline.endOf(node))
        && !refineAround(node)) {
      node.clearSegment();
    }
  }

  /** A line whose end has moved no longer runs smoothly into its neighbours. */
  private static void loosenLine(Node from) {
    if (from.kind() == Node.Kind.LINE && from.isCorner() && from.next().isCorner()) {
      from.straighten(from.next());
    } else if (from.kind() == Node.Kind.LINE) {
      from.clearSegment();
    }
  }

  /** Tries to mend a cubic without a new node, with the help of its neighbours. */
  private boolean refineAround(Node node) {
    if (node.kind() != Node.Kind.CURVE) {
      return false;
    }
    Node from =
        node.previous().kind() == Node.Kind.CURVE && node.previous() != node
            ? node.previous()
            : node;
    Node to =
        node.next().kind() == Node.Kind.CURVE && node.next() != from
            ? node.next().next()
            : node.next();
    Node[] trial = spline.copies(from, 1 + (from == node ? 0 : 1) + (to == node.next() ? 0 : 1));
    if (!refinement.satisfy(trial, from, to)) {
      return false;
    }
    spline.commit(from, to, trial);
    return true;
  }
}
