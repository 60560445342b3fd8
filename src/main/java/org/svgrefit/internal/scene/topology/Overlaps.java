package org.svgrefit.internal.scene.topology;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.scene.spatial.InputIndex;

/** Knows which outlines cross clean through each other in the input. Those are no neighbours. */
public final class Overlaps {
  private final Map<SceneOutline, InputIndex> indexes = new HashMap<>();
  private final Map<List<SceneOutline>, Boolean> known = new HashMap<>();

  private final Map<List<SceneOutline>, Boolean> touching = new HashMap<>();

  /**
   * The outlines that have been seen to run along another by chance. Two such are no neighbours
   * either.
   */
  private final Set<SceneOutline> overlaid = new HashSet<>();

  void overlay(SceneOutline one, SceneOutline other) {
    overlaid.addAll(List.of(one, other));
  }

  boolean areOverlaid(SceneOutline one, SceneOutline other) {
    return overlaid.contains(one) && overlaid.contains(other);
  }

  /**
   * Whether nothing keeps two outlines apart: they cross in the input, or touch and are overlaid or
   * stacked.
   */
  public boolean mayCross(SceneOutline one, SceneOutline other) {
    return between(one, other)
        || (one != other
            && (areOverlaid(one, other) || one.options.isStacked())
            && touching.computeIfAbsent(
                List.of(one, other),
                unused ->
                    index(one).meets(index(other), Envelopes.around(other.geometry.controlBox()))));
  }

  /** Whether an outline crosses or touches itself in an area. */
  public boolean meetsItself(SceneOutline outline, Envelope area) {
    return index(outline).meets(index(outline), area);
  }

  boolean between(SceneOutline one, SceneOutline other) {
    List<SceneOutline> back = List.of(other, one);
    Boolean overlap = known.get(back);
    return overlap != null
        ? overlap
        : known.computeIfAbsent(
            List.of(one, other), unused -> one != other && index(one).crosses(index(other)));
  }

  private InputIndex index(SceneOutline outline) {
    return indexes.computeIfAbsent(
        outline, unused -> new InputIndex(outline.geometry, outline.options.tolerance));
  }
}
