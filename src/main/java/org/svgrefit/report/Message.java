package org.svgrefit.report;

/**
 * One thing that a user should know about an input.
 *
 * @param level how much it matters
 * @param file the input, or the file within a UFO
 * @param line the line, counted from 1; 0 where there is none
 * @param id the shape's id or the glyph's name; empty where there is none
 * @param text what happened, and what to do
 */
public record Message(Level level, String file, int line, String id, String text) {
  /** How much a message matters. */
  public enum Level {
    /** The input could not be done. */
    ERROR,
    /** Something was left alone, or a rule could not be kept. */
    WARNING,
    /** Another option would do more. */
    HINT
  }

  /** The message as one line, {@code file:line: id: text}, with no control characters. */
  @Override
  public String toString() {
    String place = file + (line > 0 ? ":" + line : "") + ": " + (id.isEmpty() ? "" : id + ": ");
    return (place + text).replaceAll("\\p{Cc}", " ");
  }
}
