package org.svgrefit.internal.trace.shading;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.svgrefit.geometry.Box;
import org.svgrefit.internal.sets.Partition;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.Paint;

/**
 * Finds the gradients that run through thin parts, as through a line or small letters. Parts that
 * are near in place and in colour are tried together, against the flat colours that they have.
 */
public final class ThinShading {
  /** In pixels, besides its own shorter side: how far a part reaches for others. */
  private static final double REACH = 6;

  /** In levels: the largest step in colour from one part to the next. */
  public static final double STEP = 90;

  /** The fewest colours that may be a gradient. Two flat colours stay two. */
  public static final int FEWEST = 3;

  /**
   * In squared sigmas for each pixel: a part that the gradient explains worse by this keeps its
   * colour.
   */
  private static final double WORSE = 3;

  private static final int ROUNDS = 3;

  private ThinShading() {}

  /** The gradient of each part that has one. */
  public static Map<ThinPart, Gradient> of(Observation picture, List<ThinPart> parts) {
    PaintFit fit = new PaintFit(picture);
    Map<ThinPart, Gradient> found = new HashMap<>();
    for (List<ThinPart> group : groups(parts)) {
      List<ThinPart> left = group;
      for (int round = 0; round < ROUNDS && colors(left) >= FEWEST; round++) {
        Zone zone = fit.linear(left.stream().flatMap(part -> part.blocks().stream()).toList());
        List<ThinPart> explained =
            left.stream()
                .filter(
                    part ->
                        Block.misfit(part.blocks(), zone.paint())
                            < misfit(part) + WORSE * Block.area(part.blocks()) + 1)
                .toList();
        if (explained.size() == left.size()) {
          if (zone.paint() instanceof Gradient gradient
              && fit.isVisible(zone)
              && isBetter(zone, left, fit.price(Block.area(zone.blocks())))) {
            left.forEach(part -> found.put(part, gradient));
          }
          break;
        }
        left = explained;
      }
    }
    return found;
  }

  private static long colors(List<ThinPart> parts) {
    return parts.stream().mapToInt(part -> part.color).distinct().count();
  }

  private static double misfit(ThinPart part) {
    return Block.misfit(part.blocks(), new Paint.Solid(part.color));
  }

  /**
   * Whether a gradient costs less than flat colours, and also fits better, as it does not a row of
   * swatches.
   */
  private static boolean isBetter(Zone shaded, List<ThinPart> parts, double price) {
    double flat = parts.stream().mapToDouble(ThinShading::misfit).sum();
    return Block.misfit(shaded.blocks(), shaded.paint()) < flat
        && shaded.cost() < flat + PaintFit.STOP * price * (colors(parts) - 1);
  }

  private static Collection<List<ThinPart>> groups(List<ThinPart> parts) {
    STRtree tree = new STRtree();
    IntStream.range(0, parts.size())
        .forEach(index -> tree.insert(reach(parts.get(index).box, 0), index));
    Partition near = new Partition(parts.size());
    for (int index = 0; index < parts.size(); index++) {
      ThinPart part = parts.get(index);
      for (Object other :
          tree.query(reach(part.box, REACH + Math.min(part.box.size().x(), part.box.size().y())))) {
        if (Argb.distance(part.color, parts.get((Integer) other).color) < STEP) {
          near.join(index, (Integer) other);
        }
      }
    }
    return IntStream.range(0, parts.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                near::root, TreeMap::new, Collectors.mapping(parts::get, Collectors.toList())))
        .values();
  }

  private static Envelope reach(Box box, double margin) {
    return new Envelope(
        box.minX() - margin, box.maxX() + margin, box.minY() - margin, box.maxY() + margin);
  }
}
