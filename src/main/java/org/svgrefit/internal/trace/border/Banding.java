package org.svgrefit.internal.trace.border;

import java.util.List;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.segment.Labels;

/** Tells the borders between the flat bands that shading is cut into from real edges. */
public final class Banding {
  /** In levels: a step across a border under this may be shading. */
  private static final double FAINT = 20;

  /** It is shading if the two paints also differ by this many times that step. */
  private static final double SPREAD = 1.5;

  /** The share of the borders' length from which such borders make a picture a shaded one. */
  private static final double SHADED = 0.25;

  private Banding() {}

  /** Whether much of the borders lies where the picture has no step. */
  public static boolean isMuchOf(List<Edge> edges, Labels labels) {
    long all = 0;
    long smooth = 0;
    for (Edge edge : edges) {
      for (Crack right :
          edge.nature == Edge.Nature.COVERED ? edge.chain.cracks() : List.<Crack>of()) {
        Crack left = right.reversed();
        int across = right.rightX() - left.rightX();
        int down = right.rightY() - left.rightY();
        Bitmap bitmap = labels.picture.bitmap;
        double step =
            Argb.distance(
                bitmap.at(right.rightX() + across, right.rightY() + down),
                bitmap.at(left.rightX() - across, left.rightY() - down));
        // Beyond a thin line lies its ground again.
        step =
            Math.max(
                step,
                Argb.distance(
                    bitmap.at(right.rightX(), right.rightY()),
                    bitmap.at(left.rightX(), left.rightY())));
        all++;
        smooth +=
            !right.isSeam(labels)
                    && step < FAINT
                    && SPREAD * step
                        < Argb.distance(right.rightColor(labels), right.leftColor(labels))
                ? 1
                : 0;
      }
    }
    return smooth > SHADED * all;
  }
}
