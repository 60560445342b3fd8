package org.svgrefit.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.svgrefit.Result;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.format.font.GlyphLayer;
import org.svgrefit.internal.format.ufo.Designspace;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/**
 * UFOs that are named together, with no designspace. They may be one family's masters, or unrelated
 * fonts. So each keeps its own advice and result, and only the glyphs that match are fitted
 * together.
 */
final class UfoCompanions {
  private final Map<Ufo, Advice> advice = new HashMap<>();

  private UfoCompanions() {}

  /** The result for each folder, in their order. */
  static List<Result> refit(List<Path> folders, RefitOptions given) throws RefitException {
    UfoCompanions fonts = new UfoCompanions();
    List<Designspace.Master> masters = folders.stream().map(Designspace.Master::alone).toList();
    Map<String, List<UfoGlyph>> byName = new LinkedHashMap<>();
    for (Designspace.Master master : masters) {
      List<UfoGlyph> glyphs = UfoGlyph.of(master, given, master.ufo().folder().toString());
      fonts.advice.put(
          master.ufo(), UfoGlyph.advise(glyphs.stream().map(List::of).toList(), given));
      glyphs.forEach(
          glyph ->
              byName
                  .computeIfAbsent(glyph.context().name(), unused -> new ArrayList<>())
                  .add(glyph));
    }
    List<UfoGlyph.GlifResult> all =
        Workers.map(List.copyOf(byName.values()), given.jobs(), fonts::refit).stream()
            .flatMap(List::stream)
            .toList();
    List<Result> results = new ArrayList<>();
    for (Designspace.Master master : masters) {
      Path folder = master.ufo().folder();
      List<List<UfoGlyph.GlifResult>> own =
          all.stream()
              .filter(result -> result.glyph().ufo().equals(master.ufo()))
              .map(List::of)
              .toList();
      results.add(
          UfoOutput.of(
              folder,
              UfoRefit.gathered(
                  folder.toString(),
                  Includes.homeOf(folder),
                  List.of(master),
                  own,
                  fonts.adviceFor(master.ufo())),
              folders));
    }
    return results;
  }

  /**
   * Refits the glyphs of one name. Those that match get the options of the font that asks for the
   * least change.
   */
  private List<UfoGlyph.GlifResult> refit(List<UfoGlyph> namesakes) {
    Map<Object, List<UfoGlyph>> matching = new LinkedHashMap<>();
    for (UfoGlyph glyph : namesakes) {
      Object kind = glyph.drawing().<Object>map(GlyphLayer::structure).orElse(glyph);
      matching.computeIfAbsent(kind, unused -> new ArrayList<>()).add(glyph);
    }
    List<UfoGlyph.GlifResult> results = new ArrayList<>();
    for (List<UfoGlyph> masters : matching.values()) {
      Advice mildest =
          Collections.min(
              masters.stream().map(glyph -> adviceFor(glyph.ufo())).toList(),
              Comparator.comparingDouble(
                  each -> each.options().tolerance().map(length -> length.resolve(1)).orElse(0.0)));
      results.addAll(UfoGlyph.refit(masters, mildest));
    }
    return results;
  }

  private Advice adviceFor(Ufo ufo) {
    return Objects.requireNonNull(advice.get(ufo));
  }
}
