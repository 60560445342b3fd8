package org.svgrefit.internal.trace.shading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Cuts the blocks into zones that one paint explains each. Where no edge parts two paints, as where
 * their colours cross, a zone starts in the middle of what is left and grows as far as a paint can
 * follow it.
 */
final class ZoneGrowth {
  /** The share of its area that a paint must explain, for a zone to start from it. */
  private static final double EXPLAINED = 0.9;

  /**
   * A start that has failed is tried again with this share of its blocks, but not with fewer than
   * that.
   */
  private static final double SMALLER = 0.3;

  private static final int FEWEST = 12;

  /** In tolerances: blocks this near the paint are on trial for a zone. */
  private static final double LOOSE = 2.5;

  /** A zone goes on growing while a round gains this share of its blocks. */
  private static final double GAIN = 0.03;

  private final PaintFit fit;
  private final BitSet taken = new BitSet();

  private ZoneGrowth(PaintFit fit) {
    this.fit = fit;
  }

  /** Zones that hold each block once. */
  static List<Zone> of(List<Block> blocks, PaintFit fit) {
    ZoneGrowth growth = new ZoneGrowth(fit);
    // The largest go first, since the budget may run out.
    PriorityQueue<List<Block>> parts =
        new PriorityQueue<>(
            Comparator.<List<Block>>comparingInt(part -> -part.size())
                .thenComparingInt(part -> part.get(0).index));
    parts.addAll(growth.parts(blocks));
    List<Zone> zones = new ArrayList<>();
    while (!parts.isEmpty()) {
      List<Block> part = parts.remove();
      Zone zone = growth.grow(part);
      zone.blocks().forEach(block -> growth.taken.set(block.index));
      zones.add(zone);
      parts.addAll(growth.parts(part));
    }
    return zones;
  }

  private boolean isFree(Block block) {
    return !taken.get(block.index);
  }

  /** The connected parts of those blocks that no zone has. */
  private List<List<Block>> parts(List<Block> blocks) {
    return Block.groups(blocks.stream().filter(this::isFree).toList());
  }

  private Zone grow(List<Block> part) {
    Zone zone = fit.of(part);
    if (part.size() <= FEWEST
        || fit.isSpent()
        || part.stream().allMatch(block -> block.isExplainedBy(zone.paint()))) {
      return zone;
    }
    Zone best = explained(start(zone));
    while (!fit.isSpent()) {
      Zone trial = fit.of(onTrial(best), best.paint());
      Zone next = explained(trial);
      int gain = next.blocks().size() - best.blocks().size();
      best = gain > 0 ? next : best;
      if (gain < GAIN * best.blocks().size()) {
        break;
      }
    }
    return best;
  }

  /** The largest round patch in the middle of a zone that a paint explains. */
  private Zone start(Zone whole) {
    Zone zone = whole;
    List<Block> outward = Block.flood(List.of(middle(whole.blocks())), this::isFree);
    while (zone.blocks().size() * SMALLER > FEWEST
        && explainedArea(zone) < EXPLAINED * Block.area(zone.blocks())) {
      zone = fit.of(outward.subList(0, (int) (SMALLER * zone.blocks().size())), zone.paint());
    }
    return zone;
  }

  private static int explainedArea(Zone zone) {
    return Block.area(
        zone.blocks().stream().filter(block -> block.isExplainedBy(zone.paint())).toList());
  }

  /** The block that lies furthest from the rim of a part. */
  private Block middle(List<Block> part) {
    List<Block> rim =
        part.stream()
            .filter(block -> block.neighbours.stream().filter(this::isFree).count() < 4)
            .toList();
    List<Block> inward = rim.isEmpty() ? part : Block.flood(rim, this::isFree);
    return inward.get(inward.size() - 1);
  }

  /**
   * The largest connected set of blocks that a zone's paint explains, fitted anew; the zone itself
   * if there is none.
   */
  private Zone explained(Zone zone) {
    List<Block> own =
        zone.blocks().stream().filter(block -> block.isExplainedBy(zone.paint())).toList();
    return Block.groups(
            Block.flood(own, block -> isFree(block) && block.isExplainedBy(zone.paint())))
        .stream()
        .max(Comparator.comparingInt(List::size))
        .map(blocks -> fit.of(blocks, zone.paint()))
        .orElse(zone);
  }

  /**
   * A zone's blocks, those beyond that its paint nearly explains, and one ring more, where it may
   * have a stop.
   */
  private List<Block> onTrial(Zone zone) {
    double loose = LOOSE * Block.TOLERANCE;
    List<Block> blocks =
        Block.flood(
            zone.blocks(), block -> isFree(block) && block.residual2(zone.paint()) < loose * loose);
    return withRing(blocks);
  }

  private List<Block> withRing(List<Block> blocks) {
    BitSet beside = new BitSet();
    blocks.forEach(block -> block.neighbours.forEach(next -> beside.set(next.index)));
    return Block.flood(blocks, block -> isFree(block) && beside.get(block.index));
  }
}
