package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.model.Vertices;

/**
 * Finds a track's corners. A corner turns about as much over a short reach as over a long one,
 * where a tight curve turns more over the long one. In clean data, a vertex that turns far more
 * than its neighbours is a corner too, however faint.
 */
final class Corners {
  private static final double SHORT_REACH = 3;
  private static final double LONG_REACH = 7;

  /** A corner has this share of its long-reach turn within the short reach; a circle has 3/7. */
  private static final double CONCENTRATED = 0.72;

  /** The least turn of a corner between calm sides. */
  private static final double CLEAR_TURN = Math.toRadians(32);

  /** The least turn of a corner in rough data. It is only a guess, which pruning may take back. */
  private static final double ROUGH_TURN = Math.toRadians(60);

  /** The least turn of a cusp in a stroke drawn by hand. */
  private static final double SHAKY_TURN = Math.toRadians(60);

  /** Sides are calm where they turn by under this share of the corner. */
  private static final double CALM = 0.3;

  /** The least turn of a lone vertex that counts as a corner. */
  private static final double FAINTEST = Math.toRadians(4);

  /** A lone vertex turns this many times as much as the two on either side. */
  private static final double LONE = 4;

  /** A lone vertex that turns this much is a corner, whatever its sides do. */
  private static final double SURE_TURN = Math.toRadians(45);

  /** Data with less noise than this was computed, not traced. */
  private static final double EXACT_DATA = 0.002;

  /**
   * On whole numbers, corners nearer than this are one, or a tiny segment would lie between them.
   */
  private static final double TINY = 1.5;

  /** A curve through a vertex would bulge this far from the edges: no curve can hold there. */
  private static final double FACET = 1.9;

  /** A lone vertex keeps this share of its turn over the short reach, or it is only a blip. */
  private static final double LASTING = 0.7;

  /** A lone vertex stands out from its neighbours by this many sigmas of noise. */
  private static final double ABOVE_NOISE = 10;

  /** A corner is the sharpest vertex within this share of the short reach. */
  private static final double PEAK_SHARE = 0.9;

  private final Track track;
  private final double noise;
  private final double chosenAngle;
  private final boolean shaky;
  private final boolean tidy;
  private final float[] turns;

  private Corners(Track track, FitRequest request, double noise) {
    this.track = track;
    this.noise = noise;
    chosenAngle = request.cornerAngle();
    shaky = request.reading().shaky();
    tidy = request.grid().isIntegral();
    turns = new float[track.edges + 1];
    for (int i = track.ring ? 0 : 1; i < track.edges; i++) {
      turns[i] = (float) Math.abs(track.turn(i));
    }
  }

  /** The corners, in order, without the ends of an open track. */
  static List<Node> of(Track track, FitRequest request, double noise) {
    return new Corners(track, request, noise).find();
  }

  private List<Node> find() {
    List<Node> corners = new ArrayList<>();
    float[] sharpness = sharpness();
    BitSet certain = new BitSet();
    for (int i = track.ring ? 0 : 1; i < track.edges; i++) {
      certain.set(i, isCertain(i, sharpness[i]));
    }
    for (int i = track.ring ? 0 : 1; i < track.edges; i++) {
      if (certain.get(i)
          && tidy
          && !corners.isEmpty()
          && track.position(i) - corners.get(corners.size() - 1).at() < TINY) {
        corners.get(corners.size() - 1).release();
      } else if (certain.get(i)) {
        Node corner = corner(i);
        corner.fix();
        corner.keep();
        corner.confirmCorner();
        corners.add(corner);
      } else if (sharpness[i] >= leastTurn()
          && track.vertices.mark[i] == Vertices.UNKNOWN
          && isPeak(i, sharpness, certain)) {
        addIfConcentrated(i, sharpness[i], corners);
      }
    }
    return corners;
  }

  private double leastTurn() {
    return !Double.isNaN(chosenAngle) ? chosenAngle : shaky ? SHAKY_TURN : CLEAR_TURN;
  }

