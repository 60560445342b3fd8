package org.svgrefit.plane;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Knows which strands cross clean through each other in the input. Those are no neighbours. */
final class Overlaps {
  private final Map<Strand, InputIndex> indexes = new HashMap<>();
  private final Map<List<Strand>, Boolean> known = new HashMap<>();

  boolean between(Strand one, Strand other) {
    List<Strand> back = List.of(other, one);
    Boolean overlap = known.get(back);
    return overlap != null
        ? overlap
        : known.computeIfAbsent(
            List.of(one, other), unused -> one != other && index(one).crosses(index(other)));
  }

  private InputIndex index(Strand strand) {
    return indexes.computeIfAbsent(
        strand, unused -> new InputIndex(strand.outline, strand.terms.tolerance));
  }
}
