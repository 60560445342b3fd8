package org.svgrefit.internal.format.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the ids that URLs name. Whatever stands before the {@code #} may be this very file, under
 * its present name or its next, and is taken to be.
 */
final class References {
  private static final Pattern URL =
      Pattern.compile("(?i)url\\(\\s*+(?:\"([^\"]*+)|'([^']*+)|([^)]*+))");
  private static final Pattern XPOINTER = Pattern.compile("xpointer\\(id\\(['\"](.*)['\"]\\)\\)");

  private References() {}

  /** The id that a URL names; empty if it names none. */
  static String id(String url) {
    int hash = url.indexOf('#');
    if (hash < 0 || url.strip().startsWith("data:")) {
      return "";
    }
    String fragment = decoded(url.substring(hash + 1).strip());
    Matcher pointer = XPOINTER.matcher(fragment);
    return pointer.matches() ? pointer.group(1) : fragment;
  }

  /** The ids that each {@code url(...)} in a property's value names. */
  static List<String> in(String value) {
    return value.indexOf('(') < 0
        ? List.of()
        : URL.matcher(value)
            .results()
            .map(url -> id(url.group(url.group(1) != null ? 1 : url.group(2) != null ? 2 : 3)))
            .toList();
  }

  private static String decoded(String text) {
    try {
      return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return text;
    }
  }
}
