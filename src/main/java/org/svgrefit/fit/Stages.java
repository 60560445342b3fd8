package org.svgrefit.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;

/** Takes a track through the stages of the fit, up to but not including rounding. */
final class Stages {
  /** The band around a line or circle in perfectly clean data: room for rounded input. */
  private static final double CLEAN_BAND = 0.04;

  private static final double BAND_IN_SIGMAS = 3;
  private static final double WIDEST_BAND = 0.8;

  /** An oval has this many nodes. In one shorter than this, nobody sees where they are. */
  private static final int OVAL = 4;

  private static final double SMALLEST_OVAL = 300;

  private final Track track;
  private final Rules rules;
  private final Constraints constraints;
  private final Affine frame;
  private final Alignment alignment;
  private final double noise;
  private final double band;

  Stages(
      Track track,
      Rules rules,
      Constraints constraints,
      Affine frame,
      Grid grid,
      List<Double> levels,
      double noise) {
    this.track = track;
    this.rules = rules;
    this.constraints = constraints;
    this.frame = frame;
    this.noise = noise;
    alignment = new Alignment(track, rules, grid, levels, constraints.extrema, noise);
    band = Math.min(WIDEST_BAND, CLEAN_BAND + BAND_IN_SIGMAS * noise);
  }

  Chain run() {
    Arcs arcs = new Arcs(track, rules, band);
    List<Node> corners = Corners.of(track, constraints, noise);
    boolean round = track.ring && corners.stream().noneMatch(corner -> corner.meant);
    Chain chain = round ? arcs.circle() : null;
    if (chain == null) {
      chain = new Skeleton(track, constraints, alignment, noise, band).chain(withEnds(corners));

      rules.walls.addContacts(chain, noise);
      arcs.fill(chain);
      fit(chain, !constraints.extrema);
    }
    if (!constraints.extrema && isOval(chain)) {
      chain = atExtrema(chain);
    }
    if (constraints.extrema) {
      chain = Extrema.mark(chain, rules.overshoot);
      rules.extrema = true;
      alignment.level(chain);
      fit(chain, true);
    }
    return chain;
  }

  private boolean isOval(Chain chain) {
    return track.ring
        && track.length > SMALLEST_OVAL
        && chain.starts().size() <= OVAL
        && chain.starts().stream().noneMatch(node -> node.firm || node.corner);
  }

  /** An oval with its four nodes at its extrema, as a designer draws it, if that holds. */
  private Chain atExtrema(Chain oval) {
    Chain marked = Extrema.mark(oval, rules.overshoot);
    // Marking has cleared this curve for fitting again, but the oval may yet be kept.
    oval.first.kind = Node.Kind.CURVE;
    if (marked.starts().size() != OVAL) {
      return oval;
    }
    fit(marked, true);
    return marked.starts().size() == OVAL ? marked : oval;
  }

  private void fit(Chain chain, boolean polish) {
    Refinement refinement = new Refinement(chain, rules);
    Mending mending = new Mending(chain, rules, refinement);
    mending.restore();
    new Pruning(chain, refinement).run(node -> true);
    List<Node> smoothed = polish ? new Polish(chain, rules, refinement).run() : List.of();
    if (!smoothed.isEmpty()) {
      mending.refit(mending.allBut(smoothed));
    }
  }

  private List<Node> withEnds(List<Node> corners) {
    List<Node> anchors = new ArrayList<>(corners);
    if (!track.ring) {
      anchors.add(0, end(0, constraints.start));
      anchors.add(end(track.length, constraints.end));
    }
    return anchors;
  }

  private Node end(double at, @Nullable Pin pin) {
    Node node =
        new Node(
            at,
            pin == null ? track.point(at) : frame.apply(pin.point()),
            track.direction(at, Straights.BLUNT));
    if (pin != null && pin.direction() != null) {
      node.hold(pin.direction().unit());
    }
    node.corner = true;
    node.meant = true;
    node.firm = true;
    node.exact = pin != null;
    node.freedom = Node.Freedom.FIXED;
    return node;
  }
}
