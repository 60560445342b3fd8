package org.svgrefit.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.svgrefit.internal.format.ufo.GlyphContext;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.internal.format.xml.Source;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Tally;

/** A UFO folder. A broken glyph is reported, and stays. */
final class UfoFormat implements Format {
  /** Any folder that is given as one input, so that one that is no UFO is told so. */
  @Override
  public boolean claims(Path path) {
    return Files.isDirectory(path);
  }

  @Override
  public boolean isBundle(Path folder) {
    return Ufo.isUfo(folder) || Endings.has(folder, ".ufo");
  }

  @Override
  public Output refit(Path folder, RefitOptions options) throws RefitException {
    Ufo ufo = new Ufo(folder);
    Map<Path, GlyphContext> glyphs = ufo.glyphs();
    // Lines that leave no room fail the font once, and not each glyph.
    ufo.metrics().space(options, folder.toString());
    return UfoOutput.of(
        folder,
        Workers.map(
            List.copyOf(glyphs.entrySet()),
            options.jobs(),
            glyph ->
                glyph(
                    ufo,
                    glyph.getKey(),
                    folder.resolve(glyph.getKey()).toString(),
                    glyph.getValue(),
                    options)));
  }

  private static UfoOutput.Glyph glyph(
      Ufo ufo, Path file, String name, GlyphContext context, RefitOptions options) {
    try {
      FileOutput result = GlifFormat.refit(new Source(ufo.read(file), name), context, options);
      return new UfoOutput.Glyph(file, result.report(), result);
    } catch (RefitException e) {
      Message warning =
          new Message(
              Message.Level.WARNING,
              name,
              e.toMessage().line(),
              "",
              "left as it is, because " + e.toMessage().text());
      return new UfoOutput.Glyph(
          file, new Report(name, Tally.ZERO, List.of(), List.of(warning), Page.NONE), null);
    }
  }
}
