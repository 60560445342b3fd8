package org.svgrefit.internal.scene.spatial;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;

/** Our geometry in the terms of JTS's indexes. */
public final class Envelopes {
  /** How often a scribble's boxes cover their common ground, at least. */
  private static final double TANGLE_DEPTH = 48;

  /** Among fewer boxes than this, even every pair is quickly tried. */
  private static final int FEW = 500;

  private Envelopes() {}

  public static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  public static Envelope around(List<Point> points, double margin) {
    Envelope box = new Envelope();
    for (Point point : points) {
      box.expandToInclude(point.x(), point.y());
    }
    box.expandBy(margin);
    return box;
  }

  public static Envelope around(Box box) {
    return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }

  /** Whether the pieces of one outline lie on each other so thickly that no index can part them. */
  public static boolean isTangle(List<Envelope> boxes) {
    Envelope ground = new Envelope();
    double covered = 0;
    for (Envelope box : boxes) {
      ground.expandToInclude(box);
      covered += box.getArea();
    }
    return boxes.size() > FEW && covered > TANGLE_DEPTH * ground.getArea();
  }
}
