package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.source.Finding;
import org.svgrefit.internal.source.TracerMarks;
import org.svgrefit.options.RefitOptions;

/**
 * Chooses for each shape what {@code --preset auto} stands for.
 *
 * @param common the options that the user gave, and those that were chosen for the whole file
 */
record AutoChooser(RefitOptions common) implements Chooser {
  @Override
  public boolean needsCurves() {
    return true;
  }

  @Override
  public Chosen choose(Figure figure, Finding finding) {
    boolean guessed = finding.kind() == Finding.Category.TRACER && !common.refitCurves();
    return new Chosen(
        guessed ? tracedOnly(figure) : figure, Choice.auto(finding, false, common).options());
  }

  /** The figure with each outline fixed that bears no tracer's mark, as one that we drew. */
  private static Figure tracedOnly(Figure figure) {
    List<Contour> contours = new ArrayList<>();
    for (Contour contour : figure.contours()) {
      BitSet all = new BitSet();
      all.set(0, contour.outline().size());
      contours.add(
          TracerMarks.areOn(contour.outline(), figure.placement())
              ? contour
              : new Contour(contour.outline(), all, contour.pinned()));
    }
    return figure.with(contours);
  }
}
