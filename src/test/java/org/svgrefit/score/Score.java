package org.svgrefit.score;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Measures how much of the originals comes back from each form. */
public final class Score {
  private Score() {}

  /** Prints the table for the half that may be tuned on. */
  public static void main(String[] arguments) throws IOException {
    System.out.println(table(of(Originals.Half.TUNING)));
  }

  /** The rows for one half of each set, by labels such as "icons, flattened". */
  static Map<String, Recovery> of(Originals.Half half) throws IOException {
    Map<String, Recovery> rows = new LinkedHashMap<>();
    for (Originals set : Originals.values()) {
      for (Original original : set.half(half)) {
        Features drawn = new Features(original.outlines());
        Features staircase = new Features(Form.staircase(original).outlines());
        for (Form form : Form.values()) {
          rows.computeIfAbsent(
                  (set + ", " + form).toLowerCase(Locale.ROOT), unused -> new Recovery())
              .add(
                  drawn,
                  staircase,
                  new Features(new Rendering(form.refitted(original)).outlines()));
        }
      }
    }
    return rows;
  }

  static String table(Map<String, Recovery> rows) {
    return Recovery.HEADER
        + rows.entrySet().stream()
            .map(row -> "\n" + row.getValue().row(row.getKey()))
            .collect(Collectors.joining());
  }
}
