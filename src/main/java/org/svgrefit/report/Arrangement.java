package org.svgrefit.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;

/**
 * Where the shapes of a report are to be seen, for a page that shows them.
 *
 * @param locations one for each shape of the report, in its order
 */
public record Arrangement(List<Location> locations) {
  /**
   * Where one shape is to be seen.
   *
   * @param cell what it is a part of; null if it is drawn on the page
   * @param copies the maps from its outlines to each further place on the page that has it
   * @param known false if it is drawn elsewhere than its outlines say, as under a CSS transform
   */
  public record Location(@Nullable Cell cell, List<Affine> copies, boolean known) {
    public static final Location UNKNOWN = new Location(null, List.of(), false);
    public static final Location ONCE_ON_PAGE = new Location(null, List.of(), true);
  }

  /**
   * A drawing with coordinates of its own: a glyph in one master, or a symbol or the like that the
   * page never draws.
   *
   * @param group a number that it shares only with the masters that it interpolates with
   * @param master its place among those
   * @param name its id or glyph name
   * @param map from the coordinates within it to those of its shapes' outlines
   * @param lines its constraint lines and metric lines
   */
  public record Cell(int group, int master, String name, Affine map, List<HalfPlane> lines) {}
}
