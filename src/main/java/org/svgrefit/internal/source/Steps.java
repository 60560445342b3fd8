package org.svgrefit.internal.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;

/**
 * Tells the staircases of a traced picture from steps that are meant, as in a QR code or a pixel
 * font.
 */
final class Steps {
  /** The most cells across a design, or an em, that was made cell by cell. */
  private static final int COARSE = 40;

  /** The largest QR code is 177 cells across. */
  private static final int LARGEST_CODE = 200;

  /** Least share of a code's turns that are taken back within two cells. */
  private static final double REVERSALS = 0.25;

  /** Least share of a traced picture's legs that are short steps, and their length in steps. */
  private static final double STAIRS = 0.2;

  private static final double SHORT = 2.5;

  /**
   * Least share of needless nodes that an editor of cells leaves. A designer's outline has one now
   * and then.
   */
  private static final double NEEDLESS = 0.1;

  /** Largest ratio of steps of one size. */
  private static final double ALIKE = 1.2;

  private final NavigableMap<Double, List<SurveyedOutline>> bySize = new TreeMap<>();
  private final Map<Double, Finding> findings = new HashMap<>();

  /** Takes note of a figure's outlines, if they have steps. */
  void add(List<SurveyedOutline> outlines, double step) {
    if (step > 0) {
      Double known = bySize.floorKey(ALIKE * step);
      bySize
          .computeIfAbsent(
              known != null && known > step / ALIKE ? known : step, unused -> new ArrayList<>())
          .addAll(outlines);
    }
  }

  /**
   * What all the figures with about this step are. The preset gives each its pixel as tolerance.
   */
  Finding findingFor(double step) {
    Map.Entry<Double, List<SurveyedOutline>> size = bySize.floorEntry(ALIKE * step);
    return findings.computeIfAbsent(
        size.getKey(),
        key ->
            new Finding(
                size.getValue().isEmpty() || areMeant(key, size.getValue())
                    ? Finding.Category.GRID
                    : Finding.Category.STAIRCASES,
                0));
  }

  private static boolean areMeant(double step, List<SurveyedOutline> samples) {
    Box box = Box.EMPTY;

    long turns = 0;
    long reversals = 0;
    long stairs = 0;
    for (SurveyedOutline sample : samples) {
      Outline placed = sample.placed();
      List<Point> legs = legs(placed);
      box = box.union(placed.controlBox());

      turns += legs.size();
      stairs +=
          IntStream.range(2, legs.size())
              .filter(
                  i ->
                      legs.get(i).dot(legs.get(i - 2)) > 0
                          && legs.get(i - 1).length() < SHORT * step)
              .count();
      reversals +=
          IntStream.range(2, legs.size())
              .filter(
                  i ->
                      legs.get(i).dot(legs.get(i - 2)) < 0
                          && legs.get(i - 1).length() < SHORT * step)
              .count();
    }
    SceneContext context = samples.get(0).context();
    double across =
        (context.glyph() ? context.size() : Math.max(box.size().x(), box.size().y())) / step;
    return stairs <= STAIRS * turns
        || across <= COARSE
        || (across <= LARGEST_CODE && reversals > REVERSALS * turns);
  }

  /** Whether many of the nodes of some stepped figures lie within a straight edge. */
  static boolean haveNeedlessNodes(List<Figure> figures) {
    List<Outline> outlines =
        figures.stream()
            .flatMap(figure -> figure.contours().stream())
            .map(Contour::outline)
            .toList();
    return outlines.stream().mapToLong(outline -> legs(outline).size()).sum()
        < (1 - NEEDLESS) * outlines.stream().mapToLong(Outline::size).sum();
  }

  /** The vectors from turn to turn. */
  private static List<Point> legs(Outline outline) {
    List<Point> legs = new ArrayList<>();
    for (int i = 0; i < outline.size(); i++) {
      Point edge = outline.chord(i);
      int last = legs.size() - 1;
      if (last >= 0 && edge.unit().dot(legs.get(last).unit()) > 0.5) {
        legs.set(last, legs.get(last).plus(edge));
      } else if (edge.length() > 0) {
        legs.add(edge);
      }
    }
    return legs;
  }
}
