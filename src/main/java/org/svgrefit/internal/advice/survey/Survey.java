package org.svgrefit.internal.advice.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import org.svgrefit.internal.fit.model.Provenance;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.Pixels;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.options.RefitOptions;

/** Finds what kind of outline a file mostly has, and what kind each of its shapes has. */
public final class Survey {
  /** The number of outlines, spread through the file, that are probed. */
  private static final int MOST_OUTLINES = 2000;

  /** The kinds of polyline whose roughness a shape may share without showing it. */
  private static final Set<Finding.Category> ROUGH =
      EnumSet.of(
          Finding.Category.ROUNDED,
          Finding.Category.CONTOURS,
          Finding.Category.POLYGONS,
          Finding.Category.PEN);

  private final Maker maker;

  public Survey(Maker maker) {
    this.maker = maker;
  }

  /** What these scenes mostly hold. */
  public Finding of(List<SceneInput> scenes) {
    return commonest(findings(samples(scenes), maker));
  }

  /**
   * What each figure of a scene is. One that shows no kind of its own goes with those that are
   * drawn as it is, and all of one kind get one tolerance, so that they agree on the borders they
   * share.
   */
  public List<Finding> each(SceneInput scene) {
    List<Figure> figures = scene.figures();
    double size = scene.context().sizeFor(figures);
    double[] steps = Pixels.of(figures, 0);
    List<List<SurveyedOutline>> shapes = new ArrayList<>();
    for (int i = 0; i < steps.length; i++) {
      Figure figure = figures.get(i);
      FigureOptions options =
          new FigureOptions(figure, scene.context(), RefitOptions.defaults(), size, steps[i]);
      shapes.add(
          figure.contours().stream()
              .filter(contour -> isSound(contour) && !figure.has(Figure.Restriction.FROZEN))
              .map(contour -> new SurveyedOutline(contour, options))
              .toList());
    }
    List<SurveyedOutline> all = shapes.stream().flatMap(List::stream).toList();
    NavigableMap<Double, Finding> stairs =
        Steps.of(all.stream().filter(Survey::isStepped).toList());
    Finding curves = Curves.of(all.stream().filter(Survey::isCurved).toList(), maker);
    // A comment speaks for all the curves together. One shape alone may have a kink by chance.
    List<Finding> own =
        shapes.stream().map(shape -> commonest(findings(shape, Maker.UNNAMED))).toList();
    Finding rough = commonest(own.stream().filter(each -> ROUGH.contains(each.kind())).toList());
    Map<Finding.Category, Finding> pooled = new EnumMap<>(Finding.Category.class);
    List<Finding> found = new ArrayList<>();
    for (int i = 0; i < steps.length; i++) {
      List<SurveyedOutline> shape = shapes.get(i);
      Finding.Category kind = own.get(i).kind();
      boolean curved = shape.stream().anyMatch(Survey::isCurved);
      if (shape.stream().anyMatch(Survey::isStepped)) {
        found.add(Steps.findingFor(steps[i], stairs));
      } else if (curves.kind() == Finding.Category.TRACER
          && (curved || kind == Finding.Category.FINISHED)) {
        found.add(curves);
      } else if (curved && curves.kind() == Finding.Category.SMALL_CURVES) {
        found.add(curves);
      } else if (!curved
          && !ROUGH.contains(kind)
          && ROUGH.contains(rough.kind())
          && !isComputed(shape)) {
        found.add(rough);
      } else {
        found.add(
            pooled.computeIfAbsent(
                kind, one -> commonest(own.stream().filter(each -> each.kind() == one).toList())));
      }
    }
    return found;
  }

  private static boolean isSound(Contour contour) {
    return contour.outline().size() > 0
        && Double.isFinite(contour.outline().controlBox().diagonal());
  }

  private static boolean isStepped(SurveyedOutline sample) {
    return sample.options().step > 0;
  }

  private static boolean isCurved(SurveyedOutline sample) {
    return !isStepped(sample) && !sample.outline().isPolyline();
  }

