package org.svgrefit.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.svgrefit.Result;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.compiled.CompiledRefit;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Tally;

/** The OTF that comes of a compiled font. */
final class FontOutput implements Result {
  /** The usual endings of compiled fonts. Their content alone says whether they are any. */
  static final String[] ENDINGS = {".otf", ".ttf", ".ttc", ".otc", ".woff", ".woff2"};

  private final byte[] bytes;
  private final Report report;
  private final Arrangement arrangement;

  private FontOutput(byte[] bytes, Report report, Arrangement arrangement) {
    this.bytes = bytes;
    this.report = report;
    this.arrangement = arrangement;
  }

  static FontOutput of(byte[] font, String name, RefitOptions options, DoubleConsumer progress)
      throws RefitException {
    CompiledRefit refit = CompiledRefit.of(font, name, options, progress);
    Advised advised = refit.advised();
    byte[] otf = refit.otf().orElse(font);
    Report report = SizeRule.sized(advised.report(), new Tally(font.length, otf.length));
    if (!refit.converted() && SizeRule.isBroken(report.bytes(), advised.advice().options())) {
      return new FontOutput(font, SizeRule.undone(report), advised.arrangement());
    }
    List<Message> messages =
        Stream.concat(report.messages().stream(), refit.losses().stream()).toList();
    return new FontOutput(
        otf,
        new Report(name, report.bytes(), report.shapes(), messages, report.page()),
        advised.arrangement());
  }

  @Override
  public Report report() {
    return report;
  }

  @Override
  public Arrangement arrangement() {
    return arrangement;
  }

  @Override
  public void writeTo(Path out) throws RefitException {
    OutputKind.OTF.require(out);
    if (report.changed() && Files.isRegularFile(out)) {
      Staging.rewrite(Map.of(out, bytes));
    } else {
      Staging.write(Map.of(out, bytes));
    }
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes);
    out.flush();
  }
}
