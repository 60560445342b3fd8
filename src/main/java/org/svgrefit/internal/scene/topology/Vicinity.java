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

  Vicinity(List<SceneOutline> outlines) {
    for (SceneOutline outline : outlines) {
      if (!outline.chosen.isEmpty()) {
        Envelope box = Envelopes.around(outline.geometry.controlBox());
        box.expandBy(
            MARGIN * outline.options.tolerance
                + (outline.forced.isEmpty()
                    ? 0
                    : Math.min(outline.options.reach, Float.MAX_VALUE)));
        boxes.insert(box, outline);
        figures.add(outline.options);
      }
    }
  }

  boolean holds(SceneOutline outline) {
    return figures.contains(outline.options)
        || !boxes.query(Envelopes.around(outline.geometry.controlBox())).isEmpty();
  }
}
