package org.svgrefit.options;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Picks elements, with their descendants, by {@code #id}, {@code .class} or name; or glyphs by
 * name.
 */
public final class Selector {
  private final String text;

  private Selector(String text) {
    this.text = text;
  }

  /** Reads one selector. It has no spaces: combinators and lists are not selectors here. */
  public static Selector parse(String text) {
    String plain = text.strip();
    if (!plain.matches("[^\\s,>\\[]++") || plain.equals("#")) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a selector; write one #id, .class, element name or glyph name");
    }
    return new Selector(plain);
  }

  /** Whether it picks the element with this local name, id and {@code class} attribute. */
  public boolean picksElement(String name, String id, String classes) {
    return switch (text.charAt(0)) {
      case '#' -> id.equals(text.substring(1));
      case '.' ->
          !classes.isEmpty() && Arrays.asList(classes.split("\\s+")).contains(text.substring(1));
      default -> name.equals(text);
    };
  }

  /** Whether it picks the glyph of this name. */
  public boolean picksGlyph(String name) {
    return text.equals(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selector that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The selector as {@link #parse} reads it. */
  @Override
  public String toString() {
    return text;
  }
}
