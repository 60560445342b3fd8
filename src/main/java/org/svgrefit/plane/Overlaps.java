package org.svgrefit.plane;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Knows which strands cross clean through each other in the input. Those are no neighbours. */
final class Overlaps {
  private final Map<Strand, InputIndex> indexes = new HashMap<>();
  private final Map<List<Strand>, Boolean> known = new HashMap<>();

  boolean between(Strand one, Strand other) {
    Boolean overlap = known.get(List.of(one, other));
    if (overlap == null) {
      overlap = one != other && index(one).crosses(index(other));
      known.put(List.of(one, other), overlap);
      known.put(List.of(other, one), overlap);
    }
    return overlap;
  }

  /** The same, but false where that has not been asked yet. */
  boolean isKnown(Strand one, Strand other) {
    return !known.isEmpty() && known.getOrDefault(List.of(one, other), false);
  }

  private InputIndex index(Strand strand) {
    return indexes.computeIfAbsent(
        strand, unused -> new InputIndex(strand.outline, strand.terms.tolerance));
  }
}
