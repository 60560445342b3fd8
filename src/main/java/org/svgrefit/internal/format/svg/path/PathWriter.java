package org.svgrefit.internal.format.svg.path;

import java.math.MathContext;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.text.Decimals;

/**
 * Writes compact path data. Coordinates are held as whole multiples of the last digit, so relative
 * ones are exact differences of rounded absolute ones, and no error builds up.
 */
final class PathWriter {
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder absolute = new StringBuilder();
  private final StringBuilder relative = new StringBuilder();

  private final long scale;
  private final boolean markers;
  private long x;
  private long y;

  /** The command that bare numbers would repeat, and whether the last number has a point. */
  private char command;

  private boolean pointed;

  PathWriter(int digits, boolean markers) {
    this.markers = markers;
    scale = (long) StrictMath.pow(10, digits);
  }

  /** Adds text as it is. */
  void copy(String from, int start, int end) {
    text.append(from, start, end);
    command = 0;
  }

  void move(Point to) {
    emit('M', false, units(to.x()), units(to.y()));
    command = 'L';
  }

  /** Adds a relative moveto from the end of the last subpath that was drawn. */
  void moveRelative(Point to) {
    text.append('m');
    pointed = number(text, units(to.y()) - y, number(text, units(to.x()) - x, false));
  }

  void draw(Subpath source, Redrawn redrawn) {
    Outline outline = redrawn.outline();
    Map<Integer, Arc> arcs = source.arcsIn(redrawn);
    move(outline.node(0));
    for (int i = 0; i < outline.size(); i++) {
      Arc arc = arcs.get(i);
      if (arc != null) {
        i += arc.pieces() - 1;
        arc(arc, outline.node(i + 1));
      } else if (!(outline.isLine(i) && outline.isClosed() && i + 1 == outline.size())
          || (markers && !source.closedByZ())) {
        // Renderers add relative numbers in floats, and would close the gap with an edge that turns
        // markers and miters.
        segment(
            outline.segment(i),
            i > 0 ? outline.segment(i - 1) : null,
            !outline.isClosed() || i + 1 < outline.size());
      }
    }
    if (outline.isClosed()) {
      copy("Z", 0, 1);
      x = units(outline.node(0).x());
      y = units(outline.node(0).y());
    }
  }

  private void segment(Segment segment, @Nullable Segment before, boolean mayBeRelative) {
    long[] values = new long[2 * segment.points().size() - 2];
    Arrays.setAll(
        values,
        i ->
            units(
                i % 2 == 0
                    ? segment.points().get(i / 2 + 1).x()
                    : segment.points().get(i / 2 + 1).y()));
    if (segment instanceof Line && values[1] == y && mayBeRelative) {
      emit('H', true, values[0]);
    } else if (segment instanceof Line && values[0] == x && mayBeRelative) {
      emit('V', true, values[1]);
    } else if (segment instanceof Cubic
        && before instanceof Cubic last
        && "CcSs".indexOf(command) >= 0
        && 2 * x - units(last.control2().x()) == values[0]
        && 2 * y - units(last.control2().y()) == values[1]) {
      emit('S', mayBeRelative, Arrays.copyOfRange(values, 2, 6));
    } else {
      emit("LQC".charAt(values.length / 2 - 1), mayBeRelative, values);
    }
  }

  private void arc(Arc arc, Point end) {
    x = units(end.x());
    y = units(end.y());
    text.append('A');
    for (double value :
        new double[] {
          arc.radii().x(), arc.radii().y(), arc.degrees(), arc.large() ? 1 : 0, arc.sweep() ? 1 : 0
        }) {
      text.append(Decimals.rounded(value, new MathContext(15))).append(' ');
    }
    pointed = number(text, y, number(text, x, false));
    command = 'A';
  }

  /** Writes a command in the shorter of its two forms, and moves to its end. */
  private void emit(char letter, boolean mayBeRelative, long... values) {
    char lower = Character.toLowerCase(letter);
    boolean absolutePointed = spell(absolute, letter, values, 0, 0);
    boolean relativePointed = spell(relative, lower, values, letter == 'V' ? y : x, y);
    boolean shorter = mayBeRelative && relative.length() < absolute.length();
    text.append(shorter ? relative : absolute);
    command = shorter ? lower : letter;
    pointed = shorter ? relativePointed : absolutePointed;
    x = letter == 'V' ? x : values[Math.max(0, values.length - 2)];
    y = letter == 'H' ? y : values[values.length - 1];
  }

  private boolean spell(StringBuilder out, char letter, long[] values, long fromX, long fromY) {
    out.setLength(0);
    if (letter != command) {
      out.append(letter);
    }
    boolean point = pointed;
    for (int i = 0; i < values.length; i++) {
      point = number(out, values[i] - (i % 2 == 0 ? fromX : fromY), point);
    }
    return point;
  }

  /**
   * Appends a number, with a space only where it would run into the last. Says if it has a point.
   */
  private boolean number(StringBuilder out, long value, boolean afterPoint) {
    long whole = Math.abs(value) / scale;
    long fraction = Math.abs(value) % scale;
    boolean afterNumber = out.length() == 0 || Character.isDigit(out.charAt(out.length() - 1));
    if (value < 0) {
      out.append('-');
    } else if (afterNumber && !(afterPoint && whole == 0 && fraction != 0)) {
      out.append(' ');
    }
    if (whole != 0 || fraction == 0) {
      out.append(whole);
    }
    if (fraction != 0) {
      out.append('.');
    }
    for (long place = scale / 10; fraction != 0; place /= 10) {
      out.append((char) ('0' + fraction / place));
      fraction %= place;
    }
    return value % scale != 0;
  }

  private long units(double value) {
    return Math.round(value * scale);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
