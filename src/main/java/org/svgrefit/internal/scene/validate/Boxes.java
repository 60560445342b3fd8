package org.svgrefit.internal.scene.validate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.scene.topology.Border;
import org.svgrefit.internal.scene.topology.Route;

/**
 * Guards the bounding box that a paint or an effect is laid out on. Batik takes it around the
 * handles too.
 */
final class Boxes {

  private Boxes() {}

  /** The segments to hold tighter, by border. */
  static Map<Border, BitSet> find(List<Route> routes) {
    Map<Border, BitSet> offenders = new LinkedHashMap<>();
    Map<FigureOptions, Envelope> boxes = new HashMap<>();
    for (Route route : routes) {
      FigureOptions options = route.outline.options;
      if (options.figure.has(Figure.Restriction.BOXED) && !options.measurements) {
        Envelope box = boxes.computeIfAbsent(options, Boxes::allowed);
        Affine back = options.figure.placement().inverse();
        for (Route.Use use : route.uses) {
          Outline output = back.apply(use.border().fit.output());
          for (int i = 0;
              i < output.size() && use.border().fit.isFitted() && !use.border().forced;
              i++) {
            if (!box.contains(Envelopes.around(output.segment(i).points(), 0))) {
              offenders.computeIfAbsent(use.border(), unused -> new BitSet()).set(i);
            }
          }
        }
      }
    }
    return offenders;
  }

  private static Envelope allowed(FigureOptions options) {
    Envelope box = Envelopes.around(options.figure.bounds(Affine.IDENTITY));
    box.expandBy(
        FigureOptions.BOX_PLAY
            * options.tolerance
            * options.figure.placement().inverse().stretch());
    return box;
  }
}
