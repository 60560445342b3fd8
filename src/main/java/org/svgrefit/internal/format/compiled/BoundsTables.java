package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.svgrefit.geometry.Bernstein;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/** Brings the tables that hold the outlines' bounds up to date. Advances and line spacing stay. */
final class BoundsTables {
  /** The offset of the bounds in {@code head}. */
  private static final int FONT_BOX = 36;

  /**
   * Offsets in {@code hhea} and {@code vhea}: of the least bearings and the greatest extent, and of
   * the number of advances.
   */
  private static final int EXTREMES = 12;

  private static final int LONG_METRICS = 34;

  /** For each glyph, its bounds in whole units; empty for one that draws nothing. */
  private final List<Box> boxes;

  BoundsTables(List<Box> boxes) {
    this.boxes = boxes;
  }

  /** The box around some contours' curves, which their handles may leave. */
  static Box around(List<Outline> contours) {
    Box box = Box.EMPTY;
    for (Outline contour : contours) {
      for (Segment segment : contour.segments()) {
        Bernstein x = segment.toCubic().along(new Point(1, 0));
        Bernstein y = segment.toCubic().along(new Point(0, 1));
        box = box.union(new Box(down(x.min()), down(y.min()), -down(-x.max()), -down(-y.max())));
      }
    }
    return box;
  }

  private static double down(double value) {
    return Math.floor(value + 1 / Type2.FIXED_ONE);
  }

  /** The bounds of all glyphs: left, bottom, right and top. */
  double[] fontBox() {
    Box all = boxes.stream().reduce(Box.EMPTY, Box::union);
    return all.equals(Box.EMPTY)
        ? new double[4]
        : new double[] {all.minX(), all.minY(), all.maxX(), all.maxY()};
  }

  /**
   * The font with the new bounds. A top side bearing counts from its glyph's top, of which {@code
   * oldTop} gives the old one.
   */
  Sfnt applied(Sfnt font, IntToDoubleFunction oldTop) throws IOException {
    ByteBuffer head = font.table("head").position(FONT_BOX);
    DoubleStream.of(fontBox()).forEach(edge -> head.putShort((short) edge));
    Sfnt level =
        withBearings(
            font.with("head", head),
            "h",
            (glyph, old) -> (int) boxes.get(glyph).minX(),
            box -> box.size().x());
    return font.has("vhea") && font.has("vmtx")
        ? withBearings(
            level,
            "v",
            (glyph, old) -> (int) (old + oldTop.applyAsDouble(glyph) - boxes.get(glyph).maxY()),
            box -> box.size().y())
        : level;
  }

  /**
   * Rewrites the header and the metrics of one direction. {@code bearing} gives a glyph's new
   * bearing from its old one.
   */
  private Sfnt withBearings(
      Sfnt font, String direction, IntBinaryOperator bearing, ToDoubleFunction<Box> extent)
      throws IOException {
    ByteBuffer header = font.table(direction + "hea");
    ByteBuffer old = font.table(direction + "mtx");
    int advances = Math.min(header.getChar(LONG_METRICS), boxes.size());
    // Some fonts leave out the last bearings, which then count as zero.
    ByteBuffer metrics = ByteBuffer.allocate(2 * (advances + boxes.size()));
    metrics.put(0, old, 0, Math.min(old.capacity(), metrics.capacity()));
    IntSummaryStatistics before = new IntSummaryStatistics();
    IntSummaryStatistics after = new IntSummaryStatistics();
    IntSummaryStatistics reach = new IntSummaryStatistics();
    for (int glyph = 0; glyph < boxes.size(); glyph++) {
      int at = glyph < advances ? 4 * glyph + 2 : 2 * (advances + glyph);
      if (!boxes.get(glyph).equals(Box.EMPTY)) {
        int start = bearing.applyAsInt(glyph, metrics.getShort(at));
        int end = start + (int) extent.applyAsDouble(boxes.get(glyph));
        metrics.putShort(at, (short) start);
        before.accept(start);
        after.accept(metrics.getChar(4 * Math.min(glyph, advances - 1)) - end);
        reach.accept(end);
      }
    }
    if (reach.getCount() > 0) {
      header
          .position(EXTREMES)
          .putShort((short) before.getMin())
          .putShort((short) after.getMin())
          .putShort((short) reach.getMax());
    }
    return font.with(direction + "hea", header.putChar(LONG_METRICS, (char) advances))
        .with(direction + "mtx", metrics);
  }
}
