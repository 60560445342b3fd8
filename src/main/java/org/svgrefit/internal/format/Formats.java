package org.svgrefit.internal.format;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.svgrefit.Result;
import org.svgrefit.internal.format.compiled.FontKind;
import org.svgrefit.internal.format.picture.Decoder;
import org.svgrefit.internal.format.picture.Picture;
import org.svgrefit.internal.format.picture.PictureType;
import org.svgrefit.internal.format.xml.Gzip;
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
          new GlyphsPackageFormat(),
          new ForeignFormat("a zipped UFO; unzip it, and refit the .ufo folder", List.of(".ufoz")),
          new DesignspaceFormat(),
          new GlyphsFormat(),
          new UfoFormat(),
          new GlifFormat(),
          new SvgFormat());

  /** The usual endings of pictures. Their content alone says whether they are any. */
  private static final String[] PICTURE_ENDINGS = {
    ".png", ".jpg", ".jpeg", ".gif", ".bmp", ".tif", ".tiff", ".webp"
  };

  /** An {@code svg} tag with no other before it, after a byte-order mark at most. */
  private static final Pattern SVG_ROOT =
      Pattern.compile("[^!-~]*+(?:<[?!][^<]*+)*+<(?:\\w++:)?svg\\b");

  /** Bytes at the start of a file that are searched for that tag. */
  private static final int HEAD = 4096;

  private Formats() {}

  /**
   * Refits a file or a folder, or a designspace with its {@link Families#relatives}. A file whose
   * name says nothing is told by its content.
   */
  public static Result refit(
      Path path, List<Path> relatives, RefitOptions options, DoubleConsumer progress)
      throws RefitException {
    if (!relatives.isEmpty()) {
      return DesignspaceFormat.refit(
          Stream.concat(Stream.of(path), relatives.stream()).toList(), options);
    }
    for (Format format : isPicture(path) || isFont(path) ? List.<Format>of() : ALL) {
      if (format.claims(path)) {
        return format.refit(path, options);
      }
    }
    return refit(Gzip.read(path, path.toString()), path.toString(), options, progress);
  }

  /** Refits UFOs so that the glyphs which match in them still do. */
  public static List<Result> refitTogether(List<Path> ufos, RefitOptions options)
      throws RefitException {
    return UfoCompanions.refit(ufos, options);
  }

  /** Refits a file's bytes, which may be a picture's or a compiled font's. */
  public static Result refit(
      byte[] bytes, String name, RefitOptions options, DoubleConsumer progress)
      throws RefitException {
    if (FontKind.isFont(bytes)) {
      return FontOutput.of(bytes, name, options, progress);
    }
    Optional<PictureType> type = PictureType.of(bytes);
    if (type.isPresent()) {
      return new PictureOutput(Decoder.read(bytes, type.get(), name), name, bytes.length, options);
    }
    Signatures.refuseBinary(bytes, name);
    boolean font = Endings.has(name, FontOutput.ENDINGS);
    if ((font || Endings.has(name, PICTURE_ENDINGS))
        && !new String(bytes, 0, Math.min(bytes.length, 1 << 10), StandardCharsets.ISO_8859_1)
            .contains("<")) {
      String wanted =
          font ? "TrueType or OpenType font" : "PNG, JPEG, GIF, BMP, TIFF or WebP picture";
      throw new RefitException(
          name, 0, bytes.length == 0 ? "it is empty" : "it is not a " + wanted);
    }
    return refit(new SourceText(bytes, name), options);
  }

  /** Traces a picture that is in memory. */
  public static Result trace(BufferedImage image, String name, RefitOptions options)
      throws RefitException {
    return new PictureOutput(Picture.of(image, name), name, 0, options);
  }

  /** Whether a file is a picture, by its content. */
  public static boolean isPicture(Path path) {
    return PictureType.isPicture(path);
  }

  /** Whether a file is a compiled font, by its content. */
  public static boolean isFont(Path path) {
    return FontKind.isFont(head(path));
  }

  /** Whether it is one with TrueType outlines. */
  public static boolean isTrueType(Path path) {
    return FontKind.isTrueType(head(path));
  }

  /** The first bytes of a file; none for what is no file, or cannot be read. */
  private static byte[] head(Path path) {
    if (!Files.isRegularFile(path)) {
      return new byte[0];
    }
    try (InputStream stream = Files.newInputStream(path)) {
      return stream.readNBytes(HEAD);
    } catch (IOException e) {
      return new byte[0];
    }
  }

  /**
   * The name that an input's result has in an output folder: a picture's ends in .svg, and a
   * compiled font's in .otf.
   */
  public static Path outputName(Path input, Path name) {
    String ending = isPicture(input) ? ".svg" : isFont(input) ? ".otf" : "";
    return ending.isEmpty() || Endings.has(name, ending)
        ? name
        : name.resolveSibling(
            String.valueOf(name.getFileName()).replaceFirst("(?<=.)\\.[^.]*+$", "") + ending);
  }

  /** Refits a Glyphs file, or XML in the format that its root element belongs to. */
  static Result refit(SourceText source, RefitOptions options) throws RefitException {
    if (GlyphsFormat.isOne(source)) {
      return GlyphsFormat.refit(source, Includes.NONE, options);
    }
    Markup markup = Markup.parse(source.text(), source.name());
    Element root = markup.document().getDocumentElement();
    for (Format format : ALL) {
      if (format instanceof XmlFormat xml && xml.hasRoot(root)) {
        return FileOutput.of(
            xml.kind(), source, markup::edited, xml.edit(markup, source.name(), options));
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

  /** Whether a path is a drawing or a font source, by its name or by how it begins. */
  public static boolean isOurs(Path path) {
    if (ALL.stream()
        .anyMatch(format -> !(format instanceof ForeignFormat) && format.claims(path))) {
      return true;
    }
    return SVG_ROOT
        .matcher(new String(head(path), StandardCharsets.ISO_8859_1).replace("\0", ""))
        .lookingAt();
  }

  /** Whether the command's search of a folder takes this path. */
  public static boolean isSought(Path path) {
    return ALL.stream().anyMatch(format -> format.isSought(path));
  }

  /** Whether a path is a picture or a font, which is an input only if it is named. */
  public static boolean mustBeNamed(Path path) {
    return !isSought(path) && OutputKind.of(path).isPresent();
  }

  /** The pattern for the files in a folder that are like this one, as in {@code fonts/*.ttf}. */
  public static String patternFor(Path file) {
    String name = String.valueOf(file.getFileName());
    String pattern = name.contains(".") ? "*" + name.substring(name.lastIndexOf('.')) : name;
    return file.toString().substring(0, file.toString().length() - name.length()) + pattern;
  }
}
