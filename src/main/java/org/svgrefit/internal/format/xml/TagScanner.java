package org.svgrefit.internal.format.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Finds the start tags of a well-formed document in its text, in order. On other text it just ends.
 */
final class TagScanner {
  private final String text;
  private int at;
  private int line = 1;

  /** The offset up to which lines have been counted. */
  private int counted;

  private TagScanner(String text) {
    this.text = text;
  }

  static List<Tag> scan(String text) {
    return new TagScanner(text).all();
  }

  private List<Tag> all() {
    List<Tag> tags = new ArrayList<>();
    Deque<Tag> open = new ArrayDeque<>();
    for (at = text.indexOf('<'); at >= 0 && at < text.length(); at = text.indexOf('<', at)) {
      if (text.startsWith("<!--", at)) {
        skipPast("-->", 4);
      } else if (text.startsWith("<![CDATA[", at)) {
        skipPast("]]>", 9);
      } else if (text.startsWith("<?", at)) {
        skipPast("?>", 2);
      } else if (text.startsWith("<!", at)) {
        // A DOCTYPE ends for us at its "[": the declarations within are then skipped one by one.
        skipQuotedUpTo(">[");
      } else if (text.startsWith("</", at)) {
        int endTag = at;
        skipPast(">", 2);
        Tag closed = open.poll();
        if (closed != null) {
          closed.endTag = endTag;
          closed.end = at;
        }
      } else {
        Tag tag = startTag();
        tags.add(tag);
        if (text.charAt(at - 2) != '/') {
          open.push(tag);
        }
      }
    }
    return tags;
  }

  private Tag startTag() {
    for (; counted < at; counted++) {
      char c = text.charAt(counted);
      line += c == '\n' || (c == '\r' && text.charAt(counted + 1) != '\n') ? 1 : 0;
    }
    int start = at++;
    while (at < text.length()
        && text.charAt(at) > ' '
        && text.charAt(at) != '/'
        && text.charAt(at) != '>') {
      at++;
    }
    Tag tag = new Tag(start, at, line);
    tag.attributesEnd = Math.max(tag.nameEnd, skipQuotedUpTo(">"));
    at = Math.max(at, start + 2);
    tag.end = at;
    return tag;
  }

  private void skipPast(String end, int offset) {
    int found = text.indexOf(end, at + offset);
    at = found < 0 ? text.length() : found + end.length();
  }

  /**
   * Moves past the first of these characters outside quotes. Returns the end of the last quotes.
   */
  private int skipQuotedUpTo(String stops) {
    int quoted = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '"' || c == '\'') {
        skipPast(String.valueOf(c), 1);
        quoted = at;
      } else if (stops.indexOf(text.charAt(at++)) >= 0) {
        break;
      }
    }
    return quoted;
  }
}
