package org.svgrefit.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;
import org.codehaus.plexus.util.MatchPatterns;
import org.codehaus.plexus.util.SelectorUtils;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.Formats;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.report.RefitException;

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
    List<Path> matched =
        Stream.concat(
                Arrays.stream(scanner.getIncludedFiles()).map(Path::of),
                Arrays.stream(scanner.getIncludedDirectories())
                    .map(Path::of)
                    .filter(path -> Formats.isBundle(root.resolve(path))))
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
    List<Path> chosen =
        matched.stream()
            .filter(path -> Formats.isSought(path) || isWanted(root, path, included))
            .toList();
    for (Path path : chosen.isEmpty() ? matched : List.<Path>of()) {
      if (Formats.mustBeNamed(root.resolve(path))) {
        throw new RefitException(
            folder.toString(),
            0,
            "it holds no SVG file; pictures and fonts must be named, as in <include>"
                + Formats.patternFor(path)
                + "</include>");
      }
    }
    return chosen;
  }

  /**
   * Whether a file other than a drawing is taken: if an include names it or its ending, or else if
   * it is a font source. So a whole folder's notes, pictures and compiled fonts are passed over.
   */
  private static boolean isWanted(Path root, Path path, String[] includes) {
    String name = path.toString();
    boolean ours = Formats.isOurs(root.resolve(path));
    for (String include : includes) {
      String pattern =
          include.strip().replace('/', File.separatorChar).replace('\\', File.separatorChar);
      boolean regex = include.strip().startsWith(SelectorUtils.REGEX_HANDLER_PREFIX);
      boolean anyEnding = !regex && include.strip().matches(".*[*/\\\\]");
      if (pattern.equals(name)
          || (!anyEnding
              && MatchPatterns.from(regex ? include.strip() : pattern).matches(name, true)
              && (Formats.isPicture(root.resolve(path)) || Formats.isFont(root.resolve(path))))) {
        return true;
      }
    }
    return ours && includes.length > 0;
  }

  /** Maven gives null for an empty element. */
  private static String[] patterns(List<String> given) {
    return given.stream()
        .filter(Objects::nonNull)
        .filter(pattern -> !pattern.isBlank())
        .toArray(String[]::new);
  }
}
