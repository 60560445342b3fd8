package org.svgrefit.internal.format.font;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.report.RefitException;

/**
 * One contour of a font source, which is a list of points on and off the curve: as an outline, and
 * a new outline as such a list.
 */
public abstract class PointContour implements GlyphContour {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");

  /** Why a contour stays whose nodes are referred to by their numbers. */
  public static final String NUMBERED =
      "a hint, a corner component or user data refers to its nodes by number";

  /** What leads to a point. */
  public enum Type {
    MOVE,
    LINE,
    CURVE,
    QCURVE,
    OFFCURVE
  }

  /**
   * One point.
   *
   * @param label the source's own text for its name, or for other data that is tied to it; empty if
   *     it has none
   */
  public record Mark(Point point, Type type, boolean smooth, String label) {
    boolean isOnCurve() {
      return type != Type.OFFCURVE;
    }

    boolean isNamed() {
      return !label.isEmpty();
    }
  }

  private final String file;
  private final List<Mark> marks = new ArrayList<>();
  private final BitSet pinned = new BitSet();
  private @Nullable Outline outline;
  private int digits;
  private int bytes;
  private String reason = "";

  protected PointContour(String file) {
    this.file = file;
  }

  /** Reads a coordinate. */
  protected final double number(String text, String axis, int line) throws RefitException {
    if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw new RefitException(
          file, line, "a point's " + axis + " is not a number: \"" + text + "\"");
    }
    // One more, for the points that lie halfway between two of a quadratic spline's.
    digits = Math.max(digits, new BigDecimal(text).scale() + 1);
    return Double.parseDouble(text);
  }

  /** Adds the next point, given the length of its text. */
  protected final void add(Mark mark, int length) {
    marks.add(mark);
    bytes += length;
    if (mark.isNamed() && !mark.isOnCurve()) {
      leave("an off-curve point has a name");
    }
  }

  @Override
  public final void leave(String because) {
    reason = because;
  }

  /**
   * Makes an outline of the points, of which there is at least one. {@code lines} gives the line of
   * each.
   */
  protected final void trace(IntUnaryOperator lines) throws RefitException {
    boolean closed = marks.get(0).type != Type.MOVE;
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
      if (mark.type == Type.LINE && !handles.isEmpty()) {
        throw new RefitException(
            file, lines.applyAsInt(i % marks.size()), "an off-curve point comes before a line");
      }
      if (mark.type == Type.CURVE && handles.size() > 2) {
        leave("a curve has more than two off-curve points");
      }
      draw(builder, handles, mark.point, mark.type == Type.CURVE);
      pinned.set(builder.size(), mark.isNamed());
      handles.clear();
    }
    if (!handles.isEmpty() && !closed) {
      leave("it ends in off-curve points");
    }
    if (first < 0) {
      draw(builder, handles, start, false);
    }
    if (marks.stream().filter(Mark::isNamed).map(Mark::point).distinct().count()
        < marks.stream().filter(Mark::isNamed).count()) {
      leave("two named points coincide");
    }
    outline = builder.build(closed);
  }

  private static void draw(Outline.Builder builder, List<Point> handles, Point end, boolean cubic) {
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

  @Override
  public final Contour contour() {
    return new Contour(Objects.requireNonNull(outline), new BitSet(0), pinned);
  }

  @Override
  public final int digits() {
    return digits;
  }

  @Override
  public final int bytes() {
    return bytes;
  }

  @Override
  public final String reason() {
    return reason;
  }

  @Override
  public final int rewrite(Outline fresh, int places) {
    Map<Point, String> labels = new HashMap<>();
    marks.stream()
        .filter(Mark::isNamed)
        .forEach(mark -> labels.put(rounded(mark.point, places), mark.label));
    List<Mark> points = new ArrayList<>();
    int size = fresh.size();
    for (int i = 0; i < (fresh.isClosed() ? size : size + 1); i++) {
      Segment before = i > 0 || fresh.isClosed() ? fresh.segment((i + size - 1) % size) : null;
      Segment after = i < size ? fresh.segment(i) : null;
      points.add(
          new Mark(
              fresh.node(i),
              before == null
                  ? Type.MOVE
                  : before instanceof Line
                      ? Type.LINE
                      : before instanceof Cubic ? Type.CURVE : Type.QCURVE,
              before != null && after != null && Joins.isSmooth(before, after),
              Objects.requireNonNullElse(labels.remove(rounded(fresh.node(i), places)), "")));
      for (int k = 1; after != null && k + 1 < after.points().size(); k++) {
        points.add(new Mark(after.points().get(k), Type.OFFCURVE, false, ""));
      }
    }
    return write(points, places);
  }

  /** Puts these points in place of the old ones, and returns the length of their text. */
  protected abstract int write(List<Mark> points, int places);

  private static Point rounded(Point point, int places) {
    return new Point(
        Double.parseDouble(Decimals.fixed(point.x(), places)),
        Double.parseDouble(Decimals.fixed(point.y(), places)));
  }
}
