package org.svgrefit.internal.format;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.svgrefit.Result;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;

/**
 * The refit of one UFO.
 *
 * @param family a designspace beside it that has it as a master, with others that were not refitted
 *     with it
 */
record UfoOutput(Path folder, UfoRefit refit, Optional<Path> family) implements Result {
  /** For a UFO that was refitted {@code together} with these, itself among them. */
  static UfoOutput of(Path folder, UfoRefit refit, List<Path> together) {
    return new UfoOutput(
        folder,
        refit,
        refit.advised().report().changed() ? Families.parted(folder, together) : Optional.empty());
  }

  @Override
  public Report report() {
    Report report = refit.advised().report();
    Stream<Message> warning =
        family.stream()
            .map(
                file ->
                    Message.warning(
                        "a master alone",
                        "it is a master of "
                            + file.getFileName()
                            + "; refit that, for a copy whose points match the other masters'"))
            .map(message -> message.in(folder.toString(), 0, ""));
    return new Report(
        report.file(),
        report.bytes(),
        report.shapes(),
        Stream.concat(report.messages().stream(), warning).toList(),
        report.page());
  }

  @Override
  public Arrangement arrangement() {
    return refit.advised().arrangement();
  }

  @Override
  public void writeTo(Path out) throws RefitException {
    if (Staging.isSame(out, folder)) {
      if (family.isPresent()) {
        throw new RefitException(
            folder.toString(),
            0,
            "it is a master of "
                + family.get().getFileName()
                + ", whose points would no longer match; refit the designspace");
      }
      refit.writeInPlace();
    } else {
      OutputKind.UFO.require(out);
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
