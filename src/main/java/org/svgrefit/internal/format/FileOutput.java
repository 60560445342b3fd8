package org.svgrefit.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.Packing;
import org.svgrefit.internal.format.xml.Source;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Tally;

/** The refit of one SVG or {@code .glif} file. */
final class FileOutput implements Output {

  private final Report report;
  private final Source source;
  private final String text;
  private final byte[] bytes;

  private FileOutput(Report report, Source source, String text, byte[] bytes) {
    this.report = report;
    this.source = source;
    this.text = text;
    this.bytes = bytes;
  }

  /** The file as its markup has been edited, unless it must not grow and would. */
  static FileOutput of(Source source, Markup markup, Report report, RefitOptions options) {
    String text = report.changed() ? markup.edited() : source.text();
    byte[] bytes = source.bytesOf(text);
    if (bytes.length > source.size() && !SizeRule.isAllowed(options)) {
      return new FileOutput(
          SizeRule.undone(report, source.size()),
          source,
          source.text(),
          source.bytesOf(source.text()));
    }
    return new FileOutput(
        new Report(
            report.file(),
            new Tally(source.size(), bytes.length),
            report.shapes(),
            report.messages(),
            report.page()),
        source,
        text,
        bytes);
  }

  byte[] bytes() {
    return bytes;
  }

  @Override
  public Report report() {
    return report;
  }

  @Override
  public void writeTo(Path out) throws RefitException {

    byte[] content = bytes;
    if (isRenamed(out, ".svgz") && !Packing.isZipped(bytes)) {
      content = Packing.zip(bytes);
    } else if (isRenamed(out, ".svg")) {
      content = Packing.unzip(bytes, report.file());
    }
    Staging.write(Map.of(out, content));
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
