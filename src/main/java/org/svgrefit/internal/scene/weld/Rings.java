package org.svgrefit.internal.scene.weld;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.spatial.EdgeIndex;
import org.svgrefit.internal.scene.spatial.Envelopes;

/** The edges of a scene's rings, indexed by place. */
final class Rings {

  /** The most chunks that are searched at a point. A pile of rings would take quadratic time. */
  private static final int MOST_COVERING = 16;

  /** An edge of a ring, and the place on it that is nearest to some point. */
  record Foot(Ring ring, double place, double distance) {}

  /** Some edges in a row. */
  record EdgeRun(Ring ring, int first, int end, Envelope box) {}

  private final HPRtree index = new HPRtree();
  private final double gap;

  /** For searches within {@code gap}. */
  Rings(List<Ring> rings, double gap) {
    this.gap = gap;
    for (Ring ring : rings) {
      for (int first = 0; first < ring.size; first += EdgeIndex.CHUNK) {
        EdgeRun chunk = chunk(ring, first);
        index.insert(chunk.box, chunk);
      }
    }
  }

  private EdgeRun chunk(Ring ring, int first) {
    return new EdgeRun(
        ring,
        first,
        Math.min(ring.size, first + EdgeIndex.CHUNK),
        EdgeIndex.box(ring.outline.geometry, first, gap));
  }

  /**
   * The chunks of other figures' earlier rings that come near the chunk that begins at an edge,
   * without those that are welded away.
   */
  List<EdgeRun> earlier(Ring ring, int first) {
    List<EdgeRun> found = new ArrayList<>();
    index.query(
        chunk(ring, first).box,
        item -> {
          if (item instanceof EdgeRun other
              && other.ring.order < ring.order
              && other.ring.outline.options != ring.outline.options
              && other.ring.keepsAny(other.first, other.end)) {
            found.add(other);
          }
        });
    return found;
  }

  /** The edges of any ring that pass near a point. */
  List<Foot> near(Point point) {
    List<EdgeRun> found = new ArrayList<>();
    index.query(new Envelope(Envelopes.coordinate(point)), item -> found.add((EdgeRun) item));
    return near(point, found);
  }

  /** The edges among some that pass near a point. */
  List<Foot> near(Point point, List<EdgeRun> among) {
    List<Foot> feet = new ArrayList<>();
    int covering = 0;
    for (EdgeRun chunk : among) {
      if (!chunk.box.intersects(point.x(), point.y())) {
        continue;
      }
      if (++covering > MOST_COVERING) {
        break;
      }
      for (int edge = chunk.first; edge < chunk.end; edge++) {
        Line line = new Line(chunk.ring.vertex(edge), chunk.ring.vertex(edge + 1));
        double distance = line.distance(point);
        if (distance <= gap) {
          feet.add(new Foot(chunk.ring, edge + Pairing.foot(line, point), distance));
        }
      }
    }
    return feet;
  }
}
