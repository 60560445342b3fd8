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
import org.svgrefit.internal.advice.ResultHints;
import org.svgrefit.internal.format.files.FolderCopy;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.font.GlyphLayer;
import org.svgrefit.internal.format.font.GlyphRefit;
import org.svgrefit.internal.format.ufo.Bundle;
import org.svgrefit.internal.format.ufo.Designspace;
import org.svgrefit.internal.format.ufo.Glif;
import org.svgrefit.internal.format.ufo.GlyphContext;
import org.svgrefit.internal.format.ufo.QuadraticMarker;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Tally;

/**
 * The refit of the masters in one or more UFOs. A glyph that is broken in one of them is reported,
 * and stays in all.
 *
 * @param advised its report
 * @param changed for each UFO's folder, the new bytes of the files within it that have changed
 * @param includes the files beside the UFOs that their features need
 */
record UfoRefit(Advised advised, Map<Path, Map<Path, byte[]>> changed, Includes includes) {
  /** The file of one glyph in one master. */
  private record GlyphFile(Ufo ufo, Path file, GlyphContext context, String master) {
    String name() {
      return ufo.folder().resolve(file).toString();
    }

    Opened open(double magnification) throws RefitException {
      SourceText source = new SourceText(ufo.read(file), name());
      Markup markup = Markup.parse(source.text(), name());
      return new Opened(
          source,
          markup,
          Glif.read(
              markup,
              new GlyphContext(context.metrics().named(master), context.name(), magnification),
              name()));
    }
  }

  private record Opened(SourceText source, Markup markup, GlyphLayer layer) {}

  private record MasterResult(GlyphRefit refit, Map<GlyphFile, byte[]> changed) {}

  /**
   * Refits masters, under a name for them all. Their features may include files within {@code
   * home}.
   */
  static UfoRefit of(String name, Path home, List<Designspace.Master> masters, RefitOptions given)
      throws RefitException {
    Map<List<Object>, List<GlyphFile>> glyphs = new LinkedHashMap<>();
    Map<Path, Map<Path, byte[]>> changed = new LinkedHashMap<>();
    for (Designspace.Master master : masters) {
      changed.putIfAbsent(master.ufo().folder(), new LinkedHashMap<>());
      master
          .ufo()
          .glyphs(master.layer())
          .forEach(
              (file, context) ->
                  glyphs
                      .computeIfAbsent(
                          List.of(master.family(), context.name()), unused -> new ArrayList<>())
                      .add(new GlyphFile(master.ufo(), file, context, master.name())));
      // Lines that leave no room fail the font once, and not each glyph.
      master.ufo().metrics().context(given, name);
    }
    Advice advice = advise(glyphs.values().stream().flatMap(List::stream).toList(), given);
    List<MasterResult> all =
        Workers.map(List.copyOf(glyphs.values()), given.jobs(), files -> refit(files, advice));
    all.forEach(
        done ->
            done.changed.forEach(
                (file, bytes) ->
                    Objects.requireNonNull(changed.get(file.ufo.folder())).put(file.file, bytes)));
    List<GlyphRefit> refits = all.stream().map(MasterResult::refit).toList();
    List<Message> more =
        new ArrayList<>(
            refits.stream().anyMatch(GlyphRefit::drawsCubics)
                ? unmark(masters, changed)
                : List.of());
    Includes includes = Includes.ofUfos(home, changed.keySet());
    more.addAll(includes.hints());
    return new UfoRefit(GlyphRefit.gathered(name, refits, more, advice), changed, includes);
  }

  private static Advice advise(List<GlyphFile> files, RefitOptions given) throws RefitException {
    List<GlyphLayer> surveyed = new ArrayList<>();
    for (GlyphFile file : GlyphRefit.surveyed(files.size()).mapToObj(files::get).toList()) {
      try {
        surveyed.add(file.open(file.context.magnification()).layer);
      } catch (RefitException e) {
        // It is reported when it is refitted.
      }
    }
    return GlyphRefit.advise(surveyed, given);
  }

  private static MasterResult refit(List<GlyphFile> files, Advice advice) {
    try {
      double magnification =
          files.stream().mapToDouble(file -> file.context.magnification()).max().orElseThrow();
      List<Opened> opened = new ArrayList<>();
      for (GlyphFile file : files) {
        opened.add(file.open(magnification));
      }
      return written(
          files,
          opened,
          GlyphRefit.of(opened.stream().map(Opened::layer).toList(), advice),
          advice.options());
    } catch (RefitException e) {
      Message warning =
          Bundle.warning(e, files.get(0).context.name(), files.size() > 1 ? " in all masters" : "");
      return new MasterResult(
          new GlyphRefit(
              List.of(
                  new Report(warning.file(), Tally.ZERO, List.of(), List.of(warning), Page.NONE)),
              ResultHints.NONE),
          Map.of());
    }
  }

  /** The new bytes of a glyph's files, unless they must not grow and would. */
  private static MasterResult written(
      List<GlyphFile> files, List<Opened> opened, GlyphRefit refit, RefitOptions options) {
    Map<GlyphFile, byte[]> changed = new LinkedHashMap<>();
    List<Report> reports = new ArrayList<>();
    for (int m = 0; m < files.size(); m++) {
      Report report = refit.reports().get(m);
      SourceText source = opened.get(m).source;
      byte[] bytes =
          source.bytesOf(report.changed() ? opened.get(m).markup.edited() : source.text());
      if (report.changed()) {
        changed.put(files.get(m), bytes);
      }
      reports.add(SizeRule.sized(report, new Tally(source.size(), bytes.length)));
    }
    return SizeRule.isBroken(
            reports.stream().map(Report::bytes).reduce(Tally.ZERO, Tally::plus), options)
        ? new MasterResult(
            new GlyphRefit(reports.stream().map(SizeRule::undone).toList(), refit.hints()),
            Map.of())
        : new MasterResult(new GlyphRefit(reports, refit.hints()), changed);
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
