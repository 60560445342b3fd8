package org.svgrefit.testing;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Preparation;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.source.Survey;

/** Prepared polylines and bare splines, for the tests of single stages. */
public final class Tracks {
  private Tracks() {}

  /** An open polyline that starts at the origin, at a tolerance of 1: its units are the fit's. */
  public static PreparedOutline prepared(List<Point> points) {
    Outline outline = Outline.through(points, false);
    return Preparation.of(outline, FitRequest.within(1, Survey.of(outline).lines()));
  }

  /**
   * An unfitted spline with fixed corners at the two ends, and smooth nodes at equal steps between.
   */
  public static Spline spline(Track track, int segments) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i <= segments; i++) {
      double at = track.length * i / segments;
      nodes.add(new Node(at, track.point(at), track.direction(at, 1)));
    }
    for (Node end : List.of(nodes.get(0), nodes.get(segments))) {
      end.confirmCorner();
      end.keep();
      end.fix();
    }
    return new Spline(track, nodes);
  }

  /** The spline's segments, unrounded. */
  public static Outline outline(Spline spline) {
    Outline.Builder builder = Outline.from(spline.first().point());
    spline.starts().forEach(node -> builder.add(node.cubicTo(node.next())));
    return builder.build(spline.track.ring);
  }
}
