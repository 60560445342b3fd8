package org.svgrefit.internal.format.font;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Groups things that are tied to each other, directly or through others. */
public final class Partition {
  private Partition() {}

  /** The items in groups, in their order, so that each of the sets lies within one group. */
  public static <T> List<List<T>> of(List<T> items, Collection<? extends List<T>> sets) {
    IdentityHashMap<T, Integer> indexes = new IdentityHashMap<>();
    items.forEach(item -> indexes.put(item, indexes.size()));
    int[] parents = IntStream.range(0, items.size()).toArray();
    for (List<T> set : sets) {
      for (T item : set) {
        parents[root(parents, Objects.requireNonNull(indexes.get(item)))] =
            root(parents, Objects.requireNonNull(indexes.get(set.get(0))));
      }
    }
    Map<Integer, List<T>> groups = new LinkedHashMap<>();
    for (int i = 0; i < parents.length; i++) {
      groups.computeIfAbsent(root(parents, i), unused -> new ArrayList<>()).add(items.get(i));
    }
    return List.copyOf(groups.values());
  }

  private static int root(int[] parents, int index) {
    int at = index;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
