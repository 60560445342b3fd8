package org.svgrefit.internal.format.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.svgrefit.report.RefitException;

/**
 * Writes beside the target under a temporary name, then renames. What is left over is removed after
 * a failure, and also when the process is told to stop.
 */
public final class Staging implements AutoCloseable {
  /** Linux gives up on a chain of symbolic links after as many. */
  static final int MOST_LINKS = 40;

  private final List<Path> temporaries = new ArrayList<>();
  private final Thread hook = new Thread(this::abandon);
  private boolean abandoned;

  private Staging() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Writes files. None is replaced until all are ready, and none that has these bytes already. */
  public static void write(Map<Path, byte[]> files) throws RefitException {
    write(List.of(), files);
  }

  /** The same for a font's own files, none of which is replaced if one is read-only. */
  public static void rewrite(Map<Path, byte[]> files) throws RefitException {
    for (Path file : files.keySet()) {
      if (!Files.isWritable(file)) {
        throw new RefitException(file.toString(), 0, "cannot be written: it is read-only");
      }
    }
    write(files);
  }

  /** Whether an output is the input itself. */
  public static boolean isSame(Path out, Path in) throws RefitException {
    try {
      return Files.exists(out) && Files.isSameFile(out, in);
    } catch (IOException e) {
      throw RefitException.of(out.toString(), "written", e);
    }
  }

