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
 * @param options the options as they applied to it
 * @param outlines its contours in the scene's coordinates
 * @param contours for each, its new outline if it has changed
 */
public record FittedFigure(
    FigureOptions options, List<SceneOutline> outlines, List<Optional<Redrawn>> contours) {
  /** A figure with what is to be refitted of it chosen, and nothing changed yet. */
  static FittedFigure chosen(FigureOptions options) {
    List<SceneOutline> outlines =
        options.figure.contours().stream()
            .map(contour -> SceneOutline.of(contour, options))
            .toList();
    return new FittedFigure(
        options, outlines, Collections.nCopies(outlines.size(), Optional.empty()));
  }

  /** The same figure with other outlines. */
  FittedFigure with(List<Optional<Redrawn>> redrawn) {
    return new FittedFigure(options, outlines, redrawn);
  }

  /** A glyph's contours, each with its input and its options. */
  List<MasterContour> asMaster() {
    List<MasterContour> all = new ArrayList<>();
    for (SceneOutline outline : outlines) {
      Optional<Redrawn> drawn = contours.get(all.size());
      all.add(
          new MasterContour(
              outline.geometry,
              options.requestFor(outline.geometry, options.tolerance, outline.walls(), null, null),
              outline.contour.pinned().stream().mapToObj(outline.geometry::node).toList(),
              drawn.map(Redrawn::outline).orElse(outline.geometry),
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
    for (SceneOutline outline : outlines) {
      double placed = outline.geometry.controlBox().reach() / options.figure.placement().stretch();
      largest =
          outline.workable
              ? Math.max(largest, Math.max(placed, outline.contour.outline().controlBox().reach()))
              : largest;
    }
    return options.mostDigits(largest);
  }
}
