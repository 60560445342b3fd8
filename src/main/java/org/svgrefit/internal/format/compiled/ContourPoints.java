package org.svgrefit.internal.format.compiled;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.svgrefit.internal.format.xml.Limits;
import org.svgrefit.report.RefitException;

/**
 * Finds where the layout tables name a point of a contour by its number, which new outlines make
 * stale.
 */
final class ContourPoints {
  /**
   * The format of an anchor or a caret that names a point. An anchor also has coordinates, as in
   * the plain format.
   */
  private static final int BY_POINT = 2;

  private static final int PLAIN = 1;

  /** The types of GPOS lookup that have anchors, and the one that only points to another. */
  private static final int CURSIVE = 3;

  private static final int MARK_TO_BASE = 4;
  private static final int MARK_TO_LIGATURE = 5;
  private static final int MARK_TO_MARK = 6;
  private static final int EXTENSION = 9;

  private final ByteBuffer table;
  private final Budget visits;
  private final Set<Integer> anchors = new HashSet<>();

  private ContourPoints(ByteBuffer table, String file) {
    this.table = table;
    visits = new Budget(file, Limits.FONT_POINTS, "anchors, carets and lookups");
  }

  /**
   * Makes each anchor of a GPOS table that names a point a plain one, at its coordinates. Returns
   * their number.
   */
  static int detachAnchors(ByteBuffer gpos, String file) throws RefitException {
    ContourPoints points = new ContourPoints(gpos, file);
    for (int list : points.offsets(0, 8, 1, 2)) {
      for (int lookup : points.listAt(list)) {
        for (int subtable : points.offsets(lookup, lookup + 6, gpos.getChar(lookup + 4), 2)) {
          boolean extended = gpos.getChar(lookup) == EXTENSION;
          points.findAnchors(
              gpos.getChar(extended ? subtable + 2 : lookup),
              extended ? subtable + gpos.getInt(subtable + 4) : subtable);
        }
      }
    }
    points.anchors.forEach(anchor -> gpos.putChar(anchor, (char) PLAIN));
    return points.anchors.size();
  }

  private void findAnchors(int type, int subtable) throws RefitException {
    if (type == CURSIVE) {
      note(offsets(subtable, subtable + 6, 2L * table.getChar(subtable + 4), 2));
    } else if (type >= MARK_TO_BASE && type <= MARK_TO_MARK) {
      for (int marks : offsets(subtable, subtable + 8, 1, 2)) {
        note(offsets(marks, marks + 4, table.getChar(marks), 4));
      }
      for (int bases : offsets(subtable, subtable + 10, 1, 2)) {
        for (int rows : type == MARK_TO_LIGATURE ? listAt(bases) : List.of(bases)) {
          note(
              offsets(rows, rows + 2, (long) table.getChar(rows) * table.getChar(subtable + 6), 2));
        }
      }
    }
  }

  private void note(List<Integer> found) {
    found.stream().filter(anchor -> table.getChar(anchor) == BY_POINT).forEach(anchors::add);
  }

  /**
   * Whether a GDEF table has attachment points, or a caret that names a point. Those have no
   * coordinates to fall back on.
   */
  static boolean areIn(ByteBuffer gdef, String file) throws RefitException {
    ContourPoints points = new ContourPoints(gdef, file);
    for (int carets : points.offsets(0, 8, 1, 2)) {
      for (int ligature : points.offsets(carets, carets + 4, gdef.getChar(carets + 2), 2)) {
        points.note(points.listAt(ligature));
      }
    }
    return !points.anchors.isEmpty()
        || points.offsets(0, 6, 1, 2).stream().anyMatch(list -> gdef.getChar(list + 2) > 0);
  }

  /** What a count and so many offsets point to. */
  private List<Integer> listAt(int start) throws RefitException {
    return offsets(start, start + 2, table.getChar(start), 2);
  }

  /** What some offsets from {@code base} point to, but for those that are null. */
  private List<Integer> offsets(int base, int first, long count, int stride) throws RefitException {
    visits.spend(count);
    return IntStream.range(0, (int) count)
        .map(i -> table.getChar(first + i * stride))
        .filter(offset -> offset != 0)
        .mapToObj(offset -> base + offset)
        .toList();
  }
}
