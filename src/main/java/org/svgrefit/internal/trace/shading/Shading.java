package org.svgrefit.internal.trace.shading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Gradient;

/** The gradients of a picture, and the inner pixels that have them. */
public final class Shading {
  /** That of a flat picture. */
  public static final Shading NONE = new Shading(List.of(), new int[0]);

  public final List<Gradient> gradients;

  /** For each pixel, the index of its gradient, or {@link Blocks#NONE}. */
  private final int[] of;

  /** What is done with a pixel, given the index of its gradient. */
  @FunctionalInterface
  public interface ShadedVisitor {
    void visit(int pixel, int gradient);
  }

  private Shading(List<Gradient> gradients, int[] of) {
    this.gradients = gradients;
    this.of = of;
  }

  /** Looks at the pixels that lie inside some region, whose colours have been smoothed. */
  public static Shading of(Observation picture, IntPredicate inner, int[] colors) {
    Blocks blocks = new Blocks(picture, inner);
    PaintFit fit = new PaintFit(picture);
    List<Zone> zones = Sharing.of(Merging.of(ZoneGrowth.of(blocks.all, fit), blocks, fit), fit);
    List<Gradient> gradients = new ArrayList<>();
    int[] zoneOfBlock = new int[blocks.all.size()];
    int[] gradientOfZone = new int[zones.size()];
    for (int index = 0; index < zones.size(); index++) {
      for (Block block : zones.get(index).blocks()) {
        zoneOfBlock[block.index] = index;
      }
      gradientOfZone[index] = Blocks.NONE;
      if (zones.get(index).paint() instanceof Gradient gradient
          && fit.isVisible(zones.get(index))) {
        gradientOfZone[index] = gradients.size();
        gradients.add(gradient);
      }
    }
    if (gradients.isEmpty()) {
      return NONE;
    }
    renumber(blocks.of, zoneOfBlock);
    Seams.settle(picture, colors, zones.stream().map(Zone::paint).toList(), blocks.of, blocks.side);
    renumber(blocks.of, gradientOfZone);
    Pads.drop(gradients, blocks.of, picture.bitmap);
    return new Shading(gradients, blocks.of);
  }

  /** Visits each pixel that has a gradient. */
  public void forEachPixel(ShadedVisitor visitor) {
    for (int pixel = 0; pixel < of.length; pixel++) {
      if (of[pixel] != Blocks.NONE) {
        visitor.visit(pixel, of[pixel]);
      }
    }
  }

  private static void renumber(int[] of, int[] numbers) {
    for (int pixel = 0; pixel < of.length; pixel++) {
      of[pixel] = of[pixel] == Blocks.NONE ? Blocks.NONE : numbers[of[pixel]];
    }
  }
}
