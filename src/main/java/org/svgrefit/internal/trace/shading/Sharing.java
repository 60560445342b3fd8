package org.svgrefit.internal.trace.shading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Gradient;
import org.svgrefit.internal.trace.pixels.Paint;

/** Finds the zones that one gradient runs through, as through the letters of a word. */
final class Sharing {
  /**
   * In squared sigmas for each pixel: how much worse a zone may be explained by a gradient that it
   * shares.
   */
  private static final double WORSE = 0.5;

  /**
   * In levels: a zone whose colour is further from all of a gradient's is not tried with it,
   * besides the span of its own.
   */
  private static final double FARTHEST = 40;

  private final PaintFit fit;
  private final List<Zone> kept = new ArrayList<>();

  private Sharing(PaintFit fit) {
    this.fit = fit;
  }

  static List<Zone> of(List<Zone> zones, PaintFit fit) {
    Sharing sharing = new Sharing(fit);
    List<Zone> left = zones;
    for (int before = Integer.MAX_VALUE; left.size() < before; ) {
      before = left.size();
      sharing.kept.clear();
      left.stream()
          .sorted(
              Comparator.<Zone, Boolean>comparing(zone -> !zone.isShaded())
                  .thenComparingInt(zone -> -zone.blocks().size()))
          .forEachOrdered(sharing::add);
      left = List.copyOf(sharing.kept);
    }
    return left;
  }

  private void add(Zone zone) {
    for (int index = 0; index < kept.size() && kept.get(index).isShaded(); index++) {
      Optional<Zone> joint = joint(kept.get(index), zone);
      if (joint.isPresent()) {
        kept.set(index, joint.get());
        return;
      }
    }
    kept.add(zone);
  }

  private Optional<Zone> joint(Zone shaded, Zone zone) {
    Gradient gradient = (Gradient) shaded.paint();
    if (explains(gradient, zone) && (zone.isShaded() || variesIn(gradient, zone))) {
      return Optional.of(fit.priced(Merging.both(shaded, zone), gradient));
    }
    if (!isNear(gradient, zone) || fit.isSpent()) {
      return Optional.empty();
    }
    Zone joint = fit.of(Merging.both(shaded, zone), gradient, zone.paint());
    return Optional.of(joint)
        .filter(
            both ->
                both.paint() instanceof Gradient shared
                    && stops(shared) < stops(gradient) + stops(zone.paint())
                    && explains(shared, zone)
                    && explains(shared, shaded)
                    && (zone.isShaded() || variesIn(shared, zone)));
  }

  private static int stops(Paint paint) {
    return paint instanceof Gradient gradient ? gradient.ramp.size() : 1;
  }

  /** Whether a paint does about as well for a zone as its own. */
  private boolean explains(Paint paint, Zone zone) {
    int area = Block.area(zone.blocks());
    return Block.misfit(zone.blocks(), paint)
        < zone.cost() + PaintFit.STOP * fit.price(area) + (zone.isShaded() ? WORSE * area : 0);
  }

  /** Whether a zone lies between a gradient's ends. Beyond them, a flat colour says the same. */
  private static boolean variesIn(Gradient gradient, Zone zone) {
    return zone.blocks().stream()
        .mapToDouble(block -> gradient.geometry.position(block.x, block.y))
        .anyMatch(position -> position > gradient.ramp.start() && position < gradient.ramp.end());
  }

  private static boolean isNear(Gradient gradient, Zone zone) {
    double reach = FARTHEST + span(gradient) / 2 + span(zone.paint()) / 2;
    Block block = zone.blocks().get(zone.blocks().size() / 2);
    return block.residual2(gradient) * block.variance < reach * reach;
  }

  private static double span(Paint paint) {
    return paint instanceof Gradient gradient
        ? Argb.distance(
            gradient.ramp.at(gradient.ramp.start()), gradient.ramp.at(gradient.ramp.end()))
        : 0;
  }
}
