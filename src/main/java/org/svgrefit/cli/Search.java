package org.svgrefit.cli;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.svgrefit.files.Staging;
import org.svgrefit.ufo.Ufo;

/** Finds the drawings in a folder. */
final class Search {
  private Search() {}

  /** Whether a folder is a font source, to be taken whole and never searched. */
  static boolean isFont(Path path) {
    return Ufo.isUfo(path) || hasEnding(path, ".ufo") || hasEnding(path, ".glyphspackage");
  }

  private static boolean hasEnding(Path path, String ending) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /**
   * The {@code .svg} and {@code .svgz} files, sorted, but none in the output folder or in a font. A
   * folder that cannot be read is listed too, so that it fails as an input does.
   */
  static List<Path> drawings(Path folder, @Nullable Path output) throws IOException {
    Path root = folder.toRealPath();
    Path excluded = output == null ? null : Staging.followed(output);
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return !inner.equals(root) && (inner.equals(excluded) || isFont(inner))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if ((hasEnding(file, ".svg") || hasEnding(file, ".svgz"))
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
    return found.stream().sorted().map(file -> folder.resolve(root.relativize(file))).toList();
  }
}
