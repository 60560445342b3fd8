package org.svgrefit.internal.format.svg;

import java.util.List;
import java.util.Map;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.report.Arrangement;

/** Says where a shape is to be seen: on the page, in a glyph, or in something never drawn. */
final class Locator {
  private final Walk walk;
  private final Map<Item, List<HalfPlane>> linesByPlane;

  Locator(Walk walk, Map<Item, List<HalfPlane>> linesByPlane) {
    this.walk = walk;
    this.linesByPlane = linesByPlane;
  }

  Arrangement.Location of(Item shape) {
    ShapePlacement placing = walk.placing(shape);
    if (placing == null) {
      return Arrangement.Location.ONCE_ON_PAGE;
    }
    Item plane = placing.plane();
    if (plane.isGlyph()) {
      return within(plane, Affine.IDENTITY, linesByPlane.getOrDefault(plane, List.of()));
    }
    if (placing.drawn() > 0 && !placing.doubt().isEmpty()) {
      return Arrangement.Location.UNKNOWN;
    }
    if (placing.drawn() > 1) {
      return new Arrangement.Location(null, walk.copies(shape), true);
    }
    // A shape that is only used from something stored lies in that one's plane.
    for (Item start : placing.drawn() == 0 ? List.of(shape, plane) : List.<Item>of()) {
      for (Item item = start; item != null; item = item.parent) {
        Affine map = walk.storedMap(item);
        if (map != null) {
          return within(item, map, List.of());
        }
      }
    }
    return Arrangement.Location.ONCE_ON_PAGE;
  }

  private static Arrangement.Location within(Item container, Affine map, List<HalfPlane> lines) {
    return new Arrangement.Location(
        new Arrangement.Cell(container.number, 0, container.label(), map, lines), List.of(), true);
  }
}
