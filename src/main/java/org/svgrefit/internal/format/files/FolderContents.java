package org.svgrefit.internal.format.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compares and deletes whole folders. It follows no symbolic link. */
final class FolderContents {
  private FolderContents() {}

  private static List<Path> of(Path folder) throws IOException {
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries.map(folder::relativize).sorted().toList();
    }
  }

  /** Whether the second folder exists, and holds the same names, links and bytes as the first. */
  static boolean areEqual(Path one, Path other) throws IOException {
    List<Path> names = of(one);
    boolean equal = Files.isDirectory(other) && names.equals(of(other));
    for (int i = 0; equal && i < names.size(); i++) {
      Path a = one.resolve(names.get(i));
      Path b = other.resolve(names.get(i));
      if (Files.isSymbolicLink(a) || Files.isSymbolicLink(b)) {
        equal =
            Files.isSymbolicLink(a)
                && Files.isSymbolicLink(b)
                && Files.readSymbolicLink(a).equals(Files.readSymbolicLink(b));
      } else {
        equal =
            Files.isDirectory(a)
                ? Files.isDirectory(b)
                : Files.isRegularFile(a) && Files.isRegularFile(b) && Files.mismatch(a, b) < 0;
      }
    }
    return equal;
  }

  /** Deletes a file or a folder, if it is there and can be deleted. */
  static void deleteIfPossible(Path path) {
    try {
      List<Path> names = Files.exists(path, LinkOption.NOFOLLOW_LINKS) ? of(path) : List.of();
      for (int i = names.size() - 1; i >= 0; i--) {
        Files.delete(path.resolve(names.get(i)));
      }
    } catch (IOException | UncheckedIOException e) {
      // This tidies up after the outcome is settled, and must not hide what that was.
    }
  }
}
