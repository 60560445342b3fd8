package org.svgrefit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.files.Search;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.font.Metrics;
import org.svgrefit.internal.format.svg.Drawing;
import org.svgrefit.internal.format.ufo.Glif;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.Packing;
import org.svgrefit.internal.format.xml.Source;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Tally;
import org.w3c.dom.Element;

/** The refit of one SVG or {@code .glif} file. */
final class FileResult implements Result {

  private final Report report;
  private final Source source;
  private final String text;
  private final byte[] bytes;

  private FileResult(Report report, Source source, String text, byte[] bytes) {
    this.report = report;
    this.source = source;
    this.text = text;
    this.bytes = bytes;
  }

  /** Refits a file. With {@code metrics}, it must be a glyph of that font. */
  static FileResult of(Source source, @Nullable Metrics metrics, RefitOptions options)
      throws RefitException {
    Markup markup = Markup.parse(source.text(), source.name());
    Element root = markup.document().getDocumentElement();
    Report report;
    if (metrics != null || Glif.isGlyph(root)) {
      report =
          Glif.refit(markup, metrics == null ? Metrics.unknown() : metrics, options, source.name());
    } else if (Elements.name(root).equals("svg")) {
      report = Drawing.refit(root, markup, options, source.name());
    } else {
      throw new RefitException(
          source.name(),
          markup.line(root),
          "this is not SVG: its root is <" + root.getTagName() + ">");
    }
    String text = report.changed() ? markup.edited() : source.text();
    byte[] bytes = source.bytesOf(text);
    if (bytes.length > source.size() && !Growing.isAllowed(options)) {
      return new FileResult(
          Growing.undone(report, source.size()),
          source,
          source.text(),
          source.bytesOf(source.text()));
    }
    return new FileResult(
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
    return Search.hasEnding(out.toString(), ending) && !Search.hasEnding(report.file(), ending);
  }
}