  private static boolean isComputed(List<SurveyedOutline> shape) {
    return shape.stream().anyMatch(sample -> sample.options().origin == Provenance.COMPUTED);
  }

  private List<Finding> findings(List<SurveyedOutline> samples, Maker ofCurves) {
    List<Finding> findings = new ArrayList<>();
    samples.stream()
        .filter(sample -> !isStepped(sample))
        .forEach(sample -> findings.add(Polylines.of(sample, maker.isNamed())));
    findings.addAll(Steps.of(samples.stream().filter(Survey::isStepped).toList()).values());
    Finding curves = Curves.of(samples.stream().filter(Survey::isCurved).toList(), ofCurves);
    // Beside a tracer's curves, polygons are the tracer's too.
    findings.removeIf(
        finding ->
            curves.kind() == Finding.Category.TRACER
                && finding.kind() == Finding.Category.FINISHED);
    findings.add(curves);
    return findings;
  }

  /** Whether there is anything to refit in a scene. */
  public static boolean holdsSamples(SceneInput scene) {
    return !EnumSet.of(Finding.Category.FINISHED, Finding.Category.CROWDED, Finding.Category.GRID)
        .contains(new Survey(Maker.UNNAMED).of(List.of(scene)).kind());
  }

  private static List<SurveyedOutline> samples(List<SceneInput> scenes) {
    long all =
        scenes.stream()
            .flatMap(scene -> free(scene).stream())
            .mapToLong(figure -> figure.contours().size())
            .sum();
    int stride = (int) (1 + all / MOST_OUTLINES);
    List<SurveyedOutline> samples = new ArrayList<>();
    int seen = 0;
    for (SceneInput scene : scenes) {
      List<Figure> figures = free(scene);
      double size = scene.context().sizeFor(scene.figures());
      double[] steps = Pixels.of(figures, 0);
      for (int i = 0; i < steps.length; i++) {
        FigureOptions options = null;
        for (Contour contour : figures.get(i).contours()) {
          if (seen++ % stride == 0 && isSound(contour)) {
            options =
                options == null
                    ? new FigureOptions(
                        figures.get(i), scene.context(), RefitOptions.defaults(), size, steps[i])
                    : options;
            samples.add(new SurveyedOutline(contour, options));
          }
        }
      }
    }
    return samples;
  }

  private static List<Figure> free(SceneInput scene) {
    return scene.figures().stream()
        .filter(figure -> !figure.has(Figure.Restriction.FROZEN))
        .toList();
  }

  /**
   * The kind with the most segments, at the tolerance that half of those ask for. Steps that are
   * meant have no vote.
   */
  private static Finding commonest(List<Finding> findings) {
    Map<Finding.Category, Long> votes =
        findings.stream()
            .filter(finding -> finding.segments() > 0)
            .collect(
                Collectors.groupingBy(
                    Finding::kind,
                    () -> new EnumMap<>(Finding.Category.class),
                    Collectors.summingLong(Finding::segments)));
    boolean grids = votes.remove(Finding.Category.GRID) != null;
    Finding.Category kind =
        votes.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(grids ? Finding.Category.GRID : Finding.Category.FINISHED);
    if (kind == Finding.Category.FINISHED && votes.containsKey(Finding.Category.EXACT)) {
      return new Finding(Finding.Category.EXACT, 0, votes.get(Finding.Category.EXACT));
    }
    long segments = votes.getOrDefault(kind, 0L);
    // The preset gives each staircase its own pixel, and would take the cells of a design for
    // pixels too.
    if (segments == 0 || (kind == Finding.Category.STAIRCASES && !grids)) {
      return new Finding(kind, 0, segments);
    }
    List<Finding> alike =
        findings.stream()
            .filter(finding -> finding.kind() == kind)
            .sorted(Comparator.comparingDouble(Finding::tolerance))
            .toList();
    int middle = 0;
    for (long below = alike.get(0).segments();
        2 * below < segments;
        below += alike.get(middle).segments()) {
      middle++;
    }
    return new Finding(kind, alike.get(middle).tolerance(), segments);
  }
}
