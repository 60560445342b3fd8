package org.svgrefit.internal.advice.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.Pixels;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Plane;
import org.svgrefit.options.RefitOptions;

/** Finds the one kind of outline that most of a file's segments are. */
public final class Survey {
  /** The number of outlines, spread through the file, that are probed. */
  private static final int MOST_OUTLINES = 2000;

  private Survey() {}

  /** What these planes hold. */
  public static Finding of(List<Plane> planes) {
    List<SurveyedOutline> stepped = new ArrayList<>();
    List<SurveyedOutline> curved = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (SurveyedOutline specimen : specimens(planes)) {
      if (specimen.terms().step > 0) {
        stepped.add(specimen);
      } else {
        findings.add(Polylines.of(specimen));
        if (!specimen.outline().isPolyline()) {
          curved.add(specimen);
        }
      }
    }
    findings.addAll(Steps.of(stepped));
    Finding curves = Curves.of(curved);
    // Beside a tracer's curves, polygons are the tracer's too.
    findings.removeIf(
        finding ->
            curves.kind() == Finding.Category.TRACER
                && finding.kind() == Finding.Category.FINISHED);
    findings.add(curves);
    return commonest(findings);
  }

  /** Whether there is anything to refit in a plane. */
  public static boolean holdsSamples(Plane plane) {
    return !EnumSet.of(Finding.Category.FINISHED, Finding.Category.CROWDED, Finding.Category.GRID)
        .contains(of(List.of(plane)).kind());
  }

  private static List<SurveyedOutline> specimens(List<Plane> planes) {
    long all =
        planes.stream()
            .flatMap(plane -> free(plane).stream())
            .mapToLong(figure -> figure.contours().size())
            .sum();
    int stride = (int) (1 + all / MOST_OUTLINES);
    List<SurveyedOutline> specimens = new ArrayList<>();
    int seen = 0;
    for (Plane plane : planes) {
      List<Figure> figures = free(plane);
      double size = plane.space().sizeFor(plane.figures());
      double[] steps = Pixels.of(figures, 0);
      for (int i = 0; i < steps.length; i++) {
        FigureOptions terms = null;
        for (Contour contour : figures.get(i).contours()) {
          if (seen++ % stride == 0
              && contour.outline().size() > 0
              && Double.isFinite(contour.outline().controlBox().diagonal())) {
            terms =
                terms == null
                    ? new FigureOptions(
                        figures.get(i), plane.space(), RefitOptions.defaults(), size, steps[i])
                    : terms;
            specimens.add(new SurveyedOutline(contour, terms));
          }
        }
      }
    }
    return specimens;
  }

  private static List<Figure> free(Plane plane) {
    return plane.figures().stream().filter(figure -> !figure.needs(Figure.Care.FROZEN)).toList();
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
