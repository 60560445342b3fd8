package org.svgrefit.internal.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.files.FolderCopy;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.font.GlyphRefit;
import org.svgrefit.internal.format.ufo.Designspace;
import org.svgrefit.internal.format.ufo.QuadraticMarker;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;

/**
 * The refit of the masters in one or more UFOs. A glyph that is broken in one of them is reported,
 * and stays in all.
 *
 * @param advised its report
 * @param changed for each UFO's folder, the new bytes of the files within it that have changed
 * @param includes the files beside the UFOs that their features need
 */
record UfoRefit(Advised advised, Map<Path, Map<Path, byte[]>> changed, Includes includes) {
  /**
   * Refits masters, under a name for them all. Their features may include files within {@code
   * home}.
   */
  static UfoRefit of(String name, Path home, List<Designspace.Master> masters, RefitOptions given)
      throws RefitException {
    Map<List<Object>, List<UfoGlyph>> byName = new LinkedHashMap<>();
    for (Designspace.Master master : masters) {
      for (UfoGlyph glyph : UfoGlyph.of(master, given, name)) {
        Object family = master.muted().contains(glyph.context().name()) ? master : master.family();
        byName
            .computeIfAbsent(List.of(family, glyph.context().name()), unused -> new ArrayList<>())
            .add(glyph);
      }
    }
    List<List<UfoGlyph>> glyphs = List.copyOf(byName.values());
    Advice advice = UfoGlyph.advise(glyphs, given);
    return gathered(
        name,
        home,
        masters,
        Workers.map(glyphs, given.jobs(), glyph -> UfoGlyph.refit(glyph, advice)),
        advice);
  }

  /** The refit that the results of the masters' glyphs add up to. */
  static UfoRefit gathered(
      String name,
      Path home,
      List<Designspace.Master> masters,
      List<List<UfoGlyph.GlifResult>> glyphs,
      Advice advice)
      throws RefitException {
    Map<Path, Map<Path, byte[]>> changed = new LinkedHashMap<>();
    masters.forEach(master -> changed.put(master.ufo().folder(), new LinkedHashMap<>()));
    List<GlyphRefit> refits = new ArrayList<>();
    for (List<UfoGlyph.GlifResult> results : glyphs) {
      refits.add(
          new GlyphRefit(
              results.stream().map(UfoGlyph.GlifResult::report).toList(), results.get(0).hints()));
      for (UfoGlyph.GlifResult result : results) {
        Map<Path, byte[]> files =
            Objects.requireNonNull(changed.get(result.glyph().ufo().folder()));
        result.bytes().ifPresent(bytes -> files.put(result.glyph().file(), bytes));
      }
    }
    List<Message> more =
        new ArrayList<>(
            refits.stream().anyMatch(GlyphRefit::drawsCubics)
                ? unmark(masters, changed)
                : List.of());
    Includes includes = Includes.ofUfos(home, changed.keySet());
    more.addAll(includes.hints());
    return new UfoRefit(GlyphRefit.gathered(name, refits, more, advice), changed, includes);
  }

  private static List<Message> unmark(
      List<Designspace.Master> masters, Map<Path, Map<Path, byte[]>> changed)
      throws RefitException {
    List<Message> messages = new ArrayList<>();
    for (Ufo ufo : masters.stream().map(Designspace.Master::ufo).distinct().toList()) {
      Map<Path, byte[]> files =
          QuadraticMarker.removed(
              ufo,
              masters.stream()
                  .filter(master -> master.ufo() == ufo)
                  .map(Designspace.Master::layer)
                  .toList());
      Objects.requireNonNull(changed.get(ufo.folder())).putAll(files);
      for (Path file : files.keySet()) {
        messages.add(
            new Message(
                Message.Level.WARNING,
                ufo.folder().resolve(file).toString(),
                0,
                "",
                "the marker "
                    + QuadraticMarker.KEY
                    + " = quadratic is removed, since the font has cubics now"));
      }
    }
    return messages;
  }

  /** Writes the changed files where they are. None is replaced until all are ready. */
  void writeInPlace() throws RefitException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    changed.forEach(
        (folder, within) ->
            within.forEach((file, bytes) -> files.put(folder.resolve(file), bytes)));
    Staging.rewrite(files);
  }

  /** The copy of each UFO to its target, which is refused if something else lies there. */
  List<FolderCopy> copies(UnaryOperator<Path> target) throws RefitException {
    List<FolderCopy> copies = new ArrayList<>();
    for (Map.Entry<Path, Map<Path, byte[]>> font : changed.entrySet()) {
      Path out = target.apply(font.getKey());
      String[] names = out.toFile().list();
      if (Files.exists(out) && !Ufo.isUfo(out) && (names == null || names.length > 0)) {
        throw new RefitException(
            out.toString(), 0, "it exists and is not a UFO, so it is not replaced");
      }
      copies.add(new FolderCopy(font.getKey(), font.getValue(), out));
    }
    return copies;
  }
}
