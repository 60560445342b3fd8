package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.segment.Labels;
import org.svgrefit.internal.trace.segment.Regions;

/** Finds the curve behind a stretch of the frame that a shape only touches. */
final class FrameContact {
  /** In radians: a border that leaves the frame under this angle may be the same curve. */
  private static final double GRAZING = Math.toRadians(55);

  /** Under this angle it surely is, as it is where the contact has fewer pixels than that. */
  private static final double SHALLOW = Math.toRadians(30);

  private static final int BRIEF = 8;

  private FrameContact() {}

  /** The points for {@link Edge#touching}, if the frame's pixels beside it have one paint. */
  static List<Point> of(Edge edge, Labels labels, JunctionPlacement junctions) {
    CrackChain chain = edge.chain;
    Crack first = inner(chain.first(), chain);
    Crack last = inner(chain.last(), chain);
    int across = Crack.ACROSS[chain.first().heading()];
    int down = Crack.DOWN[chain.first().heading()];
    int ground = labels.at(first.rightX() - across, first.rightY() - down);
    Point along = new Point(across, down);
    double before = angle(junctions.raysAt(chain.end(true)), along.times(-1));
    double after = angle(junctions.raysAt(chain.end(false)), along);
    if (ground == Labels.NONE
        || ground != labels.at(last.rightX() + across, last.rightY() + down)
        || Math.min(before, after) > GRAZING) {
      return List.of();
    }
    double shallow = edge.cracks() < BRIEF ? GRAZING : SHALLOW;
    List<Point> points = new ArrayList<>(before < shallow ? List.of() : edge.points.subList(0, 1));
    for (int i = before < shallow ? 0 : 2; i < edge.cracks() - (after < shallow ? 0 : 2); i++) {
      Crack crack = inner(chain.cracks().get(i), chain);
      int x = crack.rightX();
      int y = crack.rightY();
      double depth =
          labels.picture.metric.share(
              labels.picture.bitmap.at(x, y), crack.rightColor(labels), labels.color(ground, x, y));
      points.add(crack.middle().toward(new Point(x + 0.5, y + 0.5), 2 * depth));
    }
    points.addAll(after < shallow ? List.of() : edge.points.subList(1, 2));
    return points;
  }

  /** The crack or its reverse, whichever has the picture on its right. */
  private static Crack inner(Crack crack, CrackChain chain) {
    return chain.right() == Regions.OUTSIDE ? crack.reversed() : crack;
  }

  private static double angle(List<Ray> rays, Point onward) {
    return rays.isEmpty() ? Math.PI : rays.get(0).direction().angleTo(onward);
  }
}
