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
import org.svgrefit.report.Message;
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
    boolean marked =
        ufo.isPresent()
            && !QuadraticMarker.removed(ufo.get(), List.of(Ufo.DEFAULT_LAYER)).isEmpty();
    return FileOutput.of(
        source, markup::edited, refit(Glif.read(markup, context, source.name()), marked, options));
  }

  private static Advised refit(GlyphLayer glyph, boolean marked, RefitOptions options)
      throws RefitException {
    Advice advice = GlyphRefit.advise(List.of(List.of(glyph)), options);
    GlyphRefit refit = GlyphRefit.of(List.of(glyph), advice);
    Message warning =
        glyph.located(
            Message.warning(
                "it has cubics now, but its UFO is marked as quadratic; remove "
                    + QuadraticMarker.KEY
                    + " there, or refit the whole UFO"));
    return GlyphRefit.gathered(
        glyph.file(),
        List.of(refit),
        marked && refit.drawsCubics() ? List.of(warning) : List.of(),
        advice);
  }

  @Override
  public boolean hasRoot(Element root) {
    return Glif.isGlyph(root);
  }

  @Override
  public Advised edit(Markup markup, String name, RefitOptions options) throws RefitException {
    return refit(Glif.read(markup, GlyphContext.alone(), name), false, options);
  }
}
