package org.svgrefit.internal.format.font;

import java.util.List;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.internal.scene.model.FontContext;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.StemWidths;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/**
 * A font's measures, in font units with y pointing up.
 *
 * @param em the units per em
 * @param lines the heights of the baseline and the other metric lines, in rising order
 * @param slant how far its stems lean to the right, in degrees
 * @param grid the step of its coordinates; zero where any number will do
 * @param master the master's name; empty in a font that has only one
 */
public record Metrics(double em, List<Double> lines, double slant, double grid, String master) {
  private static final double USUAL_EM = 1000;

  private static final double FINEST_GRID = 1e-6;

  /** No italic leans by this many degrees. */
  private static final double STEEPEST = 45;

  /** The metrics from what a font states; NaN stands for a value that it leaves out. */
  public static Metrics of(
      double em, double xHeight, double capHeight, double ascender, double descender) {
    // SVG fonts give the descent with either sign.
    List<Double> lines =
        Stream.of(0.0, xHeight, capHeight, ascender, -Math.abs(descender))
            .filter(Double::isFinite)
            .map(y -> y + 0.0)
            .distinct()
            .sorted()
            .toList();
    return new Metrics(em > 0 && Double.isFinite(em) ? em : USUAL_EM, lines, 0, 1, "");
  }

  /**
   * The same with the edges of alignment zones as further lines, and with a slant. NaN stands for
   * none.
   */
  public Metrics with(List<Double> edges, double degrees) {
    return new Metrics(
        em,
        Stream.concat(lines.stream(), edges.stream())
            .filter(Double::isFinite)
            .map(y -> y + 0.0)
            .distinct()
            .sorted()
            .toList(),
        Math.abs(degrees) < STEEPEST ? degrees + 0.0 : 0,
        grid,
        master);
  }

  /** The same with a grid, unless that is none that a font could have. */
  public Metrics onGrid(double step) {
    return new Metrics(
        em, lines, slant, step == 0 || (step > FINEST_GRID && step < em) ? step : grid, master);
  }

  public Metrics named(String name) {
    return new Metrics(em, lines, slant, grid, name);
  }

  /** The metrics of a font that states none. */
  public static Metrics unknown() {
    return new Metrics(USUAL_EM, List.of(0.0), 0, 1, "");
  }

  /**
   * The scene of one glyph of a file, which fails for arcs, or if the baseline and the clamps leave
   * no room.
   */
  public SceneContext context(RefitOptions options, String file) throws RefitException {
    if (options.arcs()) {
      throw new RefitException(
          file, 0, "--arcs cannot be used with glyphs, since fonts have no arcs");
    }
    return new SceneContext(
        em,
        true,
        lines,
        ConstraintLine.of(options, Affine.IDENTITY, true, file),
        new FontContext(master, slant, grid, 0, false, false, StemWidths.NONE),
        0,
        "");
  }
}
