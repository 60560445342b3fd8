package org.svgrefit.internal.advice;

import java.io.IOException;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;

/** Puts into words whatever goes wrong in one file, so that the others can still be done. */
public final class Failures {
  private Failures() {}

  /** Whether it is a fault in refit, whose stack trace would help to mend it. */
  public static boolean isOurs(Throwable failure) {
    return !(failure instanceof IOException || failure instanceof OutOfMemoryError);
  }

  /** The error for a file. {@code moreMemory} shows how to give Java more. */
  public static Message message(String file, Throwable failure, String moreMemory) {
    if (failure instanceof IOException cause) {
      return RefitException.of(file, "refitted", cause).toMessage();
    }
    String text =
        isOurs(failure)
            ? "a fault in refit itself, so nothing was written; please report it with this file: "
                + failure
            : "out of memory; give Java more, as in " + moreMemory;
    return new Message(Message.Level.ERROR, file, 0, "", text);
  }
}
