package org.svgrefit.options;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.selection.Selection;

/**
 * Picks elements, with their descendants, by {@code #id}, {@code .class} or name; or glyphs by
 * name.
 */
public final class Selector {
  private static final Pattern FORM =
      Pattern.compile("((?:" + Selection.ESCAPE + "|[^\\s,>\\[])++)\\s*+", Pattern.DOTALL);

  private final String text;

  private Selector(String text) {
    this.text = text;
  }

  /**
   * Reads one selector. Combinators and lists are not selectors here, so a space or a comma in a
   * name is escaped as in CSS: {@code #Vector\ 1}.
   */
  public static Selector parse(String text) {
    Matcher form = FORM.matcher(text.stripLeading());
    if (!form.matches() || form.group(1).equals("#")) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not a selector; write one #id, .class, element name or glyph name, with \\ before a space or a comma in it");
    }
    return new Selector(form.group(1));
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
