package org.svgrefit.internal.format.font;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names a glyph that has no name by what it stands for, which a terminal may be unable to show. */
public final class CodePoints {
  private CodePoints() {}

  /** Each as U+XXXX; empty for none. */
  public static String of(IntStream codePoints) {
    return codePoints
        .mapToObj(code -> String.format(Locale.ROOT, "U+%04X", code))
        .collect(Collectors.joining("_"));
  }
}
