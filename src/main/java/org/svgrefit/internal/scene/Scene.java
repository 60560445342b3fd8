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
import org.svgrefit.internal.scene.choose.Pixels;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.masters.MasterContour;
import org.svgrefit.internal.scene.masters.Stems;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.scene.model.Space;
import org.svgrefit.internal.scene.model.StemWidths;
import org.svgrefit.internal.scene.topology.Assembly;
import org.svgrefit.internal.scene.topology.Border;
import org.svgrefit.internal.scene.topology.BorderFit;
import org.svgrefit.internal.scene.topology.Coverage;
import org.svgrefit.internal.scene.topology.Route;
import org.svgrefit.internal.scene.validate.TopologyRepair;
import org.svgrefit.internal.scene.weld.Welding;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Topology;

/**
 * The pipeline for all the outlines of one drawing or glyph: choose, weld, split into borders, fit,
 * validate, assemble.
 */
public final class Scene {
  /** Under this many segments, threads cost more to start than they save. */
  private static final int WORTH_THREADS = 2000;

  private Scene() {}

  /** What becomes of each figure, in their order. A second run would change none of it. */
  public static List<FittedFigure> refit(List<Figure> figures, Space space, Chooser chooser) {
    List<FittedFigure> fitted =
        pass(figures, space, chooser).stream().map(Scene::withEvenStems).toList();
    return chooser.common().refitCurves()
        ? fitted
        : Idempotence.seal(figures, fitted, results -> pass(results, space.untraced(), chooser));
  }

  private static FittedFigure withEvenStems(FittedFigure glyph) {
    StemWidths widths = glyph.terms().space.font().stems();
    if (!glyph.terms().space.font().isTraced()
        || !glyph.isChanged()
        || !glyph.terms().figure.placement().equals(Affine.IDENTITY)) {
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

  private static List<FittedFigure> pass(List<Figure> figures, Space space, Chooser chooser) {
    RefitOptions options = chooser.common();
    List<FittedFigure> chosen = choose(figures, space, chooser).toList();
    List<SceneOutline> given =
        chosen.stream().flatMap(figure -> figure.strands().stream()).toList();
    int work = given.stream().mapToInt(strand -> strand.chosen.cardinality()).sum();
    if (work == 0) {
      return chosen;
    }
    boolean together = options.topology() == Topology.KEEP;
    List<SceneOutline> strands = together && space.cell() == 0 ? Welding.of(given) : given;
    Coverage coverage = Coverage.of(strands, together);
    int jobs = work < WORTH_THREADS ? 1 : options.jobs();
    BorderFit fit = BorderFit.run(coverage, jobs);
    if (coverage.borders().stream().anyMatch(Border::isFitted)) {
      TopologyRepair.run(coverage, fit, together, jobs);
    }
    coverage.routes().forEach(route -> route.strand.hindrance = route.hindrance());
    return assemble(chosen, strands, coverage);
  }

  private static Stream<FittedFigure> choose(List<Figure> figures, Space space, Chooser chooser) {
    List<Chooser.Chosen> chosen = chooser.choose(figures, space);
    double size = space.sizeFor(figures);
    double[] steps = Pixels.of(figures, space.font().pixel());
    return IntStream.range(0, steps.length)
        .mapToObj(
            i ->
                FittedFigure.chosen(
                    new FigureOptions(
                        chosen.get(i).figure(), space, chosen.get(i).options(), size, steps[i])));
  }

  private static List<FittedFigure> assemble(
      List<FittedFigure> chosen, List<SceneOutline> strands, Coverage coverage) {
    Iterator<SceneOutline> fitted = strands.iterator();
    Map<SceneOutline, Route> changed = new HashMap<>();
    coverage.routes().stream()
        .filter(Route::isChanged)
        .forEach(route -> changed.put(route.strand, route));
    List<FittedFigure> assembled = new ArrayList<>();
    for (FittedFigure figure : chosen) {
      int digits = figure.digits();
      assembled.add(
          figure.with(
              figure.strands().stream()
                  .map(
                      strand ->
                          Optional.ofNullable(changed.get(fitted.next()))
                              .map(route -> Assembly.of(route, coverage.junctions(), digits))
                              .filter(
                                  drawn ->
                                      !drawn.arcs().isEmpty()
                                          || !drawn.outline().equals(strand.contour.outline())))
                  .toList()));
    }
    return assembled;
  }

  /** Whether any of these figures has something to refit. */
  public static boolean hasWork(List<Figure> figures, Space space, Chooser chooser) {
    return choose(figures, space, chooser)
        .flatMap(figure -> figure.strands().stream())
        .anyMatch(strand -> !strand.chosen.isEmpty());
  }

  /** The tolerance for these figures, unless a staircase has its own. */
  public static double tolerance(List<Figure> figures, Space space, RefitOptions options) {
    return FigureOptions.tolerance(options, space.glyph(), space.sizeFor(figures));
  }
}
