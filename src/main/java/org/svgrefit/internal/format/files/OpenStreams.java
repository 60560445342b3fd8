package org.svgrefit.internal.format.files;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Paths such as {@code /dev/stdout} and {@code /dev/fd/3}, which name a stream that is open
 * already.
 */
final class OpenStreams {
  private static final Pattern DESCRIPTORS =
      Pattern.compile("/dev/fd|/proc/\\d+(?:/task/\\d+)?/fd");

  private OpenStreams() {}

  /**
   * The entry for a descriptor that a path leads through, if it does. It may lead on to a file,
   * which is not ours to replace.
   */
  static Optional<Path> descriptor(Path path) throws IOException {
    Path link = path.toAbsolutePath();
    for (int i = 0; i < Staging.MOST_LINKS && Files.exists(link); i++) {
      Path folder = link.getParent();
      if (folder != null && DESCRIPTORS.matcher(folder.toRealPath().toString()).matches()) {
        return Optional.of(folder.toRealPath().resolve(link.getFileName()));
      }
      if (!Files.isSymbolicLink(link)) {
        break;
      }
      link = link.resolveSibling(Files.readSymbolicLink(link));
    }
    return Optional.empty();
  }

  /**
   * Writes after what the stream has been given. Our own output and error are written through, so
   * that their place moves on.
   */
  static void write(Path descriptor, byte[] bytes) throws IOException {
    boolean ours =
        descriptor.startsWith("/dev/fd")
            || descriptor.startsWith("/proc/" + ProcessHandle.current().pid());
    if (ours && (descriptor.endsWith("1") || descriptor.endsWith("2"))) {
      (descriptor.endsWith("1") ? System.out : System.err).flush();
      new FileOutputStream(descriptor.endsWith("1") ? FileDescriptor.out : FileDescriptor.err)
          .write(bytes);
    } else {
      Files.write(descriptor, bytes, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
    }
  }
}
