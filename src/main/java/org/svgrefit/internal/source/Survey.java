package org.svgrefit.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.internal.scene.model.Source;
import org.svgrefit.internal.threads.Workers;

/** Measures each figure's source, and finds what kind of outline a file mostly has. */
public final class Survey {
  /** The kinds of polyline whose roughness a shape may share without showing it. */
  private static final Set<Finding.Category> ROUGH =
      EnumSet.of(
          Finding.Category.ROUNDED,
          Finding.Category.SCATTERED,
          Finding.Category.CONTOURS,
          Finding.Category.POLYGONS,
          Finding.Category.PEN);

  /** The kinds that say nothing of a font's noise, or only guess at it. */
  private static final Set<Finding.Category> UNMEASURED =
      EnumSet.of(
          Finding.Category.FINISHED,
          Finding.Category.CROWDED,
          Finding.Category.SMALL_CURVES,
          Finding.Category.EXACT,
          Finding.Category.TRACER);

  /** Largest mean edge of a shape that shares the roughness of others, in their grains. */
  private static final double SPARSER = 3;

  /** A figure's outlines that may be refitted, and the height of its steps or zero. */
  private record SurveyedFigure(List<SurveyedOutline> outlines, double step) {
    List<SurveyedOutline> curved() {
      return outlines.stream().filter(each -> step == 0 && !each.outline().isPolyline()).toList();
    }

    long segments() {
      return outlines.stream().mapToLong(each -> each.outline().size()).sum();
    }
  }

  private Survey() {}

  /**
   * A finding for each figure of some scenes, which are judged together. All of one kind get one
   * tolerance, so that they agree on the borders they share. Without {@code curves}, those count as
   * finished.
   */
  public static List<Finding> of(List<SceneInput> scenes, boolean curves, int jobs) {
    List<SurveyedFigure> figures = scenes.stream().flatMap(Survey::figures).toList();
    Steps stairs = new Steps();
    figures.forEach(figure -> stairs.add(figure.outlines, figure.step));
    CurveSurvey together =
        new CurveSurvey(
            curves
                ? figures.stream().flatMap(figure -> figure.curved().stream()).toList()
                : List.of(),
            true);
    List<Finding> lines =
        Workers.map(
            figures,
            Workers.jobsFor(figures.stream().mapToLong(SurveyedFigure::segments).sum(), jobs),
            figure ->
                figure.outlines.isEmpty()
                    ? new Finding(Finding.Category.FINISHED, 0)
                    : Polylines.of(figure.outlines));
    Finding usual = commonest(lines);
    List<Finding> found = new ArrayList<>();
    for (SurveyedFigure figure : figures) {
      Finding own = lines.get(found.size());
      if (figure.step > 0) {
        found.add(
            stairs
                .findingFor(figure.step)
                .shownBy(figure.segments())
                .with(Source.ofLines(figure.step, own.source().lines())));
      } else {
        Finding shared =
            ROUGH.contains(usual.kind()) && mayShare(figure, own, usual)
                ? usual.shownBy(figure.segments())
                : own;
        found.add(
            curves && !figure.outlines.isEmpty() ? withCurves(figure, shared, together) : shared);
      }
    }
    Map<Finding.Category, Double> tolerances = new EnumMap<>(Finding.Category.class);
    return found.stream()
        .map(
            each ->
                new Finding(
                    each.kind(),
                    tolerances.computeIfAbsent(each.kind(), kind -> tolerance(found, kind)),
                    each.segments(),
                    each.source()))
        .toList();
  }

  /**
   * What a font is whose glyphs are mostly as {@code usual} says. Where they show no pixel or grid,
   * their wobble is their noise.
   */
  public static Finding ofFont(List<SceneInput> glyphs, Finding usual) {
    List<Figure> drawings = glyphs.stream().flatMap(glyph -> glyph.figures().stream()).toList();
    if (usual.kind() == Finding.Category.GRID && Steps.haveNeedlessNodes(drawings)) {
      return new Finding(Finding.Category.CELLS, usual.segments());
    }
    double tolerance =
        UNMEASURED.contains(usual.kind())
            ? Wobble.of(
                    drawings.stream()
                        .flatMap(
                            figure ->
                                figure.contours().stream()
                                    .map(contour -> figure.placement().apply(contour.outline()))),
                    glyphs.get(0).context().size())
                .tolerance()
            : 0;
    return tolerance > usual.tolerance()
        ? new Finding(Finding.Category.WOBBLY, tolerance, usual.segments(), usual.source())
        : usual;
  }

