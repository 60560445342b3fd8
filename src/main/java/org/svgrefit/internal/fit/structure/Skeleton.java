package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;

/** Lays out what is known before any curve is fitted: ends, corners and straight lines. */
final class Skeleton {
  /** A line may end at a node whose given direction is this near its own: cos 0.5°. */
  private static final double AGREES = 0.99996;

  private final Track track;
  private final FitRequest request;
  private final Alignment alignment;
  private final Straights straights;
  private final double noise;
  private final List<Node> nodes = new ArrayList<>();
  private final IdentityHashMap<Node, Straight> lineAfter = new IdentityHashMap<>();
  private final Set<Straight> aligned = new HashSet<>();

  Skeleton(Track track, FitRequest request, Alignment alignment, double noise, double band) {
    this.track = track;
    this.request = request;
    this.alignment = alignment;
    this.noise = noise;
    this.straights = new Straights(track, noise, band);
  }

  /** The spline of these corners and ends, with lines between where the track is straight. */
  Spline spline(List<Node> anchors) {
    if (anchors.isEmpty()) {
      double start = outermost();
      addLines(null, null, start, start + track.length);
    }
    for (int i = 0; i < anchors.size(); i++) {
      Node from = anchors.get(i);
      nodes.add(from);
      if (track.ring || i + 1 < anchors.size()) {
        Node to = anchors.get((i + 1) % anchors.size());
        addLines(from, to, from.at(), from.at() + track.span(from.at(), to.at()));
      }
    }
    if (nodes.isEmpty()) {
      double at = outermost();
      nodes.add(
          new Node(
              at,
              track.guide(at),
              track.direction(at, Math.min(Straights.BLUNT, track.length / 8))));
    }
    nodes.forEach(node -> node.standFor(track.normal(node.at())));
    Spline spline = new Spline(track, nodes);
    boolean cornersHold = noise < Noise.CLEAN || request.pixel() > 0;
    List.copyOf(nodes).forEach(new LineEnds(spline, track, lineAfter, aligned, cornersHold)::place);
    spline.nodes().stream().filter(lineAfter::containsKey).forEach(Skeleton::draw);
    return spline;
  }

  /** The position of the vertex farthest from the first, where a ring cannot be straight. */
  private double outermost() {
    int best = 0;
    double farthest = 0;
    for (int i = 1; i < track.edges; i++) {
      double distance = track.guideVertex(i).distance(track.guideVertex(0));
      best = distance > farthest ? i : best;
      farthest = Math.max(farthest, distance);
    }
    return track.position(best);
  }

  private void addLines(@Nullable Node from, @Nullable Node to, double start, double end) {
    boolean ruled = !request.reading().shaky() && !request.reading().measurements();
    List<Straight> lines = ruled ? straights.between(start, end, from != null) : List.of();
    Straight previous = null;
    for (Straight found : lines) {
      Straight line = alignment.align(found);
      if (!line.equals(found) || alignment.isAligned(found)) {
        aligned.add(line);
      }
      Node head;
      if (from != null
          && line.from() == start
          && from.isCorner()
          && (!from.isOutHeld() || from.out().dot(line.direction()) > AGREES)) {
        head = from;
      } else if (previous != null && line.from() - previous.to() < Straights.BLUNT) {
        head = nodes.get(nodes.size() - 1);
        head.standFor((line.from() + previous.to()) / 2);
        head.confirmCorner();
      } else {
        head =
            add(Math.max(line.from(), start + Math.min(Straights.BLUNT, line.length() / 4)), line);
      }
      lineAfter.put(head, line);
      if (to == null
          || line.to() != end
          || !to.isCorner()
          || (to.isInHeld() && to.in().dot(line.direction()) <= AGREES)) {
        add(Math.min(line.to(), end - Math.min(Straights.BLUNT, line.length() / 4)), line);
      }
      previous = line;
    }
  }

  private Node add(double at, Straight line) {
    Node node = new Node(at, track.guide(at), line.direction());
    nodes.add(node);
    return node;
  }

  private static void draw(Node from) {
    Node to = from.next();
    from.straighten(to);
    for (Node node : List.of(from, to)) {
      node.keep();
      node.confine(from.out());
      if (!node.isCorner()) {
        node.hold(node == from ? from.out() : to.in());
      }
    }
  }
}
