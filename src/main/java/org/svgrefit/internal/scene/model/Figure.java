package org.svgrefit.internal.scene.model;

import java.util.List;
import java.util.Set;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;

/**
 * A shape or a glyph, as the scene sees it.
 *
 * @param contours its outlines
 * @param digits the most digits after the point that its numbers were written with
 * @param placement the invertible map from its own coordinates to the scene's
 * @param magnification how much larger than that it is drawn elsewhere; at least 1
 * @param restrictions what limits its refit
 * @param strokes the strokes that it is drawn with
 * @param moved how far its outlines are from the input already, in the scene's units
 */
public record Figure(
    List<Contour> contours,
    int digits,
    Affine placement,
    double magnification,
    Set<Restriction> restrictions,
    List<StrokeStyle> strokes,
    double moved) {
  /** A figure with no stroke. */
  public Figure(
      List<Contour> contours,
      int digits,
      Affine placement,
      double magnification,
      Set<Restriction> restrictions) {
    this(contours, digits, placement, magnification, restrictions, List.of(), 0);
  }

  /** Largest gap between the ends of joined lines, in tolerances. */
  public static final double GAP = 0.04;

  /** What limits or changes the refit of a figure. */
  public enum Restriction {
    /** It stays as it is, and so does what neighbours share with it. */
    FROZEN,
    /** Each outline keeps its start, for dashes and text to begin at. */
    START,
    /** Dashes or text are laid out by the length along it. */
    MEASURED_ALONG,
    /** Those lengths are shares of the whole, as under {@code pathLength}. */
    NORMALISED_LENGTH,
    /** Each outline also keeps the directions at its ends, for markers. */
    END_DIRECTIONS,
    /** It is drawn in several places, so no one position can be clamped. */
    UNCLAMPED,
    /** It is stored to be drawn by reference, as a symbol or a letter is, and so is no data. */
    REFERENCED_BY_USE,
    /** It was joined from loose lines, which has spent {@link #GAP} of the tolerance. */
    JOINED,
    /**
     * A paint or an effect is laid out on its bounding box, which magnifies changes if that is
     * thin.
     */
    BOXED,
    /** Its numbers are relative, so that their rounding adds up along it. */
    RELATIVE,
    /** Its vertices are measurements, whatever the mode. */
    MEASUREMENTS
  }

  /** The same figure with other outlines. */
  public Figure with(List<Contour> others) {
    return new Figure(others, digits, placement, magnification, restrictions, strokes, moved);
  }

  /** How far its widest stroke reaches from it, in its own units. */
  public double strokeReach() {
    return strokes.stream().mapToDouble(StrokeStyle::reach).max().orElse(0);
  }

  public boolean has(Restriction one) {
    return restrictions.contains(one);
  }

  /** The box around its control points, under a map from its own coordinates. */
  public Box bounds(Affine map) {
    return contours.stream()
        .map(contour -> map.apply(contour.outline()).controlBox())
        .filter(box -> Double.isFinite(box.diagonal()))
        .reduce(Box.EMPTY, Box::union);
  }

  /** The number of its segments. */
  public int segments() {
    return contours.stream().mapToInt(contour -> contour.outline().size()).sum();
  }
}
