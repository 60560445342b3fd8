package org.svgrefit.internal.fit.glyph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/** Takes the nodes of exact curves as they are, since TrueType keeps the designer's. */
public final class SourceNodes {
  private SourceNodes() {}

  /** The outline's own nodes with unfitted stretches between; empty if they are no designer's. */
  public static Optional<Spline> of(Outline outline, PreparedOutline input) {
    FitRequest request = input.request();
    if (request.face() == null
        || outline.isPolyline()
        || input.noise().has(SourceModel.Form.CURVES)
        || !input.rules().walls.all().isEmpty()) {
      return Optional.empty();
    }
    List<Segment> segments =
        input.frame().inward().apply(outline).segments().stream()
            .filter(segment -> segment.startDirection().length() > 0)
            .map(segment -> Joins.plainest(segment, Precision.SAME))
            .toList();
    double unit = 1 / input.frame().unit();
    Track track = input.track();
    List<Node> nodes = new ArrayList<>();
    List<Integer> firsts = new ArrayList<>();
    double at = 0;
    double turning = 0;
    for (int i = 0, lines = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      Segment before =
          i > 0 || track.ring ? segments.get((i + segments.size() - 1) % segments.size()) : segment;
      at =
          i == 0
              ? 0
              : track.nearest(
                  segment.start(), at - Precision.SAME * i - Noise.CLEAN, at + Noise.CLEAN);
      if (before == segment
          || !Joins.isImplied(before, segment, DecimalGrid.MAX_ROUNDING * unit)
          || Axes.isOnAxis(segment.startDirection())) {
        nodes.add(node(at, segment.start(), before, segment, unit, request));
        firsts.add(i);
      }
      at += Outline.of(List.of(segment), false).flattened(Vertices.FLATNESS).chordLength();
      turning += segment.turn();
      lines = segment instanceof Line ? lines + 1 : 0;
      if (lines == Noise.SAMPLED_RUN) {
        return Optional.empty();
      }
    }
    // Curves that hardly turn from node to node are samples, and no design.
    if (firsts.size() < (track.ring ? 2 : 1)
        || turning
            < Axes.ROUGHLY
                * firsts.stream().filter(i -> !(segments.get(i) instanceof Line)).count()) {
      return Optional.empty();
    }
    if (!track.ring) {
      Segment last = segments.get(segments.size() - 1);
      nodes.add(new Node(track.length, last.end(), last.endDirection()));
      nodes.get(0).confirmCorner();
    }
    for (int i = 1; i < nodes.size(); i++) {
      if (nodes.get(i).at() - nodes.get(i - 1).at() <= Precision.SAME) {
        return Optional.empty();
      }
    }
    return Optional.of(
        drawn(new Spline(track, nodes), firsts.stream().map(segments::get).toList()));
  }

  private static Node node(
      double at, Point point, Segment before, Segment after, double unit, FitRequest request) {
    Point in = before.endDirection();
    Point out = after.startDirection();
    double inLength = before.end().distance(before.reversed().points().get(1));
    double outLength = after.start().distance(after.points().get(1));
    double slip =
        Math.max(Joins.SMOOTH, DecimalGrid.MAX_ROUNDING * unit * (1 / inLength + 1 / outLength));
    Node node = new Node(at, point, in);
    if (before == after
        || (before instanceof Line && after instanceof Line)
        || in.angleTo(out) >= Math.min(slip, request.joinAngle())) {
      node.confirmCorner();
      node.setOut(out, 0);
    } else {
      boolean followsIn = before instanceof Line || (!(after instanceof Line) && Axes.isOnAxis(in));
      boolean followsOut = after instanceof Line || Axes.isOnAxis(out);
      Point mean = in.times(inLength).plus(out.times(outLength)).unit();
      node.hold(followsIn ? in : followsOut ? out : mean);
    }
    node.fix();
    node.keep();
    return node;
  }

  private static Spline drawn(Spline spline, List<Segment> firsts) {
    List<Node> starts = spline.starts();
    for (int i = 0; i < starts.size(); i++) {
      Node node = starts.get(i);
      if (firsts.get(i) instanceof Line) {
        node.straighten(node.next());
      } else if (firsts.get(i) instanceof Cubic cubic) {
        node.drawFinal(node.next(), Handles.of(cubic), null);
      }
    }
    return spline;
  }
}
