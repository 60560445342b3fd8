package org.svgrefit.report;

import java.util.Optional;
import java.util.OptionalInt;
import org.svgrefit.geometry.Point;

/**
 * One thing that a user should know about an input.
 *
 * @param level how much it matters
 * @param file the input, or the file within a UFO
 * @param line the line, counted from 1; 0 where there is none
 * @param id the shape's id or the glyph's name; empty where there is none
 * @param text what happened, and what to do
 * @param kind the same for messages that differ only in their particulars, such as a name or a
 *     length
 * @param shape the index, among its report's shapes, of the one that it is about
 * @param place the point that it names, in pixels of the root viewport, or for a glyph in font
 *     units
 */
public record Message(
    Level level,
    String file,
    int line,
    String id,
    String text,
    String kind,
    OptionalInt shape,
    Optional<Point> place) {
  /** How much a message matters. */
  public enum Level {
    /** The input could not be done. */
    ERROR,
    /** Something was left alone, or a rule could not be kept. */
    WARNING,
    /** Another option would do more. */
    HINT
  }

  /** A message about no shape or place, whose text is its kind. */
  public Message(Level level, String file, int line, String id, String text) {
    this(level, file, line, id, text, text, OptionalInt.empty(), Optional.empty());
  }

  /** A warning whose file is not known yet; {@link #in} adds that. Its text is its kind. */
  public static Message warning(String text) {
    return warning(text, text);
  }

  /** A warning whose file is not known yet, and whose text has particulars. */
  public static Message warning(String kind, String text) {
    return new Message(Level.WARNING, "", 0, "", kind).withText(text);
  }

  /** A copy for this file, line and id. */
  public Message in(String file, int line, String id) {
    return new Message(level, file, line, id, text, kind, shape, place);
  }

  /** A copy that is about the shape at this index of its report. */
  public Message about(int index) {
    return new Message(level, file, line, id, text, kind, OptionalInt.of(index), place);
  }

  /** A copy that names this point. */
  public Message at(Point point) {
    return new Message(level, file, line, id, text, kind, shape, Optional.of(point));
  }

  /** A copy of the same kind, in other words. */
  public Message withText(String words) {
    return new Message(level, file, line, id, words, kind, shape, place);
  }

  /** The message as one line, {@code file:line: id: text}, with no control characters. */
  @Override
  public String toString() {
    String origin = file + (line > 0 ? ":" + line : "") + ": " + (id.isEmpty() ? "" : id + ": ");
    return (origin + text).replaceAll("\\p{Cc}", " ");
  }
}
