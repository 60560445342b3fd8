package org.svgrefit.internal.fit.structure;

import java.util.BitSet;
import java.util.List;
import org.svgrefit.internal.fit.joint.Circular;
import org.svgrefit.internal.fit.joint.JointSolver;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Layout;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.Samples;

/**
 * Tells the stretches that somebody drew from those that have no simple structure. A coastline, a
 * contour line or a pen stroke can be cut into lines and arcs too, but nothing sets them apart from
 * their neighbours: no piece is too long for chance, and no join is too abrupt for one cubic.
 */
final class Significance {
  /**
   * In grains: chance leaves no level or upright line this long, no other line, and no arc that
   * turns far.
   */
  private static final double LONG_AXIS = 14;

  private static final double LONG_LINE = 40;
  private static final double LONG_ARC = 30;
  private static final double FAR_TURN = Math.toRadians(75);

  /** A join is abrupt if one cubic over both its pieces would misfit by this many numbers more. */
  private static final double ABRUPT = 20;

  /** In noise, that counts only between pieces of this many grains. */
  private static final double CALM_SIDE = 12;

  /**
   * So many pieces in a row without evidence have no structure. A picture's small features take
   * more of them than exact ones do.
   */
  private static final int DOUBTFUL = 4;

  private static final int DOUBTFUL_IN_PICTURE = 10;

  /** Vertices that scatter by less than this show single corners. */
  static final double CLEAN = 0.1;

  /** A contour is so much sharper than its grain that a length counts this many times. */
  private static final double CONTOUR_SHARPNESS = 1.8;

  /** Exact data follows a true arc to this many numbers, and this share of its radius. */
  private static final double TRUE_ARC = 0.25;

  private static final double TRUE_RADIUS = 5e-4;

  /** A line is level or upright if that adds under this many numbers to its misfit. */
  private static final double AS_GOOD = 0.5;

  private final Samples samples;
  private final Noise noise;

  Significance(Samples samples, Noise noise) {
    this.samples = samples;
    this.noise = noise;
  }

  boolean isExact() {
    return noise.source() == Noise.Source.EXACT;
  }

  /** The pieces of a whole track that are to be left to the free-form fit. */
  BitSet unstructured(Passage passage) {
    int size = passage.size();
    // Scattered points have no small features to look for.
    int least =
        noise.source() == Noise.Source.SCATTER ? 2 : isExact() ? DOUBTFUL : DOUBTFUL_IN_PICTURE;
    BitSet open = new BitSet();
    if (size < least) {
      return open;
    }
    BitSet evident = evident(passage);
    if (evident.isEmpty()) {
      open.set(0, size);
      return open;
    }
    int origin = passage.isRing() ? evident.nextSetBit(0) : 0;
    for (int first = origin, end; first < origin + size; first = end + 1) {
      end = first;
      while (end < origin + size && !evident.get(end % size)) {
        end++;
      }
      // The piece beside an evident one is searched too, since it decides how that one ends.
      for (int k = first == 0 ? 0 : first + 1;
          end - first >= least && k < (end == size && !passage.isRing() ? end : end - 1);
          k++) {
        open.set(k % size);
      }
    }
    return open;
  }

  private BitSet evident(Passage passage) {
    BitSet evident = new BitSet();
    JointSolver solver = new JointSolver(samples, 0);
    List<Piece> pieces = passage.pieces();
    int size = passage.size();
    for (int k = 0; k < size; k++) {
      Piece piece = pieces.get(k);
      Piece next = pieces.get(k + 1);
      if (isLong(piece, next)) {
        evident.set(k);
      }
      if ((k + 1 < size || passage.isRing())
          && isAbrupt(
              piece,
              next,
              k + 1 < size
                  ? pieces.get(k + 2)
                  : pieces.get(1).standingFor(pieces.get(1).at() + samples.track.length),
              solver)) {
        evident.set(k);
        evident.set((k + 1) % size);
      }
    }
    return evident;
  }

