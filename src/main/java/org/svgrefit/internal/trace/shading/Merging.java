package org.svgrefit.internal.trace.shading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Paint;

/**
 * Makes one of two zones that touch, where that costs less. A shape has a price, and so has each
 * pixel of a seam, where a border would be drawn though the picture has no edge.
 */
final class Merging {
  /** In squared levels: the price of a shape, and of a pixel of a seam. */
  private static final double SHAPE = 4000;

  private static final double SEAM = 150;

  /** In tolerances: two paints that differ by more where they meet have an edge between them. */
  private static final double STEP = 2;

  /** In squared sigmas: what a block gains by the zone of each neighbour. */
  private static final double COHESION = 2;

  private static final int ROUNDS = 4;

  /** A zone is fitted anew once this share of its blocks has changed. */
  private static final double MOVED = 0.033;

  private final PaintFit fit;
  private final Blocks blocks;
  private final List<Zone> zones;

  /** Each block's zone. One that has gone has no blocks. */
  private final int[] owners;

  private Merging(List<Zone> zones, Blocks blocks, PaintFit fit) {
    this.zones = new ArrayList<>(zones);
    this.blocks = blocks;
    this.fit = fit;
    owners = new int[blocks.all.size()];
    IntStream.range(0, zones.size()).forEach(index -> put(index, zones.get(index)));
  }

  static List<Zone> of(List<Zone> zones, Blocks blocks, PaintFit fit) {
    Merging merging = new Merging(zones, blocks, fit);
    boolean changed = true;
    for (int round = 0; round < ROUNDS && changed; round++) {
      changed = merging.compete();
      for (int zone : merging.smallestFirst()) {
        changed |= merging.dissolve(zone) || merging.merge(zone);
      }
    }
    return merging.zones.stream().filter(zone -> !zone.blocks().isEmpty()).toList();
  }

  private void put(int index, Zone zone) {
    zones.set(index, zone);
    zone.blocks().forEach(block -> owners[block.index] = index);
  }

  private List<Integer> smallestFirst() {
    return IntStream.range(0, zones.size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> zones.get(index).blocks().size()))
        .toList();
  }

  /**
   * Gives each block on a rim to the zone that explains it best, and says whether many have moved.
   */
  private boolean compete() {
    int[] moves = new int[zones.size()];
    Deque<Block> waiting = new ArrayDeque<>(blocks.all);
    while (!waiting.isEmpty()) {
      Block block = waiting.remove();
      int own = owners[block.index];
      int best = own;
      for (Block next : block.neighbours) {
        int rival = owners[next.index];
        best =
            rival != best && cost(block, rival) < cost(block, best) - Precision.NEGLIGIBLE
                ? rival
                : best;
      }
      if (best != own) {
        owners[block.index] = best;
        moves[own]++;
        moves[best]++;
        waiting.addAll(block.neighbours);
      }
    }
    Map<Integer, List<Block>> members =
        blocks.all.stream().collect(Collectors.groupingBy(block -> owners[block.index]));
    boolean many = false;
    for (int index = 0; index < moves.length; index++) {
      List<Block> own = members.getOrDefault(index, List.of());
      Paint paint = zones.get(index).paint();
      if (moves[index] > 0) {
        boolean refit = !own.isEmpty() && moves[index] > MOVED * own.size();
        zones.set(
            index,
            refit ? cheaper(fit.priced(own, paint), fit.of(own, paint)) : fit.priced(own, paint));
        many |= refit;
      }
    }
    return many;
  }

  private static Zone cheaper(Zone one, Zone other) {
    return other.cost() < one.cost() ? other : one;
  }

  private double cost(Block block, int zone) {
    double cost = block.area * block.residual2(zones.get(zone).paint());
    for (Block next : block.neighbours) {
      cost += owners[next.index] == zone ? 0 : COHESION * Math.min(block.area, next.area);
    }
    return cost;
  }

  /** For each neighbour of a zone, the price of the seam between them, in squared sigmas. */
  private Map<Integer, Double> seams(int index) {
    Map<Integer, Double> seams = new TreeMap<>();
    Paint own = zones.get(index).paint();
    for (Block block : zones.get(index).blocks()) {
      for (Block next : block.neighbours) {
        int other = owners[next.index];
        if (other != index) {
          int x = (int) ((block.x + next.x) / 2);
          int y = (int) ((block.y + next.y) / 2);
          double variance = (block.variance + next.variance) / 2;
          double step2 = Argb.distance2(own.at(x, y), zones.get(other).paint().at(x, y));
          boolean seam = step2 < STEP * STEP * Block.TOLERANCE * Block.TOLERANCE * variance;
          seams.merge(
              other,
              seam ? SEAM * Math.sqrt(Math.min(block.area, next.area)) / variance : 0,
              Double::sum);
        }
      }
    }
    return seams;
  }

  private double shapePrice(Zone zone) {
    int area = Block.area(zone.blocks());
    return PaintFit.STOP * fit.price(area)
        + SHAPE * zone.blocks().stream().mapToDouble(Block::weight).sum() / area;
  }

  /** Gives a zone's blocks to its neighbours, if their paints do as well. */
  private boolean dissolve(int index) {
    Zone zone = zones.get(index);
    Map<Integer, Double> seams = seams(index);
    if (seams.isEmpty()) {
      return false;
    }
    int heir =
        Collections.min(
            seams.keySet(),
            Comparator.comparingDouble(
                other ->
                    Block.misfit(zone.blocks(), zones.get(other).paint())
                        - seams.getOrDefault(other, 0.0)));
    Paint paint = zones.get(heir).paint();
    if (Block.misfit(zone.blocks(), paint)
        > zone.cost() + shapePrice(zone) + seams.getOrDefault(heir, 0.0)) {
      return false;
    }
    join(index, heir, fit.priced(both(zones.get(heir), zone), paint));
    return true;
  }

  /** Joins a zone to the larger neighbour with which a new paint saves the most. */
  private boolean merge(int index) {
    Zone zone = zones.get(index);
    double most = 0;
    int heir = index;
    Zone best = zone;
    for (Map.Entry<Integer, Double> seam : seams(index).entrySet()) {
      Zone other = zones.get(seam.getKey());
      if (other.blocks().size() >= zone.blocks().size() && seam.getValue() > 0 && !fit.isSpent()) {
        Zone joint = fit.of(both(other, zone), other.paint(), zone.paint());
        double saving =
            zone.cost() + other.cost() + shapePrice(zone) + seam.getValue() - joint.cost();
        if (saving > most) {
          most = saving;
          heir = seam.getKey();
          best = joint;
        }
      }
    }
    if (heir != index) {
      join(index, heir, best);
    }
    return heir != index;
  }

  static List<Block> both(Zone larger, Zone smaller) {
    return Stream.concat(larger.blocks().stream(), smaller.blocks().stream()).toList();
  }

  private void join(int lost, int heir, Zone joint) {
    zones.set(lost, new Zone(List.of(), zones.get(lost).paint(), 0));
    put(heir, joint);
  }
}
