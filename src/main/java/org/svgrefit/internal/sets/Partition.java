package org.svgrefit.internal.sets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Groups things that are tied to each other, directly or through others (union-find). */
public final class Partition {
  private final int[] parents;

  /** The indexes from 0 to {@code size - 1}, each in a group of its own. */
  public Partition(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  /** The items in groups, in their order, so that each of the sets lies within one group. */
  public static <T> List<List<T>> of(List<T> items, Collection<? extends List<T>> sets) {
    IdentityHashMap<T, Integer> indexes = new IdentityHashMap<>();
    items.forEach(item -> indexes.put(item, indexes.size()));
    Partition partition = new Partition(items.size());
    for (List<T> set : sets) {
      for (T item : set) {
        partition.join(
            Objects.requireNonNull(indexes.get(item)),
            Objects.requireNonNull(indexes.get(set.get(0))));
      }
    }
    Map<Integer, List<T>> groups = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i++) {
      groups.computeIfAbsent(partition.root(i), unused -> new ArrayList<>()).add(items.get(i));
    }
    return List.copyOf(groups.values());
  }

  /** Merges the group of one index into that of another, whose root stays. */
  public void join(int index, int into) {
    parents[root(index)] = root(into);
  }

  /** The index that stands for the group of this one. */
  public int root(int index) {
    int at = index;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
