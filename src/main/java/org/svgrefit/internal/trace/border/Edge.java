package org.svgrefit.internal.trace.border;

import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.segment.Labels;

/**
 * A border of the planar map, from junction to junction, or all round; then its last point is its
 * first.
 */
public final class Edge {
  /** What its points are. */
  public enum Nature {
    /** Corners of pixels that are meant, as in pixel art and along the frame. */
    SQUARE,
    /** Corners of pixels, with a curve behind them. */
    STEPS,
    /** Places that the shares of pixels show. */
    COVERED
  }

  /**
   * How surely a point is placed, and how much that matters.
   *
   * @param sigma its standard deviation across the border, in pixels
   * @param room from 0 to 1: how much of the usual error is unseen there; less beside a thin part
   */
  public record Trust(double sigma, double room) {
    /** σ of a point on a clean border, in pixels. No point is surer. */
    public static final double CLEAN = 0.042;
  }

  /**
   * The share of its cracks from which it is a seam. An edge may fade out for a part of its length.
   */
  private static final double SEAM = 0.6;

  final CrackChain chain;
  public final Nature nature;
  public final List<Point> points;

  /** One for each point; empty unless they are {@link Nature#COVERED}. */
  public final List<Trust> trusts;

  /**
   * For a stretch of the frame that a curve only touches: the points of that curve, in place of
   * these. It lacks an end through which the curve runs on. Otherwise empty.
   */
  public List<Point> touching = List.of();

  Edge(CrackChain chain, Nature nature, List<Point> points, List<Trust> trusts) {
    this.chain = chain;
    this.nature = nature;
    this.points = points;
    this.trusts = trusts;
  }

  /** The regions on its two sides, as it is seen on the page; −1 beyond the frame. */
  public int right() {
    return chain.right();
  }

  public int left() {
    return chain.left();
  }

  public boolean isFrame() {
    return chain.isFrame();
  }

  /** Whether it mostly runs through shading, where the picture has no edge. */
  public boolean isSeam(Labels labels) {
    return chain.cracks().stream().filter(crack -> crack.isSeam(labels)).count() > SEAM * cracks();
  }

  /** Its length along the pixels' sides. */
  public int cracks() {
    return chain.cracks().size();
  }
}
