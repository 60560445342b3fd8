package org.svgrefit.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.svgrefit.internal.advice.Arrangement;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;

/** An input's refit, in memory. It keeps the promises of {@code org.svgrefit.Result}. */
public interface Output {
  /** What was done. */
  Report report();

  /** Where the report's shapes are to be seen. */
  Arrangement arrangement();

  /** Writes it so that a failure leaves what was there. */
  void writeTo(Path out) throws RefitException;

  /** Writes it to a stream, if it is one file. */
  void writeTo(OutputStream out) throws IOException;

  /** The input's text, if it is one file. */
  default String inputText() {
    return "";
  }

  /** The input's pixels as a PNG file, if it is a picture. */
  default Optional<byte[]> inputPixels() {
    return Optional.empty();
  }

  /** The result's text, if it is one file. */
  default String outputText() {
    return "";
  }
}