  /**
   * Each vertex's turn over the short reach; zero where the turns within reach add up to little.
   */
  private float[] sharpness() {
    float[] sharpness = new float[track.edges + 1];
    int first = track.ring ? 0 : 1;
    int back = track.vertexAfter(track.position(first) - SHORT_REACH);
    int ahead = back;
    double total = 0;
    for (int i = first; i < track.edges; i++) {
      double at = track.position(i);
      for (;
          track.position(ahead) < at + SHORT_REACH && (track.ring || ahead < track.edges);
          ahead++) {
        total += turns[track.wrap(ahead)];
      }
      for (; track.position(back) <= at - SHORT_REACH; back++) {
        total -= turns[track.wrap(back)];
      }
      if (total >= leastTurn() * 0.99 || turns[i] >= FAINTEST) {
        sharpness[i] = (float) Math.abs(turnOver(at, SHORT_REACH));
      }
    }
    return sharpness;
  }

  private double turnOver(double at, double reach) {
    double within = track.ring ? Math.min(reach, track.length / 4) : reach;
    Point back = track.guide(at - within);
    Point here = track.guide(at);
    return here.minus(back).turnTo(track.guide(at + within).minus(here));
  }

  private boolean isCertain(int i, double sharpness) {
    if (track.vertices.mark[i] != Vertices.UNKNOWN) {
      return track.vertices.mark[i] == Vertices.CORNER && !(turns[i] < chosenAngle);
    }
    double shorter = Math.min(track.edgeLength(i - 1), track.edgeLength(i));
    // An edge of length l, on a curve that turns by θ at each end, lies l·θ/8 inside it.
    if (shorter * turns[i] / 8 > FACET) {
      return true;
    }
    double least = !Double.isNaN(chosenAngle) ? chosenAngle : shaky ? SHAKY_TURN : FAINTEST;
    if (turns[i] < least
        || sharpness < LASTING * turns[i]
        || turns[i] * shorter < ABOVE_NOISE * noise) {
      return false;
    }
    if (turns[i] >= chosenAngle && shorter >= SHORT_REACH) {
      return true;
    }
    double around = 0;
    for (int step = 1; step <= 2; step++) {
      around = Math.max(around, Math.max(beside(i - step), beside(i + step)));
    }
    if (turns[i] <= LONE * around) {
      return false;
    }
    // A tracer puts much of a tight bend into one vertex, so a faint corner also needs calm sides.
    return noise < EXACT_DATA
        || turns[i] >= (Double.isNaN(chosenAngle) ? SURE_TURN : chosenAngle)
        || sides(track.position(i)) < CALM * turns[i];
  }

  /** How much the track turns on the more bent side of a position, clear of the turn there. */
  private double sides(double at) {
    return Math.max(
        Math.abs(turnOver(at - 2 * SHORT_REACH, SHORT_REACH)),
        Math.abs(turnOver(at + 2 * SHORT_REACH, SHORT_REACH)));
  }

  private double beside(int vertex) {
    return turns[track.wrap(vertex)];
  }

  private boolean isPeak(int i, float[] sharpness, BitSet certain) {
    double at = track.position(i);
    for (int side = -1; side <= 1; side += 2) {
      for (int j = i + side;
          Math.abs(track.position(j) - at) < SHORT_REACH * PEAK_SHARE
              && Math.abs(j - i) < track.edges;
          j += side) {
        int other = track.wrap(j);
        boolean end = !track.ring && (other == 0 || other == track.edges);
        if (end
            || certain.get(other)
            || sharpness[other] > sharpness[i]
            || (sharpness[other] == sharpness[i] && other < i)) {
          return false;
        }
      }
    }
    return true;
  }

  private void addIfConcentrated(int i, double sharpness, List<Node> corners) {
    double at = track.position(i);
    double wide = Math.abs(turnOver(at, LONG_REACH));
    if (sharpness < CONCENTRATED * wide) {
      return;
    }
    boolean clear = sides(at) < CALM * sharpness && wide >= leastTurn();
    if (clear || sharpness >= (Double.isNaN(chosenAngle) ? ROUGH_TURN : chosenAngle)) {
      Node corner = corner(i);
      if (clear || !Double.isNaN(chosenAngle)) {
        corner.keep();
      }
      if (!Double.isNaN(chosenAngle)) {
        corner.confirmCorner();
      }
      corners.add(corner);
    }
  }

  private Node corner(int i) {
    double at = track.position(i);
    Node corner = new Node(at, track.point(at), track.direction(at, SHORT_REACH));
    corner.makeCorner();
    return corner;
  }
}
