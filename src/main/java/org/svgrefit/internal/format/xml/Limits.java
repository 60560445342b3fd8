package org.svgrefit.internal.format.xml;

import java.util.Locale;

/** The limits on input, all far above any real drawing. The manual lists them. */
public final class Limits {
  /** The most bytes in a file, also once it is unzipped. */
  public static final int BYTES = 128 << 20;

  /** The deepest that elements may nest. */
  public static final int DEPTH = 2_000;

  /** The most attributes of one element. */
  static final int ATTRIBUTES = 10_000;

  /** The most characters in a name. */
  static final int NAME = 10_000;

  /**
   * The most entities that may be declared. The parser's time grows with the square of a chain of
   * them.
   */
  public static final int ENTITIES = 10_000;

  /** The most references to entities that are expanded. */
  public static final int ENTITY_REFERENCES = 500_000;

  /** The most characters that entities may expand to, in all. */
  public static final int ENTITY_CHARACTERS = 16_000_000;

  /** The most elements that entities may give rise to, in all. */
  public static final int ENTITY_ELEMENTS = 100_000;

  /** The most elements that references such as {@code <use>} may draw, in all. */
  public static final int INSTANCES = 3_000_000;

  /** The most points that the glyphs of a compiled font may draw, in all. */
  public static final int FONT_POINTS = 16_000_000;

  /** The deepest that the components of its glyphs may nest. */
  public static final int COMPONENT_DEPTH = 32;

  /** The most bytes that its charstrings may run through, with each call of a subroutine. */
  public static final int CHARSTRING_BYTES = 100_000_000;

  private Limits() {}

  /** The words for input that has more of something than its limit. */
  public static String passed(int limit, String what) {
    return String.format(Locale.ROOT, "it passes the limit of %,d %s", limit, what);
  }
}
