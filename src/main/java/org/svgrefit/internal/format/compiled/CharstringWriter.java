package org.svgrefit.internal.format.compiled;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/**
 * Writes contours as a Type 2 charstring without hints. Like segments in a row share an operator.
 */
final class CharstringWriter {
  private static final int NONE = -1;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** The current point, in 16.16 steps, so that rounding does not add up. */
  private long x;

  private long y;

  /**
   * The operator whose numbers are being written, their count, and the operator that it would take
   * in next.
   */
  private int pending = NONE;

  private int count;
  private int awaited = NONE;

  /** Whether a step is longer than a number can say. */
  private boolean overflows;

  private CharstringWriter() {}

  /**
   * The charstring; empty if the format cannot hold it. Its {@code width} is left out where it is
   * the default.
   */
  static Optional<byte[]> of(List<Outline> contours, OptionalDouble width) {
    CharstringWriter writer = new CharstringWriter();
    width.ifPresent(units -> writer.number(Math.round(units * Type2.FIXED_ONE)));
    contours.forEach(writer::contour);
    writer.operator(Type2.ENDCHAR, NONE);
    writer.out.write(Type2.ENDCHAR);
    return Optional.of(writer.out.toByteArray())
        .filter(bytes -> bytes.length <= Type2.LENGTH && !writer.overflows);
  }

  /** The bytes that a contour takes. */
  static int length(Outline contour) {
    CharstringWriter writer = new CharstringWriter();
    writer.contour(contour);
    return writer.out.size() + 1;
  }

  private void contour(Outline contour) {
    // The line that closes a contour is implied.
    int size =
        contour.size() > 1 && contour.isLine(contour.size() - 1)
            ? contour.size() - 1
            : contour.size();
    for (int i = 0; i < size; i++) {
      if (i == 0) {
        operator(Type2.RMOVETO, NONE, steps(List.of(contour.node(0))));
      }
      if (contour.isLine(i)) {
        line(steps(List.of(contour.node(i + 1))));
      } else {
        curve(steps(contour.segment(i).toCubic().points().subList(1, 4)));
      }
    }
  }

  private long[] steps(List<Point> points) {
    long[] steps = new long[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      steps[2 * i] = Math.round(points.get(i).x() * Type2.FIXED_ONE) - x;
      steps[2 * i + 1] = Math.round(points.get(i).y() * Type2.FIXED_ONE) - y;
      x += steps[2 * i];
      y += steps[2 * i + 1];
    }
    return steps;
  }

  private void line(long[] d) {
    if (d[1] == 0) {
      operator(Type2.HLINETO, Type2.VLINETO, d[0]);
    } else if (d[0] == 0) {
      operator(Type2.VLINETO, Type2.HLINETO, d[1]);
    } else {
      operator(Type2.RLINETO, Type2.RLINETO, d);
    }
  }

  private void curve(long[] d) {
    if (d[1] == 0 && d[4] == 0) {
      operator(Type2.HVCURVETO, Type2.VHCURVETO, d[0], d[2], d[3], d[5]);
    } else if (d[0] == 0 && d[5] == 0) {
      operator(Type2.VHCURVETO, Type2.HVCURVETO, d[1], d[2], d[3], d[4]);
    } else {
      operator(Type2.RRCURVETO, Type2.RRCURVETO, d);
    }
  }

  /** Writes an operator's numbers, as further ones of the pending operator if that awaits them. */
  private void operator(int operator, int next, long... numbers) {
    if (operator != awaited || count + numbers.length > Type2.STACK) {
      if (pending != NONE) {
        out.write(pending);
      }
      pending = operator;
      count = 0;
    }
    LongStream.of(numbers).forEach(this::number);
    count += numbers.length;
    awaited = next;
  }

  private void number(long fixed) {
    overflows |= fixed != (int) fixed;
    if ((short) fixed == 0) {
      Type2.writeInteger((int) fixed >> Short.SIZE, out);
    } else {
      out.write(Type2.FIXED);
      out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt((int) fixed).array());
    }
  }
}
