package org.svgrefit.internal.format.files;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.ufo.Ufo;

/** Finds the inputs in a folder. It follows no link to another folder. */
public final class Search {
  private Search() {}

  /** Whether a folder is a font source, to be taken whole and never searched. */
  public static boolean isFont(Path path) {
    return Ufo.isUfo(path)
        || hasEnding(path.toString(), ".ufo")
        || hasEnding(path.toString(), ".glyphspackage");
  }

  /** Whether a path is named {@code .svg} or {@code .svgz}. */
  public static boolean isDrawing(Path path) {
    return hasEnding(path.toString(), ".svg") || hasEnding(path.toString(), ".svgz");
  }

  /** Whether a name has this ending, in upper or lower case. */
  public static boolean hasEnding(String name, String ending) {
    return name.toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /**
   * The wanted files and fonts, as sorted paths relative to the folder, but none in the output
   * folder. What cannot be read is listed too, so that it fails as an input does.
   */
  public static List<Path> in(Path folder, @Nullable Path output, Predicate<Path> wanted)
      throws IOException {
    Path root = folder.toRealPath();
    Path excluded = output == null ? null : Staging.followed(output);
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            if (inner.equals(root) || !(inner.equals(excluded) || isFont(inner))) {
              return FileVisitResult.CONTINUE;
            }
            if (!inner.equals(excluded) && wanted.test(root.relativize(inner))) {
              found.add(inner);
            }
            return FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (wanted.test(root.relativize(file))
                && !attributes.isOther()
                && !Files.isDirectory(file)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            found.add(file);
            return FileVisitResult.CONTINUE;
          }
        });
    return found.stream().map(root::relativize).sorted().toList();
  }
}
