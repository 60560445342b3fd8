package org.svgrefit.internal.fit.arcs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.internal.fit.model.ArcBuilder;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.verify.SegmentConstraints;
import org.svgrefit.internal.fit.verify.Span;

/** Leaves a spline with lines and circular arcs alone. The arcs of its structure stay. */
public final class Arcs {
  private final Spline spline;
  private final PreparedOutline input;
  private final ArcBuilder arcBuilder;
  private final Biarcs biarcs;
  private @Nullable ArcRemoval removal;

  private Arcs(Spline spline, PreparedOutline input, SegmentConstraints rules) {
    this.spline = spline;
    this.input = input;
    arcBuilder = new ArcBuilder(input.grid().placement());
    biarcs = new Biarcs(arcBuilder, rules, spline.track);
  }

  /** Redraws each free-form run of a fitted spline, in place. */
  public static void redraw(Spline spline, PreparedOutline input, SegmentConstraints rules) {
    Arcs arcs = new Arcs(spline, input, rules);
    List<Node> stops = spline.nodes().stream().filter(arcs::isStop).toList();
    Set<Node> ends = new HashSet<>(stops.isEmpty() ? List.of(spline.first()) : stops);
    spline.starts().stream()
        .filter(node -> ends.contains(node) && arcs.isFreeForm(node))
        .forEach(from -> arcs.redraw(from, ends));
  }

  private boolean isFreeForm(Node node) {
    return node.kind() == Node.Kind.CUBIC
        || (node.kind() == Node.Kind.FINAL_CUBIC && !arcBuilder.isCircle(node.conic()));
  }

  private boolean isStop(Node node) {
    return node.isCorner()
        || !isFreeForm(node)
        || !isFreeForm(node.previous())
        || (input.request().extrema() && node.isKept())
        || input.rules().walls.touches(node.point());
  }

  private void redraw(Node from, Set<Node> ends) {
    Node to = from.next();
    int count = 1;
    for (; !ends.contains(to); to = to.next()) {
      count++;
    }
    Node[] run = spline.copies(from, count);
    List<ArcNode> chain = biarcs.along(run);
    // The solver knows only circles of the fit's own.
    if (arcBuilder.keepsCircles() && chain.size() > 2) {
      removal = removal == null ? new ArcRemoval(biarcs, input) : removal;
      chain =
          removal.of(chain, !from.isCorner() || from.isOutHeld(), !to.isCorner() || to.isInHeld());
    }
    while (from.next() != to) {
      spline.remove(from.next());
    }
    draw(from, to, chain);
  }

  private void draw(Node from, Node to, List<ArcNode> chain) {
    List<Span> spans =
        IntStream.range(1, chain.size())
            .boxed()
            .flatMap(i -> biarcs.spans(chain.get(i - 1), chain.get(i)).stream())
            .toList();
    // A pair that holds nowhere may stand for no length of track, which in a ring reads as a lap.
    boolean ordered = spans.stream().allMatch(span -> span.to() - span.from() > Precision.SAME);
    double first = chain.get(0).at();
    double share = (chain.get(chain.size() - 1).at() - first) / spans.size();
    Node node = from;
    for (int i = 0; i < spans.size(); i++) {
      Cubic cubic = spans.get(i).segment().toCubic();
      Node next =
          i + 1 == spans.size()
              ? to
              : new Node(
                  ordered ? spans.get(i).to() : first + (i + 1) * share,
                  cubic.end(),
                  cubic.endDirection());
      if (next != to) {
        spline.insert(node, next);
      }
      node.shape(cubic, next);
      node.drawFinal(
          next,
          Handles.of(cubic),
          arcBuilder.conic(cubic.start(), cubic.startDirection(), cubic.end()));
      node = next;
    }
  }
}
