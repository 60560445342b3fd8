package org.svgrefit.internal.format.glyphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.internal.format.xml.Limits;
import org.svgrefit.report.RefitException;

/**
 * Reads the old text form of a property list. The libraries that do so keep no offsets, and
 * splicing needs them.
 */
final class PropertyList {
  /** Fonts nest about ten deep. */
  private static final int DEPTH = 200;

  private static final String PUNCTUATION = "(){}=;,\"<>";

  private final String text;
  private final String file;
  private int at;
  private int line = 1;

  private PropertyList(String text, String file) {
    this.text = text;
    this.file = file;
    at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  static Value parse(String text, String file) throws RefitException {
    PropertyList list = new PropertyList(text, file);
    if (list.peek() != '{') {
      throw list.failure(
          list.at == text.length()
              ? "it is empty"
              : "this is not a Glyphs file: it does not begin with {");
    }
    Value root = list.value(0);
    list.peek();
    if (list.at < text.length()) {
      throw list.failure("there is more after its last }");
    }
    return root;
  }

  private RefitException failure(String cause) {
    return new RefitException(file, line, cause);
  }

  private RefitException unexpected(String wanted) {
    return failure(
        at >= text.length()
            ? "it is cut off"
            : wanted + " should stand where '" + text.charAt(at) + "' does");
  }

  private void advance() {
    line +=
        text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))
            ? 1
            : 0;
    at++;
  }

  /** The next character after white space and comments; a space at the end. */
  private char peek() {
    while (at < text.length()) {
      String end = text.startsWith("/*", at) ? "*/" : text.startsWith("//", at) ? "\n" : "";
      if (end.isEmpty() && text.charAt(at) > ' ') {
        return text.charAt(at);
      }
      int found = end.isEmpty() ? at + 1 : text.indexOf(end, at + 2);
      for (int stop = found < 0 ? text.length() : found + end.length(); at < stop; ) {
        advance();
      }
    }
    return ' ';
  }

  private void expect(char wanted) throws RefitException {
    if (peek() != wanted) {
      throw unexpected("'" + wanted + "'");
    }
    at++;
  }

  private Value value(int depth) throws RefitException {
    if (depth > DEPTH) {
      throw failure(Limits.passed(DEPTH, "nested lists"));
    }
    char first = peek();
    int start = at;
    int startLine = line;
    List<Value> items = first == '(' ? list(depth) : List.of();
    Map<String, Value> entries = first == '{' ? dictionary(depth) : Map.of();
    String string = first == '(' || first == '{' ? "" : string();
    return new Value(start, at, startLine, string, items, entries);
  }

  private List<Value> list(int depth) throws RefitException {
    List<Value> items = new ArrayList<>();
    expect('(');
    while (peek() != ')') {
      items.add(value(depth + 1));
      if (peek() != ')') {
        expect(',');
      }
    }
    at++;
    return List.copyOf(items);
  }

  private Map<String, Value> dictionary(int depth) throws RefitException {
    Map<String, Value> entries = new HashMap<>();
    expect('{');
    while (peek() != '}') {
      String key = string();
      expect('=');
      entries.put(key, value(depth + 1));
      expect(';');
    }
    at++;
    return entries;
  }

  /** A word, a quoted string or a block of data. An escape stays as it is written. */
  private String string() throws RefitException {
    char first = peek();
    int start = at;
    if (first == '"' || first == '<') {
      char last = first == '"' ? '"' : '>';
      for (at++; at < text.length() && text.charAt(at) != last; advance()) {
        if (text.charAt(at) == '\\' && at + 1 < text.length()) {
          advance();
        }
      }
      expect(last);
      return text.substring(start + 1, at - 1);
    }
    while (at < text.length()
        && text.charAt(at) > ' '
        && PUNCTUATION.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw unexpected("a value");
    }
    return text.substring(start, at);
  }
}
