package org.svgrefit.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import org.svgrefit.Result;
import org.svgrefit.internal.format.glyphs.GlyphsFont;
import org.svgrefit.internal.format.glyphs.GlyphsText;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/** A font source of Glyphs 2, 3 or 4, with all its masters in one file. */
final class GlyphsFormat implements Format {
  @Override
  public boolean claims(Path path) {
    return Endings.has(path, ".glyphs") && !Files.isDirectory(path);
  }

  @Override
  public Result refit(Path path, RefitOptions options) throws RefitException {
    SourceText source = SourceText.of(path);
    return refit(source, Includes.ofGlyphs(path, source.text()), options);
  }

  /** Whether a text begins as such a file does, with a brace, and has masters. */
  static boolean isOne(SourceText source) {
    return source.text().startsWith("{") && source.text().contains("fontMaster");
  }

  static Result refit(SourceText source, Includes includes, RefitOptions options)
      throws RefitException {
    GlyphsText text = new GlyphsText(source.text(), source.name());
    return FileOutput.of(
            OutputKind.GLYPHS,
            source,
            text::edited,
            GlyphsFont.of(text).refit(source.name(), includes.hints(), options))
        .with(includes);
  }
}
