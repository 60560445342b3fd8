package org.svgrefit.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.Formats;
import org.svgrefit.internal.format.files.Staging;

/** Chooses the files of a source folder with Maven's own scanner, as its resources plugin does. */
final class Sources {
  private Sources() {}

  /**
   * The chosen files and fonts, as sorted paths relative to the folder, but none in the output
   * folder.
   */
  static List<Path> in(
      Path folder, @Nullable Path output, List<String> includes, List<String> excludes)
      throws IOException {
    String[] included = patterns(includes);
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(folder.toFile());
    scanner.setIncludes(included.length == 0 ? new String[] {"**"} : included);
    scanner.setExcludes(patterns(excludes));
    scanner.addDefaultExcludes();
    scanner.scan();
    Path root = folder.toRealPath();
    Path written = output == null ? root : Staging.followed(output);
    return Stream.concat(
            Arrays.stream(scanner.getIncludedFiles()).map(Path::of),
            Arrays.stream(scanner.getIncludedDirectories())
                .map(Path::of)
                .filter(path -> Formats.isBundle(root.resolve(path))))
        .filter(path -> included.length > 0 || Formats.isSought(path))
        .filter(
            path ->
                !(written.startsWith(root)
                    && !written.equals(root)
                    && root.resolve(path).startsWith(written)))
        .filter(
            path ->
                IntStream.range(1, path.getNameCount())
                    .noneMatch(count -> Formats.isBundle(root.resolve(path.subpath(0, count)))))
        .sorted()
        .toList();
  }

  /** Maven gives null for an empty element. */
  private static String[] patterns(List<String> given) {
    return given.stream()
        .filter(Objects::nonNull)
        .filter(pattern -> !pattern.isBlank())
        .toArray(String[]::new);
  }
}
