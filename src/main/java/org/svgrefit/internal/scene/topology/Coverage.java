package org.svgrefit.internal.scene.topology;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.internal.scene.choose.SceneOutline;

/**
 * The outlines of a scene as borders: each stretch once, with all who run along it.
 *
 * @param routes the way of each outline that takes part, in the scene's order
 * @param borders the stretches between junctions
 * @param junctions where those begin and end
 * @param overlaps which outlines cross in the input, and so are no neighbours
 */
public record Coverage(
    List<Route> routes, List<Border> borders, Junctions junctions, Overlaps overlaps) {
  /** Splits outlines into borders. Unless they are taken {@code together}, none is shared. */
  public static Coverage of(List<SceneOutline> outlines, boolean together) {
    Network network = Network.of(outlines, together);
    Overlaps overlaps = new Overlaps();
    if (together && !outlines.get(0).options.context.isRaster()) {
      ChanceOverlaps.part(network, overlaps);
    }
    Junctions junctions = Junctions.of(network);
    List<Border> borders = Borders.of(network, junctions);
    network.close();
    Map<SceneOutline, Route> routes = new HashMap<>();
    network.routes.forEach(route -> routes.put(route.outline, route));
    return new Coverage(
        outlines.stream().filter(routes::containsKey).map(routes::get).toList(),
        borders,
        junctions,
        overlaps);
  }
}
