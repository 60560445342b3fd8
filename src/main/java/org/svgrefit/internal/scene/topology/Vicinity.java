package org.svgrefit.internal.scene.topology;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.spatial.Envelopes;

/** The surroundings of what is to be refitted. An outline outside them cannot bear on any fit. */
final class Vicinity {
  /** In tolerances: no rule looks further from a fit's input than this. */
  private static final double MARGIN = 4;

  private final Set<FigureOptions> figures = new HashSet<>();
  private final HPRtree boxes = new HPRtree();

  Vicinity(List<SceneOutline> strands) {
    for (SceneOutline strand : strands) {
      if (!strand.chosen.isEmpty()) {
        Envelope box = Envelopes.around(strand.outline.controlBox());
        box.expandBy(
            MARGIN * strand.terms.tolerance
                + (strand.forced.isEmpty() ? 0 : Math.min(strand.terms.reach, Float.MAX_VALUE)));
        boxes.insert(box, strand);
        figures.add(strand.terms);
      }
    }
  }

  boolean holds(SceneOutline strand) {
    return figures.contains(strand.terms)
        || !boxes.query(Envelopes.around(strand.outline.controlBox())).isEmpty();
  }
}
