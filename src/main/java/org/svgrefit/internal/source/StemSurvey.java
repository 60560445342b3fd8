package org.svgrefit.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.internal.scene.model.StemWidths;

/** Measures the stems of a traced master along scan lines, and finds the widths that they share. */
public final class StemSurvey {
  /** Spacing of scan lines, in ems. */
  private static final double SPACING = 0.01;

  /** The fewest scan lines over which a stem's sides stay in their places. */
  private static final int SHORTEST = 8;

  /** Width of the widest stem, in ems. */
  private static final double WIDEST = 0.3;

  /** One true width is traced as either of two, a pixel apart, and a tracer adds a little. */
  private static final double SPREAD = 1.25;

  /** A glyph that takes more scan lines than this is no letter. */
  private static final int MAX_LINES = 1000;

  /**
   * A stem as far as it has been followed: its sides in the first scan line, and its widths' sum.
   */
  private record StemRun(double near, double far, double sum, int lines) {
    double width() {
      return sum / lines;
    }
  }

  private StemSurvey() {}

  /** The widths in the glyphs of one master, whose edges are uncertain by {@code noise}. */
  public static StemWidths of(List<SceneInput> glyphs, double noise) {
    List<List<Double>> widths = new ArrayList<>();
    for (Point axis : Axes.BOTH) {
      widths.add(
          shared(
              glyphs.stream().flatMap(glyph -> stems(glyph, axis, noise).stream()).toList(),
              noise));
    }
    return new StemWidths(widths.get(0), widths.get(1), noise);
  }

  private static List<StemRun> stems(SceneInput glyph, Point axis, double noise) {
    double spacing = SPACING * glyph.context().size();
    List<StemRun> stems = new ArrayList<>();
    List<StemRun> open = new ArrayList<>();
    for (List<Point> crossings : scan(glyph, axis, spacing, noise)) {
      List<StemRun> next = new ArrayList<>();
      double winding = 0;
      double near = 0;
      for (Point crossing : crossings) {
        near = winding == 0 ? crossing.x() : near;
        winding += crossing.y();
        if (winding == 0) {
          next.add(continued(open, near, crossing.x(), noise));
        }
      }
      stems.addAll(open);
      open = next;
    }
    stems.addAll(open);
    stems.removeIf(stem -> stem.lines < SHORTEST || stem.width() > WIDEST * glyph.context().size());
    return stems;
  }

  /**
   * The run that a stretch of ink goes on from, which is taken from the open ones; or a new one.
   */
  private static StemRun continued(List<StemRun> open, double near, double far, double noise) {
    for (int k = 0; k < open.size(); k++) {
      StemRun run = open.get(k);
      if (Math.max(Math.abs(run.near - near), Math.abs(run.far - far)) <= noise / 2) {
        open.remove(k);
        return new StemRun(run.near, run.far, run.sum + far - near, run.lines + 1);
      }
    }
    return new StemRun(near, far, far - near, 1);
  }

  /**
   * For each scan line along an axis, where the outlines cross it (x) and which way (y), in order.
   */
  private static Collection<List<Point>> scan(
      SceneInput glyph, Point axis, double spacing, double noise) {
    Map<Long, List<Point>> lines = new TreeMap<>();
    for (Figure figure : glyph.figures()) {
      for (Contour contour : figure.contours()) {
        Outline outline = figure.placement().apply(contour.outline());
        boolean letter = outline.isClosed() && outline.controlBox().reach() < MAX_LINES * spacing;
        Outline flat =
            letter ? outline.flattened(noise / SHORTEST) : Outline.from(axis).build(false);
        for (int i = 0; i < flat.size(); i++) {
          // Halfway between multiples of the spacing, where metric lines seldom lie.
          double from = axis.cross(flat.node(i)) / spacing + 0.5;
          double to = axis.cross(flat.node(i + 1)) / spacing + 0.5;
          for (long line = (long) Math.ceil(Math.min(from, to));
              line < Math.max(from, to);
              line++) {
            double at =
                flat.node(i).toward(flat.node(i + 1), (line - from) / (to - from)).dot(axis);
            lines
                .computeIfAbsent(line, unused -> new ArrayList<>())
                .add(new Point(at, Math.signum(to - from)));
          }
        }
      }
    }
    lines.values().forEach(line -> line.sort(Comparator.comparingDouble(Point::x)));
    return lines.values();
  }

  /**
   * Takes the heaviest cluster of widths that lie within the noise, then the next, while any has
   * two.
   */
  private static List<Double> shared(List<StemRun> stems, double noise) {
    List<StemRun> left = new ArrayList<>(stems);
    left.sort(Comparator.comparingDouble(StemRun::width));
    List<Double> widths = new ArrayList<>();
    while (!left.isEmpty()) {
      List<StemRun> cluster = heaviest(left, SPREAD * noise);
      double width = Math.rint(cluster.stream().mapToDouble(StemRun::sum).sum() / lines(cluster));
      if (cluster.size() > 1
          && widths.stream().noneMatch(known -> Math.abs(known - width) <= noise)) {
        widths.add(width);
      }
      cluster.clear();
    }
    return widths;
  }

  /** A view of the stems within a {@code spread} of widths that have the most scan lines. */
  private static List<StemRun> heaviest(List<StemRun> byWidth, double spread) {
    List<StemRun> heaviest = byWidth;
    int most = 0;
    for (int first = 0, end = 0, lines = 0; first < byWidth.size(); first++) {
      while (end < byWidth.size()
          && byWidth.get(end).width() <= byWidth.get(first).width() + spread) {
        lines += byWidth.get(end++).lines;
      }
      if (lines > most) {
        most = lines;
        heaviest = byWidth.subList(first, end);
      }
      lines -= byWidth.get(first).lines;
    }
    return heaviest;
  }

  private static int lines(List<StemRun> stems) {
    return stems.stream().mapToInt(StemRun::lines).sum();
  }
}
