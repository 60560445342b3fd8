package org.svgrefit.internal.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.masters.MasterContour;
import org.svgrefit.internal.scene.masters.Stems;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.internal.scene.model.StemWidths;
import org.svgrefit.internal.scene.topology.Assembly;
import org.svgrefit.internal.scene.topology.Coverage;
import org.svgrefit.internal.scene.topology.CoverageFit;
import org.svgrefit.internal.scene.topology.Route;
import org.svgrefit.internal.scene.validate.TopologyRepair;
import org.svgrefit.internal.scene.weld.Welding;
import org.svgrefit.internal.source.Finding;
import org.svgrefit.internal.source.Survey;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Topology;

/**
 * The pipeline for all the outlines of one drawing or glyph: choose, weld, split into borders, fit,
 * validate, assemble.
 */
public final class Scene {

  private Scene() {}

  /** What becomes of each figure, in their order. A second run would change none of it. */
  public static List<FittedFigure> refit(
      List<Figure> figures, SceneContext context, Chooser chooser) {
    List<FittedFigure> fitted =
        pass(figures, context, chooser).stream().map(Scene::withEvenStems).toList();
    Chooser again = chooser.again();
    return again.common().refitCurves()
        ? fitted
        : Idempotence.seal(figures, fitted, results -> pass(results, context.untraced(), again));
  }

  private static FittedFigure withEvenStems(FittedFigure glyph) {
    StemWidths widths = glyph.options().context.font().stems();
    if (!glyph.options().context.font().isTraced()
        || !glyph.isChanged()
        || !glyph.options().figure.placement().equals(Affine.IDENTITY)) {
      return glyph;
    }
    List<MasterContour> given = glyph.asMaster();
    List<MasterContour> even = Stems.evened(given, widths);
    return glyph.with(
        IntStream.range(0, even.size())
            .mapToObj(
                k ->
                    even.get(k).drawn().equals(given.get(k).drawn())
                        ? glyph.contours().get(k)
                        : Optional.of(Redrawn.anew(even.get(k).drawn(), even.get(k).deviation())))
            .toList());
  }

  private static List<FittedFigure> pass(
      List<Figure> figures, SceneContext context, Chooser chooser) {
    RefitOptions options = chooser.common();
    List<FittedFigure> chosen = choose(figures, context, chooser).toList();
    List<SceneOutline> given =
        chosen.stream().flatMap(figure -> figure.outlines().stream()).toList();
    int work = given.stream().mapToInt(outline -> outline.chosen.cardinality()).sum();
    if (work == 0) {
      return chosen;
    }
    boolean together = options.topology() == Topology.KEEP;
    List<SceneOutline> outlines = together && !context.isRaster() ? Welding.of(given) : given;
    Coverage coverage = Coverage.of(outlines, together);
    int jobs = Workers.jobsFor(work, options.jobs());
    CoverageFit fit = CoverageFit.run(coverage, jobs);
    if (coverage.borders().stream().anyMatch(border -> border.fit.isFitted())) {
      TopologyRepair.run(coverage, fit, together, jobs);
    }
    coverage.routes().forEach(Route::noteHindrance);
    return assemble(chosen, outlines, coverage);
  }

  private static Stream<FittedFigure> choose(
      List<Figure> figures, SceneContext context, Chooser chooser) {
    SceneContext sized = context.sizedFor(figures);
    List<Finding> findings =
        Survey.of(
            List.of(new SceneInput(sized, figures)),
            chooser.needsCurves(),
            chooser.common().jobs());
    return IntStream.range(0, figures.size())
        .mapToObj(
            i -> {
              Chooser.Chosen chosen = chooser.choose(figures.get(i), findings.get(i));
              return FittedFigure.chosen(
                  new FigureOptions(
                      chosen.figure(), sized, chosen.options(), findings.get(i).source()));
            });
  }

  private static List<FittedFigure> assemble(
      List<FittedFigure> chosen, List<SceneOutline> outlines, Coverage coverage) {
    Iterator<SceneOutline> fitted = outlines.iterator();
    Map<SceneOutline, Route> changed = new HashMap<>();
    coverage.routes().stream()
        .filter(Route::isChanged)
        .forEach(route -> changed.put(route.outline, route));
    List<FittedFigure> assembled = new ArrayList<>();
    for (FittedFigure figure : chosen) {
      int digits = figure.digits();
      assembled.add(
          figure.with(
              figure.outlines().stream()
                  .map(
                      outline ->
                          Optional.ofNullable(changed.get(fitted.next()))
                              .map(route -> Assembly.of(route, coverage.junctions(), digits))
                              .filter(
                                  drawn ->
                                      !drawn.arcs().isEmpty()
                                          || !drawn.outline().equals(outline.contour.outline())))
                  .toList()));
    }
    return assembled;
  }

  /** Whether any of these figures has something to refit. */
  public static boolean hasWork(List<Figure> figures, SceneContext context, Chooser chooser) {
    return choose(figures, context, chooser)
        .flatMap(figure -> figure.outlines().stream())
        .anyMatch(outline -> !outline.chosen.isEmpty());
  }

  /** The tolerance for these figures, unless a staircase has its own. */
  public static double tolerance(List<Figure> figures, SceneContext context, RefitOptions options) {
    return FigureOptions.tolerance(options, context.sizedFor(figures));
  }
}
