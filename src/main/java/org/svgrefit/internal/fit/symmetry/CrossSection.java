package org.svgrefit.internal.fit.symmetry;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.PointArray;
import org.svgrefit.internal.fit.model.Track;

/**
 * What the traces of one shape say at one place on it. A band is the range of offsets, along the
 * normal from the origin, that a curve may have there.
 */
final class CrossSection {
  private final Point origin;
  private final Point normal;

  /** The band of the trace in hand, the one that all traces share, and the one that holds all. */
  private double low;

  private double high;
  private double sharedLow = Double.NEGATIVE_INFINITY;
  private double sharedHigh = Double.POSITIVE_INFINITY;
  private double widestLow = Double.POSITIVE_INFINITY;
  private double widestHigh = Double.NEGATIVE_INFINITY;

  /** The sums of the traces' guides, and of their weighted samples. */
  private int traces;

  private double guideX;
  private double guideY;
  private double weight;
  private double sampleX;
  private double sampleY;

  CrossSection(Point origin, Point normal) {
    this.origin = origin;
    this.normal = normal;
  }

  private double offset(double x, double y) {
    return (x - origin.x()) * normal.x() + (y - origin.y()) * normal.y();
  }

  /**
   * Takes the band within a track's slack, about a position. The track's vertices are given as they
   * lie here, where its lengths are {@code scale} times as long.
   */
  void beginTrace(Track track, double at, PointArray held, PointArray guide, double scale) {
    int edge = track.edgeAt(at);
    int i = track.wrap(edge);
    double share = (at - track.position(edge)) / track.edgeLength(i);
    double slack = scale * track.edgeSlack(i);
    traces++;
    guideX += guide.x(i, share);
    guideY += guide.y(i, share);
    double offset = offset(held.x(i, share), held.y(i, share));
    low = offset - slack;
    high = offset + slack;
    for (int k = edge; track.position(k) > at - 1 && (track.ring || k > 0); k--) {
      widen(held, track.wrap(k), slack);
    }
    for (int k = edge + 1; track.position(k) < at + 1 && (track.ring || k < track.edges); k++) {
      widen(held, track.wrap(k), slack);
    }
  }

  /** Widens the band to all that is within the slack of a vertex. */
  private void widen(PointArray held, int vertex, double slack) {
    double x = held.x(vertex) - origin.x();
    double y = held.y(vertex) - origin.y();
    double aside = x * normal.y() - y * normal.x();
    if (aside * aside < slack * slack) {
      double offset = x * normal.x() + y * normal.y();
      double half = Math.sqrt(slack * slack - aside * aside);
      low = offset - half < low ? offset - half : low;
      high = offset + half > high ? offset + half : high;
    }
  }

  /** Narrows the band so that it comes near enough to a vertex that juts out in a direction. */
  void reach(PointArray held, int vertex, Point outward, double slack) {
    double offset = offset(held.x(vertex), held.y(vertex));
    if (outward.dot(normal) > 0) {
      low = offset - slack > low ? offset - slack : low;
    } else {
      high = offset + slack < high ? offset + slack : high;
    }
  }

  void endTrace() {
    sharedLow = low > sharedLow ? low : sharedLow;
    sharedHigh = high < sharedHigh ? high : sharedHigh;
    widestLow = low < widestLow ? low : widestLow;
    widestHigh = high > widestHigh ? high : widestHigh;
  }

  void addSample(Point point, double itsWeight) {
    weight += itsWeight;
    sampleX += itsWeight * point.x();
    sampleY += itsWeight * point.y();
  }

  int traces() {
    return traces;
  }

  double weight() {
    return weight;
  }

  Point meanSample() {
    return new Point(sampleX / weight, sampleY / weight);
  }

  Point meanGuide() {
    return new Point(guideX / traces, guideY / traces);
  }

  /** Half the width of the shared band, or of the widest. */
  double halfWidth(boolean shared) {
    return (shared ? sharedHigh - sharedLow : widestHigh - widestLow) / 2;
  }

  /** The middle of that band, across from the mean guide. */
  Point middle(boolean shared) {
    double middle = (shared ? sharedHigh + sharedLow : widestHigh + widestLow) / 2;
    return meanGuide().plus(normal.times(middle - offset(guideX / traces, guideY / traces)));
  }
}
