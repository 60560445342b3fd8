package org.svgrefit.internal.fit.structure;

import java.util.Arrays;
import java.util.BitSet;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.solve.InitialGuess;
import org.svgrefit.internal.fit.solve.LeastSquares;

/**
 * Tells the stretches that somebody drew from those that have no simple structure. A coastline, a
 * contour line or a pen stroke can be cut into lines and arcs too, but nothing sets them apart from
 * their neighbours: no segment is too long for chance, and no join is too abrupt for one cubic.
 */
final class Significance {
  /** In grains: the longest level line, other line and far-turning arc that chance leaves. */
  private static final double LONG_AXIS = 14;

  private static final double LONG_LINE = 40;
  private static final double LONG_ARC = 30;
  private static final double FAR_TURN = Math.toRadians(75);

  /** Least misfit that one cubic over both segments of an abrupt join adds. */
  private static final double ABRUPT = 20;

  /** Least length of those segments in noise, in grains. */
  private static final double CALM_SIDE = 12;

  /** Largest error of exact data on a true arc: as a misfit, and in radii. */
  private static final double TRUE_ARC = 0.25;

  private static final double TRUE_RADIUS = 5e-4;

  /** The fewest segments in a row, none significant, that have no structure: if exact, if noisy. */
  private static final int EXACT_RUN = 4;

  private static final int NOISY_RUN = 10;

  final Noise noise;
  private final Samples samples;
  private final Track track;

  private final double[] corners;

  /** For samples with some noise, of an input that has drawn corners at some rising positions. */
  Significance(Samples samples, Noise noise, double[] corners) {
    this.corners = corners;
    this.samples = samples;
    this.noise = noise;
    track = samples.track;
  }

  /** The segments of a whole track's chain that are to be left to the free-form fit. */
  BitSet unstructured(SegmentChain chain) {
    int size = chain.size();
    int least = noise.isExact() ? EXACT_RUN : noise.has(SourceModel.Form.RAGGED) ? 2 : NOISY_RUN;
    BitSet open = new BitSet();
    if (size < least) {
      return open;
    }
    BitSet significant = significant(chain);
    if (significant.isEmpty()) {
      open.set(0, size);
      return open;
    }
    int origin = chain.isClosed() ? significant.nextSetBit(0) : 0;
    for (int first = origin, end; first < origin + size; first = end + 1) {
      end = first;
      while (end < origin + size && !significant.get(end % size)) {
        end++;
      }
      // The segment beside a significant one is searched too, since it decides how that one ends.
      int last = end == size && !chain.isClosed() ? end : end - 1;
      for (int k = first == 0 ? 0 : first + 1; end - first >= least && k < last; k++) {
        open.set(k % size);
      }
    }
    return open;
  }

  private BitSet significant(SegmentChain chain) {
    BitSet significant = new BitSet();
    LeastSquares solver = LeastSquares.unbounded(samples, noise);
    int size = chain.size();
    for (int k = 0; k < size; k++) {
      int next = (k + 1) % size;
      if (isLong(chain.node(k), chain.span(k))) {
        significant.set(k);
      }
      if ((next > 0 || chain.isClosed())
          && !noise.isRagged()
          && isAbrupt(chain.node(k), chain.node(k + 1), chain.span(next), solver)) {
        significant.set(k);
        significant.set(next);
      }
    }
    return significant;
  }

  /** Whether the track's own vertices show a node's corner. Only exact ones show a faint one. */
  boolean showsCorner(Node node) {
    int edge = track.edgeAt(node.at());
    int vertex = node.at() - track.position(edge) < track.edgeLength(edge) / 2 ? edge : edge + 1;
    double own = Math.abs(track.turn(vertex));
    return CornerDetector.isFacet(track, track.position(vertex))
        || (noise.isClean()
            && node.turn() > Joins.SMOOTH
            && own > node.turn() / 2
            && own
                > 2 * Math.min(Math.abs(track.turn(vertex - 1)), Math.abs(track.turn(vertex + 1))));
  }

  /** The share of a chain's length in arcs that run on into others, as parts of one curve do. */
  double flowingShare(SegmentChain chain) {
    double flowing = 0;
    for (int k = 0; k < chain.size(); k++) {
      Node node = chain.node(k);
      Node before = chain.before(k);
      if (before != null
          && before != node
          && before.kind() == Node.Kind.ARC
          && node.kind() == Node.Kind.ARC
          && node.turn() < Joins.TIGHT) {
        flowing += Math.min(chain.span(k), chain.span((k + chain.size() - 1) % chain.size()));
      }
    }
    return flowing / track.length;
  }

  /** Whether the segment after a node is a line or an arc too long to be chance. */
  boolean isLong(Node node, double span) {
    double grains = noise.grains(span);
    if (node.kind() != Node.Kind.LINE) {
      return (grains >= LONG_ARC || noise.isExact()) && isRound(node, span);
    }
    if (grains < LONG_AXIS || grains >= LONG_LINE) {
      return grains >= LONG_LINE;
    }
    // One edge is a line by itself, where its neighbours are samples.
    boolean oneEdge =
        track.vertexAfter(node.at() + span / 8) > track.vertexBefore(node.at() + span - span / 8)
            && !noise.has(SourceModel.Form.STEPS);
    PointMoments moments = PointMoments.of(samples, node.at(), node.at() + span);
    return oneEdge || moments.axisMisfit() < moments.lineMisfit() + Alignment.SAVED_NUMBER;
  }

  /**
   * Whether it is an arc that turns too far for chance, and that exact data follows exactly. Any
   * tight bend follows a circle as well as the least noise can show.
   */
  boolean isRound(Node node, double span) {
    if (node.kind() != Node.Kind.ARC || Math.abs(node.carrier().curvature()) * span < FAR_TURN) {
      return false;
    }
    double radius = 1 / Math.abs(node.carrier().curvature());
    return !noise.isExact()
        || noise.grains(span) >= LONG_ARC
        || (radius > Lengths.BEND
            && PointMoments.of(samples, node.at(), node.at() + span).circleMisfit()
                < TRUE_ARC + noise.misfit(span, TRUE_RADIUS * radius));
  }

  private boolean isAbrupt(Node first, Node join, double spanAfter, LeastSquares solver) {
    int next = -Arrays.binarySearch(corners, track.normal(join.at()) - Lengths.CLOSE) - 1;
    if ((next >= 0
            && next < corners.length
            && corners[next] < track.normal(join.at()) + Lengths.CLOSE)
        || (!noise.has(SourceModel.Form.RAGGED) && CornerDetector.isFacet(track, join.at()))
        || (noise.isExact() && join.turn() > Joins.CORNER && showsCorner(join))) {
      return true;
    }
    if (!noise.isExact() && noise.grains(Math.min(join.at() - first.at(), spanAfter)) < CALM_SIDE) {
      return false;
    }
    Node from = first.copy();
    Node to = InitialGuess.node(track, join.at() + spanAfter, true);
    double apart =
        PointMoments.of(samples, from.at(), join.at()).circleMisfit()
            + PointMoments.of(samples, join.at(), to.at()).circleMisfit();
    InitialGuess.cubic(track, from, to, null, null);
    return solver.solve(SegmentChain.fixed(from, to), apart + ABRUPT).isEmpty();
  }
}