  /**
   * Writes files as {@link #write(Map)} does, and copies folders. A failure leaves all the old
   * folders in their places.
   */
  public static void write(List<FolderCopy> folders, Map<Path, byte[]> files)
      throws RefitException {
    Path current = Path.of("");
    try (Staging staging = new Staging()) {
      Map<Path, Path> swaps = new LinkedHashMap<>();
      for (FolderCopy folder : folders) {
        current = folder.out();
        Path target = followed(current);
        Path copy = staging.stage(folder, target);
        if (!FolderContents.areEqual(copy, target)) {
          swaps.put(copy, target);
        }
      }
      Map<Path, Path> renames = new LinkedHashMap<>();
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        current = file.getKey();
        if (Files.isDirectory(current)) {
          throw new RefitException(current.toString(), 0, "cannot be written: it is a folder");
        }
        Optional<Path> descriptor = OpenStreams.descriptor(current);
        if (descriptor.isPresent()) {
          OpenStreams.write(descriptor.get(), file.getValue());
        } else if (Files.exists(current) && !Files.isRegularFile(current)) {
          Files.write(current, file.getValue());
        } else if (!holds(current, file.getValue())) {
          Path target = followed(current);
          renames.put(staging.stage(target, file.getValue()), target);
        }
      }
      staging.commit(swaps, renames);
    } catch (IOException e) {
      throw RefitException.of(current.toString(), "written", e);
    }
  }

  private static boolean holds(Path file, byte[] bytes) throws IOException {
    return Files.isReadable(file)
        && Files.size(file) == bytes.length
        && Arrays.equals(Files.readAllBytes(file), bytes);
  }

  /** Where a path leads through any symbolic links, whether or not anything is there yet. */
  public static Path followed(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int i = 0; Files.isSymbolicLink(target); i++) {
      if (i == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path existing = target;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    return existing.equals(target)
        ? target.toRealPath()
        : existing
            .toRealPath()
            .resolve(target.subpath(existing.getNameCount(), target.getNameCount()))
            .normalize();
  }

  private Path stage(FolderCopy folder, Path target) throws IOException {
    Path source = folder.folder().toRealPath();
    if (target.startsWith(source) || source.startsWith(target)) {
      throw new RefitException(
          folder.out().toString(),
          0,
          "cannot be written: it and its input lie one inside the other");
    }
    Map<Path, byte[]> byRealPath = new HashMap<>();
    for (Map.Entry<Path, byte[]> file : folder.replaced().entrySet()) {
      byRealPath.put(source.resolve(file.getKey()).toRealPath(), file.getValue());
    }
    try (Stream<Path> entries = Files.walk(source)) {
      Path copy = temporary(target);
      for (Iterator<Path> each = entries.iterator(); each.hasNext(); ) {
        Path entry = each.next();
        Path name = source.relativize(entry);
        // A folder that is replaced keeps its own access, and so guards all within it.
        copy(
            entry.equals(source) && Files.isDirectory(target) ? target : entry,
            copy.resolve(name),
            byRealPath);
      }
      return copy;
    } catch (UncheckedIOException e) {
      throw new IOException(
          e.getCause() == null
              ? e.getMessage()
              : "part of its input cannot be read: " + e.getCause().getMessage(),
          e);
    }
  }

  private synchronized void copy(Path entry, Path to, Map<Path, byte[]> replaced)
      throws IOException {
    checkRunning();
    Access.copy(entry, to);
    if (replaced.containsKey(entry)) {
      Files.write(to, replaced.get(entry));
    }
  }

  /**
   * Puts the folders and then the files in their places. Should that fail, the old folders come
   * back.
   */
  private synchronized void commit(Map<Path, Path> swaps, Map<Path, Path> renames)
      throws IOException {
    checkRunning();
    Deque<List<Path>> moves = new ArrayDeque<>();
    try {
      for (Map.Entry<Path, Path> swap : swaps.entrySet()) {
        Path target = swap.getValue();
        if (Files.exists(target)) {
          moves.push(
              List.of(
                  Files.move(target, temporary(target), StandardCopyOption.ATOMIC_MOVE), target));
        }
        moves.push(
            List.of(
                Files.move(swap.getKey(), target, StandardCopyOption.ATOMIC_MOVE), swap.getKey()));
      }
      rename(renames);
    } catch (IOException e) {
      // An old folder that cannot come back must not be cleared away.
      moves.forEach(move -> temporaries.remove(move.get(0)));
      for (List<Path> move : moves) {
        Files.move(move.get(0), move.get(1), StandardCopyOption.ATOMIC_MOVE);
      }
      throw e;
    }
  }

  private synchronized Path temporary(Path target) throws IOException {
    checkRunning();
    Files.createDirectories(Objects.requireNonNullElse(target.getParent(), target));
    Path temporary =
        target.resolveSibling(
            ".refit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    temporaries.add(temporary);
    return temporary;
  }

  private synchronized Path stage(Path target, byte[] bytes) throws IOException {
    Path temporary = temporary(target);
    if (!Files.exists(target)) {
      return Files.write(temporary, bytes, StandardOpenOption.CREATE_NEW);
    }
    boolean keepsFile = keepsFile(target);
    if (keepsFile) {
      Access.createPrivate(temporary);
    } else {
      Access.copy(target, temporary);
    }
    overwrite(temporary, bytes);
    if (!keepsFile) {
      Access.grant(target, temporary, Set.of());
    }
    return temporary;
  }

  /**
   * Whether a file gets its new bytes where it is, since no other could be given just its access.
   */
  private static boolean keepsFile(Path target) throws IOException {
    return Files.exists(target)
        && Files.isWritable(target)
        && (Access.isPrivileged(target) || !Files.isReadable(target));
  }

  /** What lengthens the file is written first, so that a full disk leaves the old bytes whole. */
  private static void overwrite(Path file, byte[] bytes) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      int common = (int) Math.min(channel.size(), bytes.length);
      try {
        put(channel, ByteBuffer.wrap(bytes, common, bytes.length - common));
      } catch (IOException e) {
        channel.truncate(common);
        throw e;
      }
      put(channel, ByteBuffer.wrap(bytes, 0, common));
      channel.truncate(bytes.length).force(false);
    }
  }

  private static void put(FileChannel channel, ByteBuffer part) throws IOException {
    while (part.hasRemaining()) {
      channel.write(part, part.position());
    }
  }

  private void rename(Map<Path, Path> renames) throws IOException {
    for (Map.Entry<Path, Path> rename : renames.entrySet()) {
      Path staged = rename.getKey();
      if (keepsFile(rename.getValue())) {
        // Should this fail, the staged file is the only whole one, and stays.
        temporaries.remove(staged);
        overwrite(rename.getValue(), Files.readAllBytes(staged));
        Files.delete(staged);
      } else {
        Files.move(staged, rename.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  private void checkRunning() throws IOException {
    if (abandoned) {
      throw new IOException("the process was told to stop");
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    temporaries.forEach(FolderContents::deleteIfPossible);
  }

  @Override
  public void close() {
    abandon();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is stopping, and the hook finds nothing left to do.
    }
  }
}
