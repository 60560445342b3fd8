package org.svgrefit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.svgrefit.internal.format.Output;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;

/** A format's output, under the promised interface. */
final class FormatResult implements Result {
  private final Output output;

  FormatResult(Output output) {
    this.output = output;
  }

  @Override
  public Report report() {
    return output.report();
  }

  @Override
  public void writeTo(Path out) throws RefitException {
    output.writeTo(out);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    output.writeTo(out);
  }

  @Override
  public String inputText() {
    return output.inputText();
  }

  @Override
  public String outputText() {
    return output.outputText();
  }
}
