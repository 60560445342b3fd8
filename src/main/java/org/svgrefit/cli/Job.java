package org.svgrefit.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.Formats;

/**
 * One input and where it goes.
 *
 * @param input the file or UFO; null for standard input
 * @param output where to write; null for standard output, or for nowhere with {@code --check}
 * @param relatives further designspaces that share its masters, and are fitted and written with it
 * @param joint whether it is one of the UFOs that are fitted together
 */
record Job(@Nullable Path input, @Nullable Path output, List<Path> relatives, boolean joint) {
  Job(@Nullable Path input, @Nullable Path output) {
    this(input, output, List.of(), false);
  }

  List<@Nullable Path> paths() {
    return Arrays.asList(input, output);
  }

  String name() {
    return input == null ? "<stdin>" : input.toString();
  }

  boolean isFont() {
    return input != null && Formats.isFont(input);
  }

  /** A measure of the work, for the progress bar and for starting with the largest. */
  long size() {
    return input == null ? 1 : Math.max(1, input.toFile().length());
  }
}
