package org.svgrefit.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Box;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Tally;

/** The refit of a UFO: the glyph files that have changed. */
final class UfoOutput implements Output {
  private final Path folder;
  private final Map<Path, byte[]> changed;
  private final Report report;

  /** A glyph's file within the folder, and its refit unless it is broken. */
  record Glyph(Path file, Report report, @Nullable FileOutput result) {}

  private UfoOutput(Path folder, Map<Path, byte[]> changed, Report report) {
    this.folder = folder;
    this.changed = changed;
    this.report = report;
  }

  static UfoOutput of(Path folder, List<Glyph> glyphs) {
    Map<Path, byte[]> changed = new LinkedHashMap<>();
    Set<Message> messages = new LinkedHashSet<>();
    for (Glyph glyph : glyphs) {
      if (glyph.result != null && glyph.report.changed()) {
        changed.put(glyph.file, glyph.result.bytes());
      }
      for (Message message : glyph.report.messages()) {
        // Many glyphs give the same hint, and the font needs it once.
        messages.add(
            message.level() == Message.Level.HINT
                ? new Message(message.level(), folder.toString(), 0, "", message.text())
                : message);
      }
    }
    if (!changed.isEmpty() && liesBesideDesignspace(folder)) {
      messages.add(
          new Message(
              Message.Level.WARNING,
              folder.toString(),
              0,
              "",
              "a designspace lies beside it; if this is one of its masters, their points no longer match"));
    }
    List<Report> reports = glyphs.stream().map(Glyph::report).toList();
    Report report =
        new Report(
            folder.toString(),
            reports.stream().map(Report::bytes).reduce(Tally.ZERO, Tally::plus),
            reports.stream().flatMap(each -> each.shapes().stream()).toList(),
            List.copyOf(messages),
            new Page(
                Box.EMPTY,
                List.of(),
                reports.stream()
                    .flatMap(each -> each.page().glyphLines().stream())
                    .distinct()
                    .toList()));
    return new UfoOutput(folder, changed, report);
  }

  private static boolean liesBesideDesignspace(Path folder) {
    String[] siblings = folder.toAbsolutePath().resolve("..").normalize().toFile().list();
    return siblings != null
        && Arrays.stream(siblings).anyMatch(name -> Endings.has(name, ".designspace"));
  }

  @Override
  public Report report() {
    return report;
  }

  @Override
  public void writeTo(Path out) throws RefitException {
    try {
      if (Files.exists(out) && Files.isSameFile(out, folder)) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        changed.forEach((file, bytes) -> files.put(folder.resolve(file), bytes));
        Staging.write(files);
      } else if (Files.exists(out) && !Ufo.isUfo(out) && !isEmptyFolder(out)) {
        throw new RefitException(
            out.toString(), 0, "it exists and is not a UFO, so it is not replaced");
      } else {
        Staging.copyFolder(folder, changed, out);
      }
    } catch (IOException e) {
      throw RefitException.of(out.toString(), "written", e);
    }
  }

  private static boolean isEmptyFolder(Path path) {
    String[] names = path.toFile().list();
    return names != null && names.length == 0;
  }

  @Override
  public void writeTo(OutputStream out) throws RefitException {
    throw new RefitException(
        folder.toString(),
        0,
        "a UFO is a folder, and cannot be written to a stream; give it an output path");
  }
}
