package org.svgrefit.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.svgrefit.Result;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.files.FolderCopy;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.glyphs.GlyphsFont;
import org.svgrefit.internal.format.glyphs.GlyphsText;
import org.svgrefit.internal.format.ufo.Bundle;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Tally;

/**
 * A Glyphs source that is a folder, with a file for each glyph. Only those that change are touched.
 */
final class GlyphsPackageFormat implements Format {
  private static final String ENDING = ".glyphspackage";
  private static final Path INFO = Path.of("fontinfo.plist");
  private static final Path GLYPHS = Path.of("glyphs");

  @Override
  public boolean claims(Path path) {
    return Endings.has(path, ENDING);
  }

  @Override
  public boolean isBundle(Path folder) {
    return claims(folder);
  }

  @Override
  public Result refit(Path folder, RefitOptions options) throws RefitException {
    SourceText info = source(folder, INFO);
    Includes includes = Includes.ofGlyphs(folder, info.text() + features(folder));
    List<Message> messages = new ArrayList<>(includes.hints());
    Map<Path, SourceText> sources = new LinkedHashMap<>();
    Map<Path, GlyphsText> glyphs = new LinkedHashMap<>();
    for (Path file : files(folder, GLYPHS, ".glyph")) {
      try {
        SourceText source = source(folder, file);
        glyphs.put(file, new GlyphsText(source.text(), source.name()));
        sources.put(file, source);
      } catch (RefitException e) {
        messages.add(Bundle.warning(e, "", ""));
      }
    }
    Advised advised =
        GlyphsFont.of(new GlyphsText(info.text(), info.name()), glyphs.values())
            .refit(folder.toString(), messages, options);
    Map<Path, byte[]> changed = new LinkedHashMap<>();
    Tally bytes = Tally.ZERO;
    for (Map.Entry<Path, SourceText> file : sources.entrySet()) {
      SourceText source = file.getValue();
      String edited = Objects.requireNonNull(glyphs.get(file.getKey())).edited();
      byte[] written = source.bytesOf(edited);
      bytes = bytes.plus(new Tally(source.size(), written.length));
      if (!edited.equals(source.text())) {
        changed.put(file.getKey(), written);
      }
    }
    Report report = SizeRule.sized(advised.report(), bytes);
    boolean grown = SizeRule.isBroken(bytes, advised.advice().options());
    return new PackageOutput(
        folder,
        grown ? Map.of() : changed,
        includes,
        grown ? SizeRule.undone(report) : report,
        advised.arrangement());
  }

  private static SourceText source(Path folder, Path file) throws RefitException {
    return new SourceText(Bundle.read(folder, file), folder.resolve(file).toString());
  }

  /** Format 4 keeps the code of its features in files of their own. */
  private static String features(Path folder) throws RefitException {
    StringBuilder code = new StringBuilder();
    for (Path file : files(folder, Path.of("features"), ".fea")) {
      code.append('\n').append(new String(Bundle.read(folder, file), StandardCharsets.UTF_8));
    }
    return code.toString();
  }

  /** The files with an ending in one of a package's folders, which it may lack. */
  private static List<Path> files(Path folder, Path inner, String ending) throws RefitException {
    if (!Files.exists(folder.resolve(inner))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder.resolve(inner))) {
      return files
          .filter(file -> Endings.has(file, ending))
          .map(file -> inner.resolve(file.getFileName()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw RefitException.of(folder.resolve(inner).toString(), "read", e);
    }
  }

  /** The package, and the new bytes of the files within it that have changed. */
  private record PackageOutput(
      Path folder,
      Map<Path, byte[]> changed,
      Includes includes,
      Report report,
      Arrangement arrangement)
      implements Result {
    @Override
    public void writeTo(Path out) throws RefitException {
      if (Staging.isSame(out, folder)) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        changed.forEach((file, bytes) -> files.put(folder.resolve(file), bytes));
        Staging.rewrite(files);
        return;
      }
      OutputKind.GLYPHS_PACKAGE.require(out);
      String[] names = out.toFile().list();
      boolean isPackage = Endings.has(out, ENDING) && Files.isRegularFile(out.resolve(INFO));
      if (Files.exists(out) && !isPackage && (names == null || names.length > 0)) {
        throw new RefitException(
            out.toString(), 0, "it exists and is not a Glyphs package, so it is not replaced");
      }
      Staging.write(List.of(new FolderCopy(folder, changed, out)), includes.beside(out));
    }

    @Override
    public void writeTo(OutputStream out) throws RefitException {
      throw new RefitException(
          folder.toString(),
          0,
          "a Glyphs package is a folder, and cannot be written to a stream; give it an output path");
    }
  }
}
