package org.svgrefit.internal.format.font;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.geometry.Affine;

/** Finds how large each glyph is drawn as a component of others. */
public final class Components {
  /** Any larger scale leaves no room for a fit either, and could overflow. */
  private static final double LARGEST = 1e15;

  private record ComponentUse(String base, double scale) {}

  private final Map<String, List<ComponentUse>> uses = new HashMap<>();

  /** Notes that a glyph draws another through a map. */
  public void add(String name, String base, Affine map) {
    uses.computeIfAbsent(name, unused -> new ArrayList<>())
        .add(new ComponentUse(base, map.stretch()));
  }

  /** The same for a scale in x and y. A list that is not those two means none. */
  public void add(String name, String base, List<Double> scale) {
    add(
        name,
        base,
        scale.size() < 2
            ? Affine.IDENTITY
            : Affine.scaleAndShift(scale.get(0), scale.get(1), 0, 0));
  }

  /**
   * The largest scale of each glyph that is ever enlarged, through any depth of components. A cycle
   * draws nothing, and is not followed.
   */
  public Map<String, Double> largest() {
    Map<String, Integer> users = new HashMap<>();
    uses.values().forEach(list -> list.forEach(use -> users.merge(use.base, 1, Integer::sum)));
    Deque<String> ready =
        new ArrayDeque<>(uses.keySet().stream().filter(name -> !users.containsKey(name)).toList());
    Map<String, Double> largest = new HashMap<>();
    for (String name = ready.poll(); name != null; name = ready.poll()) {
      for (ComponentUse use : uses.getOrDefault(name, List.of())) {
        double scale = Math.min(LARGEST, use.scale * largest.getOrDefault(name, 1.0));
        if (scale > 1 + 1e-9) {
          largest.merge(use.base, scale, Math::max);
        }
        if (users.merge(use.base, -1, Integer::sum) == 0) {
          ready.add(use.base);
        }
      }
    }
    return largest;
  }
}
