package org.svgrefit.internal.scene.spatial;

import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Outline;

/** The segments of an outline, indexed by place. */
public final class EdgeIndex {
  /** The number of consecutive segments that share one entry of an index. */
  public static final int CHUNK = 12;

  private final Outline outline;
  private final HPRtree chunks = new HPRtree();

  /** For searches that reach a margin beyond each segment's control points. */
  public EdgeIndex(Outline outline, double margin) {
    this.outline = outline;
    for (int first = 0; first < outline.size(); first += CHUNK) {
      chunks.insert(box(outline, first, margin), first);
    }
  }

  /** The box of the chunk that begins at a segment. */
  public static Envelope box(Outline outline, int first, double margin) {
    Envelope box = new Envelope();
    for (int i = first; i < Math.min(outline.size(), first + CHUNK); i++) {
      outline.segment(i).points().forEach(point -> box.expandToInclude(point.x(), point.y()));
    }
    box.expandBy(margin);
    return box;
  }

  /** Visits each segment that may lie in an area, and some that do not. */
  public void forEachNear(Envelope area, IntConsumer visit) {
    chunks.query(
        area,
        item -> {
          int first = (Integer) item;
          for (int i = first; i < Math.min(outline.size(), first + CHUNK); i++) {
            visit.accept(i);
          }
        });
  }
}
