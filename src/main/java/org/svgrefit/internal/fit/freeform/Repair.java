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
import org.svgrefit.internal.fit.solve.Minimax;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/** Holds stretches of a fitted spline tighter, and fits again only what then breaks a rule. */
public final class Repair {
  private Spline spline;
  private Track track;
  private SegmentConstraints rules;

  /** The edges of the track for which no fit holds. Each is a line for good, so repairs end. */
  private final BitSet keptEdges = new BitSet(0);

  /** Takes a spline over. Its nodes are changed in place. */
  public Repair(Spline spline, SegmentConstraints rules) {
    this.spline = spline;
    this.rules = rules;
    track = spline.track;
  }

  /** The spline as it stands, on a track that may have less slack than the first. */
  public Spline spline() {
    return spline;
  }

  /** The constraints for that track. */
  public SegmentConstraints rules() {
    return rules;
  }

  /**
   * Scales the slack of the segments after these nodes. One with next to none left becomes the
   * input's own edges, at first rounded and then exact. Returns whether anything was left to do.
   */
  public boolean tighten(List<Node> starts, double factor) {
    boolean changed = false;
    int kept = keptEdges.cardinality();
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
        changed |= !node.isUnrounded() || !node.next().isUnrounded();
        node.leaveUnrounded();
        node.next().leaveUnrounded();
        keep(node, end);
      } else if (slack < Track.LEAST_SLACK) {
        keep(node, end);
      } else {
        tighter.put(node, slack);
        changed = true;
      }
    }
    List<Track.Tightening> stretches = new ArrayList<>();
    tighter.forEach(
        (node, slack) -> stretches.add(new Track.Tightening(node.at(), spline.endOf(node), slack)));
    track = track.tightened(stretches);
    spline = spline.movedTo(track);
    rules = rules.on(track);
    Set<Node> settled = allBut(tighter.keySet());
    if (keptEdges.cardinality() > kept) {
      keepInput(keptEdges);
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
    boolean changed = edges.stream().anyMatch(edge -> !keptEdges.get(edge));
    if (changed) {
      Set<Node> settled = allBut(List.of());
      keptEdges.or(edges);
      keepInput(keptEdges);
      refit(settled);
      return true;
    }
    for (Node node : spline.starts()) {
      if (edges.get(track.wrap(track.vertexAfter(node.at()) - 1))) {
        changed |= !node.isUnrounded() || !node.next().isUnrounded();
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

  /** Restores the spline, then prunes and polishes all but the stretches between settled nodes. */
  void refit(Set<Node> settled) {
    restore();
    // What was fitted again hugs the edge of its band, and may have nodes to spare.
    Predicate<Node> fresh = node -> !settled.contains(node) || !settled.contains(node.next());
    Minimax minimax = new Minimax(spline, rules);
    new Pruning(spline, minimax, Set.of()).run(fresh);
    new Polish(spline, minimax).centreAll(fresh);
  }

  private void keep(Node node, double end) {
    IntStream.rangeClosed(track.vertexAfter(node.at()) - 1, track.vertexBefore(end))
        .forEach(edge -> keptEdges.set(track.wrap(edge)));
  }

  /** Whether the segment after a node is one of the input's own edges, for good. */
  private boolean isInputEdge(Node node) {
    return !keptEdges.isEmpty() && keptEdges.get(track.wrap(track.vertexAfter(node.at()) - 1));
  }

  private boolean isOnTrack(Node node) {
    return node.isUnrounded() || node.point().distance(track.point(node.at())) < Precision.SAME;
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
          || node.isUnrounded()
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
        node.setCorner(true);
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
      if (strays && !node.isUnrounded()) {
        node.moveTo(home);
        loosenLine(node.previous());
        loosenLine(node);
      }
    }
    Minimax minimax = new Minimax(spline, rules);
    for (Node node : spline.starts()) {
      check(node, minimax);
    }
    new GreedyFit(spline, minimax).fillAll();
  }

  /** Brings the segment after a node back within the rules, once one of its ends has turned. */
  public void restore(Node node) {
    Minimax minimax = new Minimax(spline, rules);
    node.freeSegment();
    Node[] trial = spline.copies(node, 1);
    InitialGuess.cubic(track, trial[0], trial[1]);
    if (minimax.polish(trial, node, node.next())) {
      spline.commit(node, node.next(), trial);
    } else {
      Node after = node.next();
      check(node, minimax);
      new GreedyFit(spline, minimax).fillAll();
      Polish polish = new Polish(spline, minimax);
      polish.even(node.next());
      polish.even(after.previous());
    }
  }

  private void check(Node node, Minimax minimax) {
    if (node.kind() != Node.Kind.NONE
        && !isInputEdge(node)
        && !rules.allow(node.cubicTo(node.next()), node.at(), spline.endOf(node))
        && !refineAround(node, minimax)) {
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

  /** Tries to repair a cubic without a new node, with the help of its neighbours. */
  private boolean refineAround(Node node, Minimax minimax) {
    if (node.kind() != Node.Kind.CUBIC) {
      return false;
    }
    Node from =
        node.previous().kind() == Node.Kind.CUBIC && node.previous() != node
            ? node.previous()
            : node;
    Node to =
        node.next().kind() == Node.Kind.CUBIC && node.next() != from
            ? node.next().next()
            : node.next();
    Node[] trial = spline.copies(from, 1 + (from == node ? 0 : 1) + (to == node.next() ? 0 : 1));
    if (!minimax.satisfy(trial, from, to)) {
      return false;
    }
    spline.commit(from, to, trial);
    return true;
  }
}
