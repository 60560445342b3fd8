package org.svgrefit.internal.format.svg.path;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.report.Tally;

/**
 * A shape's geometry.
 *
 * @param subpaths its subpaths
 * @param digits the most digits after the point in its numbers
 * @param text the path data that they stand in; empty if they stand in none
 * @param fault where the text is broken, after these subpaths; empty if it is not
 */
public record PathData(List<Subpath> subpaths, int digits, String text, String fault) {
  public static final PathData NONE = of(List.of(), 0);

  public static PathData ofPath(String text) {
    return text.strip().equals("none") ? NONE : PathReader.read(text);
  }

  /** Reads the {@code points} of a polyline or a polygon. */
  public static PathData ofPoints(String text, boolean closed) {
    Cursor cursor = new Cursor(text);
    Outline.Builder outline = null;
    String fault = "";
    while (cursor.skipSeparators()) {
      double x = cursor.number();
      double y = cursor.skipSeparators() ? cursor.number() : Double.NaN;
      if (Double.isNaN(x) || Double.isNaN(y)) {
        fault = cursor.describe(cursor.at);
        break;
      }
      outline = outline == null ? Outline.from(new Point(x, y)) : outline.lineTo(new Point(x, y));
    }
    return new PathData(
        outline == null ? List.of() : List.of(Subpath.of(outline, closed, Map.of(), 0, 0)),
        cursor.digits,
        "",
        fault);
  }

  public static PathData of(List<Subpath> subpaths, int digits) {
    return new PathData(subpaths, digits, "", "");
  }

  /**
   * The path data with the changed subpaths written afresh, and the others as they stood. With
   * {@code markers}, each ring closes as it did.
   */
  public String rewritten(List<Optional<Redrawn>> changes, int places, boolean markers) {
    PathWriter writer = new PathWriter(places, markers);
    writer.copy(text, 0, text.isEmpty() ? 0 : subpaths.get(0).start());
    for (int i = 0; i < subpaths.size(); i++) {
      Subpath subpath = subpaths.get(i);
      int end = i + 1 < subpaths.size() ? subpaths.get(i + 1).start() : text.length();
      if (changes.get(i).isPresent() || text.isEmpty()) {
        writer.draw(subpath, changes.get(i).orElseGet(() -> Redrawn.asItIs(subpath.outline())));
        writer.copy(text, text.isEmpty() ? 0 : blankStart(end), text.isEmpty() ? 0 : end);
      } else {
        writer.copy(
            text,
            i > 0 && changes.get(i - 1).isPresent() ? reanchor(subpath, writer) : subpath.start(),
            end);
      }
    }
    return writer.toString();
  }

  private int blankStart(int end) {
    int start = end;
    while (text.charAt(start - 1) <= ' ') {
      start--;
    }
    return start;
  }

  /**
   * The subpath before may end elsewhere now. Mends what depends on that, and returns where the
   * rest begins.
   */
  private int reanchor(Subpath subpath, PathWriter writer) {
    if (subpath.afterMove() == subpath.start()) {
      writer.move(subpath.outline().node(0));
    } else if (text.charAt(subpath.start()) == 'm') {
      writer.moveRelative(subpath.outline().node(0));
      writer.copy(" ", 0, text.startsWith(".", subpath.afterMove()) ? 1 : 0);
    } else {
      return subpath.start();
    }
    return subpath.afterMove();
  }

  /** The number of curves that are no circular arcs, after these changes. */
  public int otherCurves(List<Optional<Redrawn>> changes) {
    return IntStream.range(0, subpaths.size())
        .map(
            i ->
                subpaths
                    .get(i)
                    .otherCurves(
                        changes.get(i).orElseGet(() -> Redrawn.asItIs(subpaths.get(i).outline()))))
        .sum();
  }

  /** The segments as they are written, before and after. */
  public Tally segments(List<Optional<Redrawn>> changes) {
    Tally tally = Tally.ZERO;
    for (int i = 0; i < subpaths.size(); i++) {
      Subpath subpath = subpaths.get(i);
      tally =
          tally.plus(
              new Tally(
                  subpath.segments(),
                  changes.get(i).map(subpath::segments).orElse(subpath.segments())));
    }
    return tally;
  }
}
