package org.svgrefit.internal.format;

import java.nio.file.Path;
import org.svgrefit.Result;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.svg.Drawing;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** Drawings and SVG fonts, plain or zipped. */
final class SvgFormat implements XmlFormat {
  @Override
  public boolean claims(Path path) {
    return isSought(path);
  }

  @Override
  public boolean isSought(Path path) {
    return Endings.has(path, ".svg", ".svgz");
  }

  /** The name only says that the file is XML; its root says the rest. */
  @Override
  public Result refit(Path path, RefitOptions options) throws RefitException {
    return Formats.refit(SourceText.of(path), options);
  }

  @Override
  public OutputKind kind() {
    return OutputKind.SVG;
  }

  @Override
  public boolean hasRoot(Element root) {
    return Elements.name(root).equals("svg");
  }

  @Override
  public Advised edit(Markup markup, String name, RefitOptions options) throws RefitException {
    return Drawing.refit(markup.document().getDocumentElement(), markup, options, name);
  }
}
