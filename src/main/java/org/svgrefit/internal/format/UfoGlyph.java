package org.svgrefit.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.advice.ResultHints;
import org.svgrefit.internal.format.font.GlyphLayer;
import org.svgrefit.internal.format.font.GlyphRefit;
import org.svgrefit.internal.format.ufo.Bundle;
import org.svgrefit.internal.format.ufo.Designspace;
import org.svgrefit.internal.format.ufo.Glif;
import org.svgrefit.internal.format.ufo.GlyphContext;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Tally;

/**
 * The file of one glyph in one master.
 *
 * @param file its path within the UFO
 * @param master what messages call the master
 */
record UfoGlyph(Ufo ufo, Path file, GlyphContext context, String master) {
  /** A glyph's text, and its drawing, through which the text is changed. */
  private record Opened(SourceText source, Markup markup, GlyphLayer layer) {}

  /**
   * What became of the file.
   *
   * @param bytes its new bytes, if it has changed
   */
  record GlifResult(UfoGlyph glyph, Report report, ResultHints hints, Optional<byte[]> bytes) {}

  /**
   * The glyphs of a master. Lines that leave no room fail the font here, once, and not each glyph.
   */
  static List<UfoGlyph> of(Designspace.Master master, RefitOptions options, String font)
      throws RefitException {
    List<UfoGlyph> glyphs = new ArrayList<>();
    master
        .ufo()
        .glyphs(master.layer())
        .forEach(
            (file, context) ->
                glyphs.add(new UfoGlyph(master.ufo(), file, context, master.name())));
    master.ufo().metrics().context(options, font);
    return glyphs;
  }

  private Opened open(double magnification) throws RefitException {
    String name = ufo.folder().resolve(file).toString();
    SourceText source = new SourceText(ufo.read(file), name);
    Markup markup = Markup.parse(source.text(), name);
    return new Opened(
        source,
        markup,
        Glif.read(
            markup,
            new GlyphContext(context.metrics().named(master), context.name(), magnification),
            name));
  }

  /** Its drawing; empty for a broken file, which is reported when it is refitted. */
  Optional<GlyphLayer> drawing() {
    try {
      return Optional.of(open(context.magnification()).layer);
    } catch (RefitException e) {
      return Optional.empty();
    }
  }

  /** The advice for a font, given each of its glyphs in all masters. */
  static Advice advise(List<List<UfoGlyph>> glyphs, RefitOptions given) throws RefitException {
    return GlyphRefit.advise(
        GlyphRefit.surveyed(glyphs, List::size).stream()
            .map(masters -> masters.stream().flatMap(glyph -> glyph.drawing().stream()).toList())
            .toList(),
        given);
  }

  /** Refits a glyph in its masters. One that is broken in any is reported, and stays in all. */
  static List<GlifResult> refit(List<UfoGlyph> masters, Advice advice) {
    try {
      double magnification =
          masters.stream().mapToDouble(glyph -> glyph.context.magnification()).max().orElseThrow();
      List<Opened> opened = new ArrayList<>();
      for (UfoGlyph glyph : masters) {
        opened.add(glyph.open(magnification));
      }
      return written(
          masters,
          opened,
          GlyphRefit.of(opened.stream().map(Opened::layer).toList(), advice),
          advice.options());
    } catch (RefitException e) {
      Message warning =
          Bundle.warning(
              e, masters.get(0).context.name(), masters.size() > 1 ? " in all masters" : "");
      Report report =
          new Report(warning.file(), Tally.ZERO, List.of(), List.of(warning), Page.NONE);
      return List.of(new GlifResult(masters.get(0), report, ResultHints.NONE, Optional.empty()));
    }
  }

  /** The results with their new bytes, unless the files must not grow and would. */
  private static List<GlifResult> written(
      List<UfoGlyph> masters, List<Opened> opened, GlyphRefit refit, RefitOptions options) {
    List<GlifResult> results = new ArrayList<>();
    for (int m = 0; m < masters.size(); m++) {
      Report report = refit.reports().get(m);
      SourceText source = opened.get(m).source;
      byte[] bytes =
          source.bytesOf(report.changed() ? opened.get(m).markup.edited() : source.text());
      results.add(
          new GlifResult(
              masters.get(m),
              SizeRule.sized(report, new Tally(source.size(), bytes.length)),
              refit.hints(),
              Optional.of(bytes).filter(unused -> report.changed())));
    }
    return SizeRule.isBroken(
            results.stream().map(result -> result.report.bytes()).reduce(Tally.ZERO, Tally::plus),
            options)
        ? results.stream()
            .map(
                result ->
                    new GlifResult(
                        result.glyph,
                        SizeRule.undone(result.report),
                        result.hints,
                        Optional.empty()))
            .toList()
        : results;
  }
}
