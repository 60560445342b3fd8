package org.svgrefit.internal.format.ufo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.svgrefit.internal.format.xml.Gzip;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;

/** A font source that is a folder. Nothing outside it is read on its say. */
public final class Bundle {
  private Bundle() {}

  /** The bytes of a file within a folder. A link that leads outside the folder is refused. */
  public static byte[] read(Path folder, Path file) throws RefitException {
    String name = folder.resolve(file).toString();
    try {
      Path real = folder.resolve(file).toRealPath();
      if (!real.startsWith(folder.toRealPath()) || !Files.isRegularFile(real)) {
        throw new RefitException(name, 0, "it is not a file inside the font, so it is not read");
      }
      return Gzip.read(real, name);
    } catch (IOException e) {
      throw RefitException.of(name, "read", e);
    }
  }

  /** The warning for a glyph's file that could not be read. It stays, in these places. */
  public static Message warning(RefitException failure, String glyph, String where) {
    Message cause = failure.toMessage();
    // A failure of the file system has a cause, and its text has no subject.
    String text = (failure.getCause() == null ? "" : "its file ") + cause.text();
    return Message.warning("unreadable glyph", "left as it is" + where + ", because " + text)
        .in(cause.file(), cause.line(), glyph);
  }
}
