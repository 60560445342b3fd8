package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Groups measurements that may be of one value. */
final class Clusters {
  /**
   * Some measurements, and their mean.
   *
   * @param weight what a squared difference from the mean costs, in numbers
   */
  record Cluster<T>(List<T> members, double value, double weight) {
    static <T> Cluster<T> of(T member, double value, double weight) {
      return new Cluster<>(new ArrayList<>(List.of(member)), value, weight);
    }

    /** The misfit that one value for both would add. */
    double cost(Cluster<T> other) {
      return (value - other.value) * (value - other.value) / (1 / weight + 1 / other.weight);
    }

    Cluster<T> with(Cluster<T> other) {
      List<T> larger = members.size() >= other.members.size() ? members : other.members;
      larger.addAll(members.size() >= other.members.size() ? other.members : members);
      return new Cluster<>(
          larger,
          value + (other.value - value) * other.weight / (weight + other.weight),
          weight + other.weight);
    }
  }

  private Clusters() {}

  /**
   * The groups of two or more. Neighbours in value merge where that adds under {@code worth}, the
   * closest first.
   */
  static <T> List<Cluster<T>> of(List<Cluster<T>> measurements, double worth) {
    List<Cluster<T>> clusters =
        measurements.stream()
            .filter(each -> each.weight > 0)
            .sorted(Comparator.comparingDouble(Cluster::value))
            .toList();
    for (double most = worth / 64; most <= worth; most *= 2) {
      List<Cluster<T>> merged = new ArrayList<>();
      for (Cluster<T> cluster : clusters) {
        int last = merged.size() - 1;
        if (last >= 0 && merged.get(last).cost(cluster) <= most) {
          merged.set(last, merged.get(last).with(cluster));
        } else {
          merged.add(cluster);
        }
      }
      clusters = merged;
    }
    return clusters.stream().filter(cluster -> cluster.members.size() > 1).toList();
  }
}
