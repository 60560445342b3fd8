package org.svgrefit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;

/** A finished refit in memory, which nothing has been written of yet. */
public interface Result {
  /** What was done. */
  Report report();

  /** Where the report's shapes are to be seen, for a program that shows them. */
  Arrangement arrangement();

  /**
   * Writes the result, making folders as needed: a failure leaves what was there. It writes through
   * a symbolic link or into an open stream, keeps who has access, and does not touch a file that
   * already has these bytes. A new ending of {@code .svgz} or {@code .svg} zips or unzips it. A UFO
   * replaces only another UFO.
   */
  void writeTo(Path out) throws RefitException;

  /**
   * Writes the result to a stream, which is left open. A UFO cannot be, and throws {@link
   * RefitException}.
   */
  void writeTo(OutputStream out) throws IOException;

  /**
   * The input's text, unzipped and decoded; empty for a picture, a compiled font, and several
   * files.
   */
  default String inputText() {
    return "";
  }

  /** The input's pixels as a PNG file, if it is a picture. */
  default Optional<byte[]> inputPixels() {
    return Optional.empty();
  }

  /**
   * The result's text, before it is encoded or zipped; empty for a compiled font, and for several
   * files.
   */
  default String outputText() {
    return "";
  }
}
