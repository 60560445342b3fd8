package org.svgrefit.internal.fit.arcs;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.ArcBuilder;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.SegmentConstraints;
import org.svgrefit.internal.fit.verify.Span;

/** Follows a smooth run of cubics with pairs of arcs, each pair reaching as far as it holds. */
final class Biarcs {
  /** The number of halvings that find the reach of a pair. */
  private static final int HALVINGS = 7;

  private final ArcBuilder arcBuilder;
  private final SegmentConstraints rules;
  private final Track track;

  Biarcs(ArcBuilder arcBuilder, SegmentConstraints rules, Track track) {
    this.arcBuilder = arcBuilder;
    this.rules = rules;
    this.track = track;
  }

  /** The cubics that stand for the arc between two nodes. */
  List<Span> spans(ArcNode from, ArcNode to) {
    return Span.ofArc(
        arcBuilder.arc(from.point(), from.heading(), to.point()), track, from.at(), to.at());
  }

  /** Whether each arc of a chain keeps the bound and the walls. */
  boolean holds(List<ArcNode> chain) {
    for (int i = 1; i < chain.size(); i++) {
      if (!(chain.get(i).at() - chain.get(i - 1).at() > Precision.SAME)
          || !spans(chain.get(i - 1), chain.get(i)).stream()
              .allMatch(span -> rules.allow(span.segment().toCubic(), span.from(), span.to()))) {
        return false;
      }
    }
    return true;
  }

  /**
   * A chain along the cubics between some nodes. Where the run touches the edge of the band, no
   * pair may hold; the shortest that was tried is then taken, for rounding to judge.
   */
  List<ArcNode> along(Node[] run) {
    int end = run.length - 1;
    List<ArcNode> chain =
        new ArrayList<>(List.of(new ArcNode(run[0].at(), run[0].point(), run[0].out())));
    for (double done = 0; done < end; ) {
      ArcNode from = chain.get(chain.size() - 1);
      double held = done;
      double failed = Math.min(end, done + 2);
      List<ArcNode> best = between(from, nodeAt(run, failed));
      if (holds(best)) {
        held = failed;
      }
      for (int step = 0; step < HALVINGS && held < failed; step++) {
        double middle = (held + failed) / 2;
        List<ArcNode> pair = between(from, nodeAt(run, middle));
        boolean holds = holds(pair);
        best = holds || held == done ? pair : best;
        held = holds ? middle : held;
        failed = holds ? failed : middle;
      }
      // A sliver that is left would never be used up by halving it.
      done = held > done ? held : end - done < 1.0 / (1 << HALVINGS) ? end : failed;
      chain.addAll(
          (done == end ? between(from, nodeAt(run, end)) : best).stream().skip(1).toList());
    }
    return chain;
  }

  /** The node at a parameter that counts the run's cubics. */
  private ArcNode nodeAt(Node[] run, double parameter) {
    int i = Math.min((int) parameter, run.length - 2);
    if (parameter == i + 1) {
      return new ArcNode(run[i + 1].at(), run[i + 1].point(), run[i + 1].in());
    }
    Node node = run[i].partWay(run[i + 1], parameter - i);
    double play = Math.min(node.at() - run[i].at(), run[i + 1].at() - node.at()) / 2;
    return new ArcNode(
        track.nearest(node.point(), node.at() - play, node.at() + play), node.point(), node.out());
  }

  private List<ArcNode> between(ArcNode from, ArcNode to) {
    List<Cubic> single = arcBuilder.arc(from.point(), from.heading(), to.point());
    if (single.get(single.size() - 1).endDirection().angleTo(to.heading()) < Joins.STRAIGHT) {
      return List.of(from, to);
    }
    Point middle = arcBuilder.junction(from.point(), from.heading(), to.point(), to.heading());
    List<Cubic> first = arcBuilder.arc(from.point(), from.heading(), middle);
    double span = to.at() - from.at();
    return List.of(
        from,
        new ArcNode(
            track.nearest(middle, from.at() + span / 8, to.at() - span / 8),
            middle,
            first.get(first.size() - 1).endDirection()),
        to);
  }
}
