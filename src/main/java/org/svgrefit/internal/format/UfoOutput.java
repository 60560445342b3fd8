package org.svgrefit.internal.format;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.svgrefit.Result;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;

/** The refit of one UFO. */
record UfoOutput(Path folder, UfoRefit refit, Report report) implements Result {
  UfoOutput(Path folder, UfoRefit refit) {
    this(folder, refit, warned(folder, refit.advised().report()));
  }

  private static Report warned(Path folder, Report report) {
    String[] siblings = folder.toAbsolutePath().resolve("..").normalize().toFile().list();
    if (!report.changed()
        || siblings == null
        || Arrays.stream(siblings).noneMatch(name -> Endings.has(name, ".designspace"))) {
      return report;
    }
    Message warning =
        new Message(
            Message.Level.WARNING,
            folder.toString(),
            0,
            "",
            "a designspace lies beside it; if this is one of its masters, refit the designspace instead, or their points no longer match");
    return new Report(
        report.file(),
        report.bytes(),
        report.shapes(),
        Stream.concat(report.messages().stream(), Stream.of(warning)).toList(),
        report.page());
  }

  @Override
  public Arrangement arrangement() {
    return refit.advised().arrangement();
  }

  @Override
  public void writeTo(Path out) throws RefitException {
    if (Staging.isSame(out, folder)) {
      refit.writeInPlace();
    } else {
      Staging.write(refit.copies(unused -> out), refit.includes().beside(out));
    }
  }

  @Override
  public void writeTo(OutputStream out) throws RefitException {
    throw new RefitException(
        folder.toString(),
        0,
        "a UFO is a folder, and cannot be written to a stream; give it an output path");
  }
}
