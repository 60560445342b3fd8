package org.svgrefit.internal.scene.spatial;

import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/**
 * Tells on which side of a ring a point lies, by counting the crossings of a ray. JTS's own locator
 * would need all curves flattened, and several objects for each edge.
 */
public final class Interior {

  private final Outline ring;
  private final double flatness;
  private final EdgeIndex edges;

  /** The interior of a ring whose curves are followed to within {@code flatness}. */
  public Interior(Outline ring, double flatness) {
    this.ring = ring;
    this.flatness = flatness;
    edges = new EdgeIndex(ring, 0);
  }

  /** A point's {@link Location}. */
  public int locate(Point point) {
    RayCrossingCounter counter = new RayCrossingCounter(Envelopes.coordinate(point));
    edges.forEachNear(
        new Envelope(point.x(), Double.MAX_VALUE, point.y(), point.y()),
        i -> count(ring.segment(i), ring.isLine(i), point, counter));
    return counter.getLocation();
  }

  /** Seen from outside its control points' box, a curve crosses the ray as its chord does. */
  private void count(Segment segment, boolean straight, Point point, RayCrossingCounter counter) {
    int chords =
        straight || !Envelopes.around(segment.points(), 0).contains(point.x(), point.y())
            ? 1
            : segment.toCubic().chords(flatness);
    Point from = segment.start();
    for (int k = 1; k <= chords; k++) {
      Point to = k == chords ? segment.end() : segment.at((double) k / chords);
      counter.countSegment(Envelopes.coordinate(from), Envelopes.coordinate(to));
      from = to;
    }
  }
}
