package org.svgrefit.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.Signatures;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** The kinds of input, and the choice among them. */
public final class Formats {
  /** In the order in which they are asked. */
  private static final List<Format> ALL =
      List.of(
          new ForeignFormat(
              "a compiled font" + Signatures.COMPILED,
              List.of(".ttf", ".otf", ".ttc", ".woff", ".woff2")),
          new GlyphsPackageFormat(),
          new ForeignFormat("a zipped UFO; unzip it, and refit the .ufo folder", List.of(".ufoz")),
          new DesignspaceFormat(),
          new GlyphsFormat(),
          new UfoFormat(),
          new GlifFormat(),
          new SvgFormat());

  private Formats() {}

  /** Refits a file or a folder. A file whose name says nothing is told by its content. */
  public static Output refit(Path path, RefitOptions options) throws RefitException {
    for (Format format : ALL) {
      if (format.claims(path)) {
        return format.refit(path, options);
      }
    }
    return refit(SourceText.of(path), options);
  }

  /** The same, together with the {@link Families#relatives} of a designspace. */
  public static Output refit(Path path, List<Path> relatives, RefitOptions options)
      throws RefitException {
    return relatives.isEmpty()
        ? refit(path, options)
        : DesignspaceFormat.refit(
            Stream.concat(Stream.of(path), relatives.stream()).toList(), options);
  }

  /** Refits a Glyphs file, or XML in the format that its root element belongs to. */
  public static Output refit(SourceText source, RefitOptions options) throws RefitException {
    if (GlyphsFormat.isOne(source)) {
      return GlyphsFormat.refit(source, Includes.NONE, options);
    }
    Markup markup = Markup.parse(source.text(), source.name());
    Element root = markup.document().getDocumentElement();
    for (Format format : ALL) {
      if (format instanceof XmlFormat xml && xml.hasRoot(root)) {
        return FileOutput.of(source, markup::edited, xml.edit(markup, source.name(), options));
      }
    }
    throw new RefitException(
        source.name(),
        markup.line(root),
        "this is not SVG: its root is <" + root.getTagName() + ">");
  }

  /** Whether a folder is one input, such as a font source, and so is never searched. */
  public static boolean isBundle(Path folder) {
    return ALL.stream().anyMatch(format -> format.isBundle(folder));
  }

  /** Whether the command's search of a folder takes this path. */
  public static boolean isSought(Path path) {
    return ALL.stream().anyMatch(format -> format.isSought(path));
  }
}
