package org.svgrefit.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.svgrefit.Result;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.xml.Gzip;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Tally;

/** The refit of an input that is one file. */
final class FileOutput implements Result {
  private final OutputKind kind;
  private final Report report;
  private final Advised advised;
  private final SourceText source;
  private final String text;
  private final byte[] bytes;
  private final Includes includes;

  private FileOutput(
      OutputKind kind,
      Report report,
      Advised advised,
      SourceText source,
      String text,
      byte[] bytes,
      Includes includes) {
    this.kind = kind;
    this.includes = includes;
    this.report = report;
    this.advised = advised;
    this.source = source;
    this.text = text;
    this.bytes = bytes;
  }

  /** The file as it has been {@code edited}, unless it must not grow and would. */
  static FileOutput of(
      OutputKind kind, SourceText source, Supplier<String> edited, Advised advised) {
    String text = advised.report().changed() ? edited.get() : source.text();
    byte[] bytes = source.bytesOf(text);
    Report report = SizeRule.sized(advised.report(), new Tally(source.size(), bytes.length));
    return SizeRule.isBroken(report.bytes(), advised.advice().options())
        ? new FileOutput(
            kind,
            SizeRule.undone(report),
            advised,
            source,
            source.text(),
            source.bytesOf(source.text()),
            Includes.NONE)
        : new FileOutput(kind, report, advised, source, text, bytes, Includes.NONE);
  }

  /** The same, with files that are written beside it. */
  FileOutput with(Includes beside) {
    return new FileOutput(kind, report, advised, source, text, bytes, beside);
  }

  @Override
  public Report report() {
    return report;
  }

  @Override
  public Arrangement arrangement() {
    return advised.arrangement();
  }

  @Override
  public void writeTo(Path out) throws RefitException {
    kind.require(out, report.file());
    byte[] content = bytes;
    if (isRenamed(out, ".svgz") && !Gzip.isZipped(bytes)) {
      content = Gzip.zip(bytes);
    } else if (isRenamed(out, ".svg")) {
      content = Gzip.unzip(bytes, report.file());
    }
    Map<Path, byte[]> files = includes.beside(out);
    files.put(out, content);
    if (report.changed() && Endings.has(out, ".glyphs", ".glif") && Files.isRegularFile(out)) {
      Staging.rewrite(Map.of(out, content));
    }
    Staging.write(files);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(bytes);
    out.flush();
  }

  @Override
  public String inputText() {
    return source.text();
  }

  @Override
  public String outputText() {
    return text;
  }

  private boolean isRenamed(Path out, String ending) {
    return Endings.has(out, ending) && !Endings.has(report.file(), ending);
  }
}
