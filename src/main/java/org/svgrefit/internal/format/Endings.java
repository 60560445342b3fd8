package org.svgrefit.internal.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Tells files by the ends of their names, in upper or lower case. */
final class Endings {
  private Endings() {}

  static boolean has(Path path, String... endings) {
    return has(path.toString(), endings);
  }

  static boolean has(String name, String... endings) {
    return Arrays.stream(endings).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  /** A name's ending from its last dot, in lower case. */
  static String of(String name) {
    return name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
  }
}
