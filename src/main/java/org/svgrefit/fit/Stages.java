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

  Spline run() {
    Arcs arcs = new Arcs(track, rules, band);
    List<Node> corners = Corners.of(track, constraints, noise);
    boolean round = track.ring && corners.stream().noneMatch(corner -> corner.isMeant());
    Spline spline = round ? arcs.circle() : null;
    if (spline == null) {
      spline = new Skeleton(track, constraints, alignment, noise, band).spline(withEnds(corners));

      rules.walls.addContacts(spline, noise);
      arcs.fill(spline);
      fit(spline, !constraints.extrema);
    }
    if (!constraints.extrema && isOval(spline)) {
      spline = atExtrema(spline);
    }
    if (constraints.extrema) {
      spline = Extrema.mark(spline, rules.overshoot);
      rules.extrema = true;
      alignment.level(spline);
      fit(spline, true);
    }
    return spline;
  }

  private boolean isOval(Spline spline) {
    return track.ring
        && track.length > SMALLEST_OVAL
        && spline.starts().size() <= OVAL
        && spline.starts().stream().noneMatch(node -> node.isFirm() || node.isCorner());
  }

  /** An oval with its four nodes at its extrema, as a designer draws it, if that holds. */
  private Spline atExtrema(Spline oval) {
    Spline marked = Extrema.mark(oval, rules.overshoot);

    if (marked.starts().size() != OVAL) {
      return oval;
    }
    fit(marked, true);
    return marked.starts().size() == OVAL ? marked : oval;
  }

  private void fit(Spline spline, boolean polish) {
    Refinement refinement = new Refinement(spline, rules);
    Mending mending = new Mending(spline, rules, refinement);
    mending.restore();
    new Pruning(spline, refinement).run(node -> true);
    List<Node> smoothed = polish ? new Polish(spline, rules, refinement).run() : List.of();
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
    node.confirmCorner();
    node.keep();
    node.fix();
    if (pin != null) {
      node.leaveUnrounded();
    }
    return node;
  }
}
