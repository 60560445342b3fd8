package org.svgrefit.internal.format.xml;

import org.jspecify.annotations.Nullable;

/** Where one element stands in the text. Offsets count characters. */
final class Tag {
  /** Where one attribute stands: its name's start, and its value between the quotes. */
  record Slot(int name, int start, int end) {}

  /** The offset of the {@code <}. */
  final int start;

  final int nameEnd;
  final int line;

  /** The offset of the {@code <} of the end tag, or −1 if the start tag closes itself. */
  int endTag = -1;

  /** The offset just after the element. */
  int end;

  /** The offset just after the last attribute. */
  int attributesEnd;

  Tag(int start, int nameEnd, int line) {
    this.start = start;
    this.nameEnd = nameEnd;
    this.line = line;
  }

  /** Finds an attribute by its written name, in a tag that is known to be well-formed. */
  @Nullable Slot slot(String text, String name) {
    for (int at = nameEnd; at < attributesEnd; ) {
      while (text.charAt(at) <= ' ') {
        at++;
      }
      int quote = text.indexOf('=', at) + 1;
      while (text.charAt(quote) <= ' ') {
        quote++;
      }
      int close = text.indexOf(text.charAt(quote), quote + 1);
      if (text.startsWith(name, at)
          && (text.charAt(at + name.length()) == '=' || text.charAt(at + name.length()) <= ' ')) {
        return new Slot(at, quote + 1, close);
      }
      at = close + 1;
    }
    return null;
  }
}
