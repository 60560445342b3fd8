package org.svgrefit.internal.format;

import java.nio.file.Path;
import org.svgrefit.internal.format.ufo.Glif;
import org.svgrefit.internal.format.ufo.GlyphContext;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.Source;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.w3c.dom.Element;

/** A single glyph. One that lies in a UFO gets that font's metrics, and its name and uses there. */
final class GlifFormat implements XmlFormat {
  @Override
  public boolean claims(Path path) {
    return Endings.has(path, ".glif");
  }

  @Override
  public Output refit(Path path, RefitOptions options) throws RefitException {
    return refit(Source.of(path), Ufo.around(path), options);
  }

  /** Refits a glyph of a font. */
  static FileOutput refit(Source source, GlyphContext context, RefitOptions options)
      throws RefitException {
    Markup markup = Markup.parse(source.text(), source.name());
    return FileOutput.of(
        source, markup, Glif.refit(markup, context, options, source.name()), options);
  }

  @Override
  public boolean hasRoot(Element root) {
    return Glif.isGlyph(root);
  }

  @Override
  public Report edit(Markup markup, String name, RefitOptions options) throws RefitException {
    return Glif.refit(markup, GlyphContext.alone(), options, name);
  }
}
