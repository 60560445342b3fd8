package org.svgrefit.internal.format.ufo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/**
 * One {@code contour} element of a glyph: its points as an outline, and a new outline as points.
 */
final class GlifContour {

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");

  private record Mark(Element element, Point point, String type) {
    boolean isOnCurve() {
      return !type.equals("offcurve");
    }

    boolean isNamed() {
      return element.hasAttribute("name") || element.hasAttribute("identifier");
    }
  }

  private final Markup markup;
  private final String file;
  private final List<Mark> marks = new ArrayList<>();
  private final BitSet pinned = new BitSet();
  private final Outline outline;

  /** The most digits after the point in its numbers. */
  int digits;

  /** The length of its points' text. */
  int bytes;

  /** Why it must stay as it is; empty if it need not. */
  String reason = "";

  /** Reads a contour that has at least one point. */
  GlifContour(Element contour, Markup markup, String file) throws RefitException {
    this.markup = markup;
    this.file = file;
    for (Element point : Elements.children(contour, "point")) {
      Mark mark =
          new Mark(
              point,
              new Point(number(point, "x"), number(point, "y")),
              point.hasAttribute("type") ? point.getAttribute("type") : "offcurve");
      if (!Set.of("offcurve", "line", "curve", "qcurve", marks.isEmpty() ? "move" : "")
              .contains(mark.type)
          || mark.type.isEmpty()) {
        throw new RefitException(
            file, markup.line(point), "a point cannot have the type \"" + mark.type + "\" here");
      }
      reason =
          !markup.isWritten(point)
              ? "its points come from an entity"
              : mark.isNamed() && !mark.isOnCurve() ? "an off-curve point has a name" : reason;
      bytes += markup.isWritten(point) ? markup.source(point).length() : 0;
      marks.add(mark);
    }
    outline = trace();
    if (marks.stream().filter(Mark::isNamed).map(Mark::point).distinct().count()
        < marks.stream().filter(Mark::isNamed).count()) {
      reason = "two named points coincide";
    }
  }

  private double number(Element point, String attribute) throws RefitException {
    String text = point.getAttribute(attribute).strip();
    if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw new RefitException(
          file,
          markup.line(point),
          "a point's " + attribute + " is not a number: \"" + text + "\"");
    }
    // One more, for the points that lie halfway between two of a quadratic spline's.
    digits = Math.max(digits, new BigDecimal(text).scale() + 1);
    return Double.parseDouble(text);
  }

  private Outline trace() throws RefitException {
    boolean closed = !marks.get(0).type.equals("move");
    int first =
        IntStream.range(0, marks.size())
            .filter(i -> marks.get(i).isOnCurve())
            .findFirst()
            .orElse(-1);
    List<Point> handles = new ArrayList<>();
    Point start =
        first >= 0
            ? marks.get(first).point
            : marks.get(marks.size() - 1).point.toward(marks.get(0).point, 0.5);
    Outline.Builder builder = Outline.from(start);
    pinned.set(0, first >= 0 && marks.get(first).isNamed());
    for (int i = first + 1; i < (closed ? first + 1 : 0) + marks.size(); i++) {
      Mark mark = marks.get(i % marks.size());
      if (!mark.isOnCurve()) {
        handles.add(mark.point);
        continue;
      }
      if (mark.type.equals("line") && !handles.isEmpty()) {
        throw new RefitException(
            file, markup.line(mark.element), "an off-curve point comes before a line");
      }
      reason =
          mark.type.equals("curve") && handles.size() > 2
              ? "a curve has more than two off-curve points"
              : reason;
      add(builder, handles, mark.point, mark.type.equals("curve"));
      pinned.set(builder.size(), mark.isNamed());
      handles.clear();
    }
    if (!handles.isEmpty() && !closed) {
      reason = "it ends in off-curve points";
    }
    if (first < 0) {
      add(builder, handles, start, false);
    }
    return builder.build(closed);
  }

  private static void add(Outline.Builder builder, List<Point> handles, Point end, boolean cubic) {
    if (handles.isEmpty()) {
      builder.lineTo(end);
    } else if (cubic && handles.size() == 2) {
      builder.add(new Cubic(end, handles.get(0), handles.get(1), end));
    } else {
      for (int i = 0; i < handles.size(); i++) {
        builder.add(
            new Quadratic(
                end,
                handles.get(i),
                i + 1 < handles.size() ? handles.get(i).toward(handles.get(i + 1), 0.5) : end));
      }
    }
  }

  Contour contour() {
    return new Contour(outline, new BitSet(0), pinned);
  }

  /** Puts a new outline in place of the points, and returns the length of its text. */
  int rewrite(Outline fresh, int places) {
    Map<Point, Mark> named = new HashMap<>();
    marks.stream()
        .filter(Mark::isNamed)
        .forEach(mark -> named.put(rounded(mark.point, places), mark));
    List<String> points = new ArrayList<>();
    int size = fresh.size();
    for (int i = 0; i < (fresh.isClosed() ? size : size + 1); i++) {
      Segment before = i > 0 || fresh.isClosed() ? fresh.segment((i + size - 1) % size) : null;
      Segment after = i < size ? fresh.segment(i) : null;
      String type =
          before == null
              ? "move"
              : before instanceof Line ? "line" : before instanceof Cubic ? "curve" : "qcurve";
      points.add(
          point(
              fresh.node(i),
              places,
              " type=\""
                  + type
                  + "\""
                  + (before != null && after != null && Joins.isSmooth(before, after)
                      ? " smooth=\"yes\""
                      : "")
                  + others(named.remove(rounded(fresh.node(i), places)))));
      for (int k = 1; after != null && k + 1 < after.points().size(); k++) {
        points.add(point(after.points().get(k), places, ""));
      }
    }
    Element first = marks.get(0).element;
    markup.replace(first, String.join(markup.indent(first), points));
    marks.stream().skip(1).forEach(mark -> markup.remove(mark.element));
    return points.stream().mapToInt(String::length).sum();
  }

  /** The attributes by which a point is referred to. */
  private static String others(@Nullable Mark mark) {
    return mark == null
        ? ""
        : Stream.of("name", "identifier")
            .filter(mark.element::hasAttribute)
            .map(name -> " " + name + "=\"" + Markup.escape(mark.element.getAttribute(name)) + "\"")
            .collect(Collectors.joining());
  }

  private static Point rounded(Point point, int places) {
    return new Point(
        decimal(point.x(), places).doubleValue(), decimal(point.y(), places).doubleValue());
  }

  private static BigDecimal decimal(double value, int places) {
    return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros();
  }

  private static String point(Point point, int places, String rest) {
    return "<point x=\""
        + decimal(point.x(), places).toPlainString()
        + "\" y=\""
        + decimal(point.y(), places).toPlainString()
        + "\""
        + rest
        + "/>";
  }
}