  /** The source of a lone outline, in any units. */
  public static Source of(Outline outline) {
    Figure figure = new Figure(List.of(Contour.of(outline)), 0, Affine.IDENTITY, 1, Set.of());
    return of(
            List.of(new SceneInput(SceneContext.ofDrawing(0, List.of()), List.of(figure))), true, 1)
        .get(0)
        .source();
  }

  private static Stream<SurveyedFigure> figures(SceneInput scene) {
    SceneContext context = scene.context().sizedFor(scene.figures());
    if (context.isRaster()) {
      // A picture's outlines bring what was measured of them.
      return scene.figures().stream().map(figure -> new SurveyedFigure(List.of(), 0));
    }
    double[] steps = Pixels.of(scene.figures(), context.font().pixel());
    return IntStream.range(0, steps.length)
        .mapToObj(
            i -> {
              Figure figure = scene.figures().get(i);
              return new SurveyedFigure(
                  figure.contours().stream()
                      .filter(
                          contour ->
                              !figure.has(Figure.Restriction.FROZEN)
                                  && contour.outline().size() > 0
                                  && Double.isFinite(contour.outline().controlBox().diagonal()))
                      .map(contour -> new SurveyedOutline(contour, figure, context))
                      .toList(),
                  steps[i]);
            });
  }

  /**
   * Whether a figure is sampled as the rough ones are, and shows neither a roughness of its own nor
   * that it is exact.
   */
  private static boolean mayShare(SurveyedFigure figure, Finding own, Finding rough) {
    double length = figure.outlines.stream().mapToDouble(each -> each.placed().chordLength()).sum();
    return !ROUGH.contains(own.kind())
        && figure.curved().isEmpty()
        && (own.source().lines().sigma() > 0 || figure.segments() < PointSurvey.FEWEST_EDGES)
        && length < SPARSER * rough.source().lines().grain() * figure.segments();
  }

  /** The finding for a figure, given those for its lines and for all the curves together. */
  private static Finding withCurves(SurveyedFigure figure, Finding lines, CurveSurvey together) {
    List<SurveyedOutline> curved = figure.curved();
    // A comment speaks for all the curves together. One shape alone may have a kink by chance.
    CurveSurvey marks =
        together.kind() == Finding.Category.TRACER ? together : new CurveSurvey(curved, false);
    Source source = new Source(0, lines.source().lines(), () -> marks.modelFor(figure.outlines));
    Finding.Category kind =
        together.kind() == Finding.Category.FINISHED || marks.kind() == Finding.Category.TRACER
            ? marks.kind()
            : together.kind();
    long segments = curved.stream().mapToLong(each -> each.outline().size()).sum();
    // Beside a tracer's curves, polygons are the tracer's too.
    boolean byCurves =
        kind == Finding.Category.TRACER
            ? segments > 0 || lines.kind() == Finding.Category.FINISHED
            : segments > lines.segments()
                && (kind != Finding.Category.FINISHED || lines.kind() == Finding.Category.FINISHED);
    return byCurves
        ? new Finding(kind, marks.pixel(), figure.segments(), source)
        : lines.with(source);
  }

  /** The finding whose kind has the most segments. Steps that are meant have no vote. */
  public static Finding commonest(List<Finding> findings) {
    Map<Finding.Category, Long> votes = new EnumMap<>(Finding.Category.class);
    findings.stream()
        .filter(each -> each.segments() > 0)
        .forEach(each -> votes.merge(each.kind(), each.segments(), Long::sum));
    boolean grids = votes.remove(Finding.Category.GRID) != null;
    if (votes.containsKey(Finding.Category.EXACT)) {
      votes.merge(
          Finding.Category.EXACT, votes.getOrDefault(Finding.Category.FINISHED, 0L), Long::sum);
    }
    return votes.entrySet().stream()
        .filter(
            vote ->
                vote.getKey() != Finding.Category.FINISHED
                    || !votes.containsKey(Finding.Category.EXACT))
        .max(Map.Entry.comparingByValue())
        .map(vote -> median(findings, vote.getKey()))
        .orElse(new Finding(grids ? Finding.Category.GRID : Finding.Category.FINISHED, 0));
  }

  private static double tolerance(List<Finding> findings, Finding.Category kind) {
    return median(findings, kind).tolerance();
  }

  /** Of the findings of a kind, that with the tolerance which half of their segments ask for. */
  private static Finding median(List<Finding> findings, Finding.Category kind) {
    List<Finding> alike =
        findings.stream()
            .filter(each -> each.kind() == kind)
            .sorted(Comparator.comparingDouble(Finding::tolerance))
            .toList();
    long segments = alike.stream().mapToLong(Finding::segments).sum();
    int middle = 0;
    for (long below = alike.get(0).segments();
        2 * below < segments;
        below += alike.get(middle).segments()) {
      middle++;
    }
    return alike.get(middle);
  }
}
