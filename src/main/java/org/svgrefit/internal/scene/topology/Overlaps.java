package org.svgrefit.internal.scene.topology;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.svgrefit.internal.scene.choose.Strand;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.scene.spatial.InputIndex;

/** Knows which strands cross clean through each other in the input. Those are no neighbours. */
public final class Overlaps {
  private final Map<Strand, InputIndex> indexes = new HashMap<>();
  private final Map<List<Strand>, Boolean> known = new HashMap<>();

  private final Map<List<Strand>, Boolean> touching = new HashMap<>();

  /**
   * The strands that have been seen to run along another by chance. Two such are no neighbours
   * either.
   */
  private final Set<Strand> overlaid = new HashSet<>();

  void overlay(Strand one, Strand other) {
    overlaid.addAll(List.of(one, other));
  }

  boolean areOverlaid(Strand one, Strand other) {
    return overlaid.contains(one) && overlaid.contains(other);
  }

  /**
   * Whether nothing keeps two strands apart: they cross in the input, or are overlaid and touch.
   */
  public boolean mayCross(Strand one, Strand other) {
    return between(one, other)
        || (one != other
            && areOverlaid(one, other)
            && touching.computeIfAbsent(
                List.of(one, other),
                unused ->
                    index(one).meets(index(other), Envelopes.around(other.outline.controlBox()))));
  }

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
