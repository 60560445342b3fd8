package org.svgrefit.internal.trace.verify;

import java.util.List;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.pixels.AreaSweep;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.Paint;

/** Draws shapes by the exact area that they cover of each pixel, the same on every JVM. */
public final class Renderer {
  /** In pixels: how far a chord may lie from its curve. */
  private static final double FLATNESS = 0.02;

  private final Bitmap drawn;
  private final AreaSweep sweep;

  /** For a clear picture of this size. */
  public Renderer(int width, int height) {
    drawn = new Bitmap(width, height, new int[width * height]);
    sweep = new AreaSweep(width, height);
  }

  public Bitmap drawn() {
    return drawn;
  }

  /** The regions of a map, which add up in the pixels that they share. */
  public static Bitmap draw(PlanarMap map) {
    Renderer renderer = new Renderer((int) map.size().x(), (int) map.size().y());
    for (PlanarMap.Region region : map.regions()) {
      if (!region.paint().isClear()) {
        region
            .rings()
            .forEach(ring -> ring.forEach(half -> renderer.sweep.addEdges(half.points())));
        renderer.fill(region.paint(), false);
      }
    }
    return renderer.drawn;
  }

  /** Paints a shape {@code over} what is there, or else beside it. */
  public void paint(List<Outline> rings, Paint paint, boolean over) {
    for (Outline ring : rings) {
      Outline polygon = ring.flattened(FLATNESS);
      for (int i = 0; i < polygon.size(); i++) {
        sweep.addEdge(
            polygon.node(i).x(),
            polygon.node(i).y(),
            polygon.node(i + 1).x(),
            polygon.node(i + 1).y());
      }
    }
    fill(paint, over);
  }

  private void fill(Paint paint, boolean over) {
    int[] pixels = drawn.pixels;
    sweep.sweep(
        (y, from, to, area) -> {
          double share = Math.min(1, Math.abs(area));
          boolean whole = share > 1 - 0.5 / Argb.FULL;
          for (int x = from, i = y * drawn.width + from; x < to; x++, i++) {
            int color = paint.at(x, y);
            pixels[i] =
                whole && (Argb.isOpaque(color) || pixels[i] == Argb.CLEAR)
                    ? color
                    : Argb.sum(
                        pixels[i],
                        over ? 1 - share * Argb.alpha(color) / Argb.FULL : 1,
                        color,
                        share);
          }
        });
  }
}
