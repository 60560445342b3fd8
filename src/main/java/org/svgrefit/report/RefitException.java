package org.svgrefit.report;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/**
 * An input that could not be read or refitted, or an output that could not be written. Nothing is
 * lost.
 */
public final class RefitException extends IOException {
  private static final long serialVersionUID = 1;

  /** The file. */
  private final String file;

  /** The line, or 0. */
  private final int line;

  /** The cause, in words. */
  private final String reason;

  /** A failure in a file, at a line counted from 1, or at none for 0. */
  public RefitException(String file, int line, String reason) {
    super(new Message(Message.Level.ERROR, file, line, "", reason).toString());
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  /** A failure of the file system in plain words; {@code doing} is such as "read". */
  public static RefitException of(String file, String doing, IOException cause) {
    if (cause instanceof RefitException known) {
      return known;
    }
    RefitException failure =
        new RefitException(file, 0, "cannot be " + doing + ": " + describe(cause));
    failure.initCause(cause);
    return failure;
  }

  private static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
      return cause.getMessage() + " is not a folder";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }

  /** The file, the line and the cause. */
  public Message toMessage() {
    return new Message(Message.Level.ERROR, file, line, "", reason);
  }
}
