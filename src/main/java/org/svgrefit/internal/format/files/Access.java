package org.svgrefit.internal.format.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Who may use a file. On Linux, Java can copy an access control list with a file's other extended
 * attributes, but can neither see one nor remove the one that a new file inherits from its folder.
 */
final class Access {
  private static final Map<PosixFilePermission, PosixFilePermission> GROUP_TO_OTHERS =
      Map.of(
          PosixFilePermission.GROUP_READ,
          PosixFilePermission.OTHERS_READ,
          PosixFilePermission.GROUP_WRITE,
          PosixFilePermission.OTHERS_WRITE,
          PosixFilePermission.GROUP_EXECUTE,
          PosixFilePermission.OTHERS_EXECUTE);

  private Access() {}

  private static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /**
   * Whether a file's group may do more than everybody. Those bits are also the most that a list
   * grants, so only then could a new file in its place let somebody else in.
   */
  static boolean isPrivileged(Path file) throws IOException {
    return isPosix(file)
        && !withoutPrivileges(Files.getPosixFilePermissions(file))
            .equals(Files.getPosixFilePermissions(file));
  }

  private static Set<PosixFilePermission> withoutPrivileges(Set<PosixFilePermission> permissions) {
    return permissions.stream()
        .filter(each -> permissions.contains(GROUP_TO_OTHERS.getOrDefault(each, each)))
        .collect(Collectors.toSet());
  }

  /** Makes an empty file that is its owner's alone. */
  static void createPrivate(Path file) throws IOException {
    if (isPosix(file)) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(file);
    }
  }

  /**
   * Copies a file, a link or an empty folder with its permissions, lists and attributes, and lets
   * the owner write to it. Another group than the original's gets no more than everybody.
   */
  static void copy(Path from, Path to) throws IOException {
    Files.copy(from, to, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
    if (!Files.isSymbolicLink(to)) {
      grant(from, to, Set.of(PosixFilePermission.OWNER_WRITE));
      Files.setLastModifiedTime(to, FileTime.from(Instant.now()));
    }
  }

  /** Gives a copy the permissions of its original, and some more. */
  static void grant(Path from, Path to, Set<PosixFilePermission> more) throws IOException {
    AclFileAttributeView list = Files.getFileAttributeView(from, AclFileAttributeView.class);
    if (list != null) {
      Files.getFileAttributeView(to, AclFileAttributeView.class).setAcl(list.getAcl());
    }
    if (isPosix(to)) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      boolean sameGroup =
          Files.readAttributes(to, PosixFileAttributes.class).group().equals(old.group());
      Set<PosixFilePermission> permissions =
          new HashSet<>(sameGroup ? old.permissions() : withoutPrivileges(old.permissions()));
      permissions.addAll(more);
      if (!permissions.equals(Files.getPosixFilePermissions(to))) {
        Files.setPosixFilePermissions(to, permissions);
      }
    }
  }
}
