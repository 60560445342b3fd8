package org.svgrefit.internal.format;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.files.Staging;

/** Finds the inputs in a folder. It follows no link to another folder. */
public final class Search {
  private Search() {}

  /**
   * The drawings, as sorted paths relative to the folder, but none in the output folder. What
   * cannot be read is listed too, so that it fails as an input does.
   */
  public static List<Path> in(Path folder, @Nullable Path output) throws IOException {
    return in(folder, output, path -> Formats.isSought(path) && !Files.isDirectory(path));
  }

  /** The first picture or font in a folder, relative to it. A search takes none of those. */
  public static Optional<Path> passedOver(Path folder, @Nullable Path output) throws IOException {
    return in(folder, output, Formats::mustBeNamed).stream().findFirst();
  }

  private static List<Path> in(Path folder, @Nullable Path output, Predicate<Path> wanted)
      throws IOException {
    Path root = folder.toRealPath();
    Path excluded = output == null ? null : Staging.followed(output);
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            if (inner.equals(root) || !(inner.equals(excluded) || Formats.isBundle(inner))) {
              return FileVisitResult.CONTINUE;
            }

            if (wanted.test(inner)) {
              found.add(inner);
            }
            return FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther() && wanted.test(file)) {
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
