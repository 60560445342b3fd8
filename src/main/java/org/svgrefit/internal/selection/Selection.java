package org.svgrefit.internal.selection;

import java.util.Arrays;

/** What a selector picks, given its text. */
public final class Selection {
  private Selection() {}

  /** Whether it picks the element with this local name, id and {@code class} attribute. */
  public static boolean picksElement(String selector, String name, String id, String classes) {
    return switch (selector.charAt(0)) {
      case '#' -> id.equals(selector.substring(1));
      case '.' ->
          !classes.isEmpty()
              && Arrays.asList(classes.split("\\s+")).contains(selector.substring(1));
      default -> name.equals(selector);
    };
  }

  /** Whether it picks the glyph of this name. */
  public static boolean picksGlyph(String selector, String name) {
    return selector.equals(name);
  }
}
