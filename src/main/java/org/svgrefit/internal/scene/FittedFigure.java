package org.svgrefit.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.masters.MasterContour;
import org.svgrefit.internal.scene.model.Redrawn;

/**
 * A figure, and what its contours have become.
 *
 * @param terms the options as they applied to it
 * @param strands its contours in the scene's coordinates
 * @param contours for each, its new outline if it has changed
 */
public record FittedFigure(
    FigureOptions terms, List<SceneOutline> strands, List<Optional<Redrawn>> contours) {
  /** A figure with what is to be refitted of it chosen, and nothing changed yet. */
  static FittedFigure chosen(FigureOptions terms) {
    List<SceneOutline> strands =
        terms.figure.contours().stream().map(contour -> SceneOutline.of(contour, terms)).toList();
    return new FittedFigure(terms, strands, Collections.nCopies(strands.size(), Optional.empty()));
  }

  /** The same figure with other outlines. */
  FittedFigure with(List<Optional<Redrawn>> redrawn) {
    return new FittedFigure(terms, strands, redrawn);
  }

  /** A glyph's contours, each with its input and its terms. */
  List<MasterContour> asMaster() {
    List<MasterContour> all = new ArrayList<>();
    for (SceneOutline strand : strands) {
      Optional<Redrawn> drawn = contours.get(all.size());
      all.add(
          new MasterContour(
              strand.outline,
              terms.requestFor(strand.outline, 0, strand.walls(), null, null),
              strand.contour.pinned().stream().mapToObj(strand.outline::node).toList(),
              drawn.map(Redrawn::outline).orElse(strand.outline),
              drawn.map(Redrawn::deviation).orElse(Deviation.NONE)));
    }
    return all;
  }

  /** Whether any contour has a new outline. */
  public boolean isChanged() {
    return contours.stream().anyMatch(Optional::isPresent);
  }

  /** The most digits after the point in its new numbers. */
  public int digits() {
    double largest = 0;
    for (SceneOutline strand : strands) {
      double placed = strand.outline.controlBox().reach() / terms.figure.placement().stretch();
      largest =
          strand.workable
              ? Math.max(largest, Math.max(placed, strand.contour.outline().controlBox().reach()))
              : largest;
    }
    return terms.mostDigits(largest);
  }
}
