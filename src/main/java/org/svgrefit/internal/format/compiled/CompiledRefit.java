package org.svgrefit.internal.format.compiled;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.font.GlyphContour;
import org.svgrefit.internal.format.font.GlyphLayer;
import org.svgrefit.internal.format.font.GlyphRefit;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.ShapeReport;

/**
 * The refit of a TTF or OTF.
 *
 * @param advised its report, but for the size of the file
 * @param otf the new file; empty for an OTF that stays as it is
 * @param losses a warning for each thing that the OTF lacks
 * @param converted whether the input had TrueType outlines
 */
public record CompiledRefit(
    Advised advised, Optional<byte[]> otf, List<Message> losses, boolean converted) {
  private record RefittedGlyph(GlyphRefit refit, CompiledGlyph glyph, boolean changed) {}

  /** Refits a font's bytes, and tells {@code progress} the share of its glyphs that is done. */
  public static CompiledRefit of(
      byte[] bytes, String file, RefitOptions options, DoubleConsumer progress)
      throws RefitException {
    CompiledFont font = CompiledFont.read(bytes, file);
    // Lines that leave no room fail the font once, before any glyph is fitted.
    font.metrics().context(options, file);
    Composites composites = new Composites(font.glyphs());
    double[] magnifications = composites.magnifications();
    BiFunction<Integer, List<Outline>, GlyphLayer> layer =
        (glyph, contours) ->
            new GlyphLayer(
                file,
                0,
                font.outlines().names().get(glyph),
                font.metrics(),
                magnifications[glyph],
                contours.stream().<GlyphContour>map(CompiledContour::new).toList());
    List<Integer> all = IntStream.range(0, font.glyphs().size()).boxed().toList();
    // With their components, as a second run finds them.
    Advice advice =
        GlyphRefit.advise(
            GlyphRefit.surveyed(all, glyph -> 1).stream()
                .map(glyph -> List.of(layer.apply(glyph, composites.decomposed(glyph))))
                .toList(),
            options);
    AtomicInteger done = new AtomicInteger();
    List<RefittedGlyph> glyphs =
        Workers.map(
            all,
            options.jobs(),
            glyph -> {
              CompiledGlyph stored = font.glyphs().get(glyph);
              RefittedGlyph refitted = refit(stored, layer.apply(glyph, stored.contours()), advice);
              progress.accept((double) done.incrementAndGet() / all.size());
              return refitted;
            });
    Advised advised =
        GlyphRefit.gathered(
            file, glyphs.stream().map(RefittedGlyph::refit).toList(), List.of(), advice);
    BitSet changed = new BitSet();
    all.forEach(glyph -> changed.set(glyph, glyphs.get(glyph).changed));
    if (changed.isEmpty() && !font.isTrueType()) {
      return new CompiledRefit(advised, Optional.empty(), List.of(), false);
    }
    OtfWriter otf =
        new OtfWriter(font, glyphs.stream().map(RefittedGlyph::glyph).toList(), changed);
    return new CompiledRefit(
        advised,
        Optional.of(otf.bytes()),
        otf.losses().stream().map(text -> Message.warning(text).in(file, 0, "")).toList(),
        font.isTrueType());
  }

  /**
   * Refits a glyph, and turns the quadratics that are left into cubics, within what is left of the
   * tolerance.
   */
  private static RefittedGlyph refit(CompiledGlyph glyph, GlyphLayer layer, Advice advice) {
    GlyphRefit refit = GlyphRefit.of(List.of(layer), advice);
    ShapeReport shape = refit.reports().get(0).shapes().get(0);
    double room =
        advice.options().precision().orElse(0) > 0
            ? 0
            : (shape.tolerance() - shape.deviation().distance()) / layer.magnification();
    List<Outline> contours = new ArrayList<>();
    Deviation largest = Deviation.NONE;
    for (GlyphContour contour : layer.contours()) {
      Outline outline = contour.contour().outline();
      boolean quadratic = outline.segments().stream().anyMatch(Quadratic.class::isInstance);
      contours.add(quadratic ? DegreeElevation.of(outline, room) : outline);
      largest =
          quadratic
              ? largest.max(DegreeElevation.deviation(outline, contours.get(contours.size() - 1)))
              : largest;
    }
    return new RefittedGlyph(
        refit.asCubics(new Deviation(largest.distance() * layer.magnification(), largest.where())),
        glyph.with(contours),
        shape.changed());
  }
}