  /**
   * Whether the track's own vertices show a corner of about this turn at a position. Only exact
   * ones can show a faint one.
   */
  boolean showsCorner(double at, double turn) {
    Track track = samples.track;
    int edge = track.edgeAt(at);
    int vertex = at - track.position(edge) < track.edgeLength(edge) / 2 ? edge : edge + 1;
    double own = Math.abs(track.turn(vertex));
    return CornerDetector.isFacet(track, track.position(vertex))
        || (noise.sigma() < CLEAN
            && turn > Joins.SMOOTH
            && own > turn / 2
            && own
                > 2 * Math.min(Math.abs(track.turn(vertex - 1)), Math.abs(track.turn(vertex + 1))));
  }

  /**
   * The share of a passage's length that is in lines too long for chance, which noise may have
   * bowed.
   */
  double ruledShare(Passage passage) {
    double ruled = 0;
    for (int k = 0; k < passage.size(); k++) {
      Piece piece = passage.pieces().get(k);
      Piece next = passage.pieces().get(k + 1);
      double span = next.at() - piece.at();
      ruled +=
          (piece.kind() == Kind.LINE
                  ? isLong(piece, next)
                  : grains(span) >= LONG_LINE
                      && ((Circular) piece.form()).bow(span) < Prices.SLIGHT * noise.sigma())
              ? next.at() - piece.at()
              : 0;
    }
    return ruled / samples.track.length;
  }

  /** Whether the line or arc between two nodes is too long to be chance. */
  boolean isLong(Piece piece, Piece next) {
    double span = next.at() - piece.at();
    double grains = grains(span);
    if (!(piece.form() instanceof Circular form)) {
      return false;
    }
    if (form.kind() == Kind.ARC) {
      return isRound(piece, next) && (grains >= LONG_ARC || isExact());
    }
    PointMoments scatter = PointMoments.of(samples, piece.at(), next.at());
    // One edge is a line by itself, where its neighbours are samples.
    boolean oneEdge =
        samples.track.vertexAfter(piece.at() + span / 8)
                > samples.track.vertexBefore(next.at() - span / 8)
            && noise.source() != Noise.Source.STAIRCASE;
    return grains
        >= (oneEdge || scatter.ofAxis() < scatter.ofLine() + AS_GOOD ? LONG_AXIS : LONG_LINE);
  }

  /**
   * Whether an arc turns too far to be a chance part of a free-form curve. Exact data must also
   * follow it exactly.
   */
  boolean isRound(Piece piece, Piece next) {
    double span = next.at() - piece.at();
    return piece.form() instanceof Circular arc
        && Math.abs(arc.curvature()) * span >= FAR_TURN
        && (!isExact()
            || grains(span) >= LONG_ARC
            || PointMoments.of(samples, piece.at(), next.at()).ofCircle()
                < TRUE_ARC
                    + samples.unit
                        * grains(span)
                        * StrictMath.pow(TRUE_RADIUS / arc.curvature(), 2));
  }

  private double grains(double length) {
    return length
        / noise.grain()
        * (noise.source() == Noise.Source.CONTOUR ? CONTOUR_SHARPNESS : 1);
  }

  private boolean isAbrupt(Piece first, Piece second, Piece end, JointSolver solver) {
    double shorter = Math.min(second.at() - first.at(), end.at() - second.at());
    if ((noise.source() != Noise.Source.SCATTER
            && CornerDetector.isFacet(samples.track, second.at()))
        || (isExact()
            && second.turnFrom(first) > Joins.CORNER
            && showsCorner(second.at(), second.turnFrom(first)))) {
      return true;
    }
    if (!isExact() && grains(shorter) < CALM_SIDE) {
      return false;
    }
    double apart =
        PointMoments.of(samples, first.at(), second.at()).ofCircle()
            + PointMoments.of(samples, second.at(), end.at()).ofCircle();
    Passage.Hold fixed = new Passage.Hold(Passage.Grip.FIXED, null);
    return solver
        .solve(
            new Passage(
                List.of(Layout.drawn(samples.track, first, end, Kind.CUBIC), end), fixed, fixed),
            apart + ABRUPT)
        .isEmpty();
  }
}
