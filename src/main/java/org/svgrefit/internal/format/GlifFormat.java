package org.svgrefit.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.svgrefit.Result;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.font.GlyphLayer;
import org.svgrefit.internal.format.font.GlyphRefit;
import org.svgrefit.internal.format.ufo.Glif;
import org.svgrefit.internal.format.ufo.GlyphContext;
import org.svgrefit.internal.format.ufo.QuadraticMarker;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** A single glyph. One that lies in a UFO gets that font's metrics, and its name and uses there. */
final class GlifFormat implements XmlFormat {
  @Override
  public boolean claims(Path path) {
    return Endings.has(path, ".glif");
  }

  @Override
  public Result refit(Path path, RefitOptions options) throws RefitException {
    SourceText source = SourceText.of(path);
    Markup markup = Markup.parse(source.text(), source.name());
    Optional<Ufo> ufo = Ufo.around(path);
    GlyphContext context = ufo.isPresent() ? ufo.get().about(path) : GlyphContext.alone();
    GlyphLayer glyph = Glif.read(markup, context, source.name());
    if (ufo.isPresent()
        && !QuadraticMarker.removed(ufo.get(), List.of(Ufo.DEFAULT_LAYER)).isEmpty()) {
      glyph
          .contours()
          .forEach(
              contour ->
                  contour.leave(
                      "its UFO is marked as quadratic, and would not build with cubics; refit the whole UFO"));
    }
    return FileOutput.of(kind(), source, markup::edited, refit(glyph, options));
  }

  private static Advised refit(GlyphLayer glyph, RefitOptions options) throws RefitException {
    Advice advice = GlyphRefit.advise(List.of(List.of(glyph)), options);
    return GlyphRefit.gathered(
        glyph.file(), List.of(GlyphRefit.of(List.of(glyph), advice)), List.of(), advice);
  }

  @Override
  public OutputKind kind() {
    return OutputKind.GLIF;
  }

  @Override
  public boolean hasRoot(Element root) {
    return Glif.isGlyph(root);
  }

  @Override
  public Advised edit(Markup markup, String name, RefitOptions options) throws RefitException {
    return refit(Glif.read(markup, GlyphContext.alone(), name), options);
  }
}
