package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.svgrefit.internal.advice.survey.Finding;
import org.svgrefit.internal.advice.survey.Survey;
import org.svgrefit.internal.advice.survey.TracerMarks;
import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.options.RefitOptions;

/**
 * Chooses for each shape what {@code --preset auto} stands for.
 *
 * @param common the options that the user gave, and those that were chosen for the whole file
 */
record AutoChooser(RefitOptions common, Survey survey) implements Chooser {
  @Override
  public List<Chosen> choose(List<Figure> figures, SceneContext context) {
    Iterator<Finding> findings = survey.each(new SceneInput(context, figures)).iterator();
    Map<List<Object>, RefitOptions> known = new HashMap<>();
    List<Chosen> chosen = new ArrayList<>();
    for (Figure figure : figures) {
      Finding finding = findings.next();
      RefitOptions options =
          known.computeIfAbsent(
              List.of(finding.kind(), finding.tolerance()),
              unused -> Choice.auto(finding, false, common).options());
      boolean guessed = finding.kind() == Finding.Category.TRACER && !common.refitCurves();
      chosen.add(new Chosen(guessed ? tracedOnly(figure) : figure, options));
    }
    return chosen;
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
