package org.svgrefit.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input and where it goes.
 *
 * @param input the file or UFO; null for standard input
 * @param output where to write; null for standard output, or for nowhere with {@code --check}
 * @param relatives further designspaces that share its masters, and are fitted and written with it
 */
record Job(@Nullable Path input, @Nullable Path output, List<Path> relatives) {
  Job(@Nullable Path input, @Nullable Path output) {
    this(input, output, List.of());
  }

  List<@Nullable Path> paths() {
    return Arrays.asList(input, output);
  }

  String name() {
    return input == null ? "<stdin>" : input.toString();
  }

  /** A measure of the work, for the progress bar and for starting with the largest. */
  long size() {
    return input == null ? 1 : Math.max(1, input.toFile().length());
  }
}
