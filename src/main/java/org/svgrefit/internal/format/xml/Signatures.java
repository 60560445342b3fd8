package org.svgrefit.internal.format.xml;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.svgrefit.report.RefitException;

/**
 * Knows the binary files that are often taken for an input by their first bytes, and what to say
 * about each.
 */
public final class Signatures {
  private static final Map<FileType, String> OTHER_PICTURES =
      Map.of(
          FileType.Avif,
          "AVIF",
          FileType.Heif,
          "HEIC",
          FileType.Ico,
          "ICO",
          FileType.Psd,
          "PSD",
          FileType.Pcx,
          "PCX",
          FileType.Cr2,
          "camera raw",
          FileType.Crx,
          "camera raw",
          FileType.Orf,
          "camera raw",
          FileType.Raf,
          "camera raw",
          FileType.Rw2,
          "camera raw");

  /** The pictures that {@link FileTypeDetector} does not know, by how they begin. */
  private static final Map<String, Pattern> UNDETECTED =
      Map.of(
          "PBM, PGM or PPM", Pattern.compile("P[1-7]\\s"),
          "JPEG XL", Pattern.compile("\\xff\\n|\\x00{3}\\fJXL "),
          "JPEG 2000", Pattern.compile("\\xffO\\xffQ|\\x00{3}\\fjP  "),
          "XCF", Pattern.compile("gimp xcf"));

  /** The bytes that those are known by. */
  private static final int HEAD = 8;

  private Signatures() {}

  /** The type of the file that begins with these bytes. */
  public static FileType typeOf(byte[] bytes) {
    try {
      return FileTypeDetector.detectFileType(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      return FileType.Unknown;
    }
  }

  /** Refuses a document, an archive or a picture that refit does not read, by its first bytes. */
  public static void refuseBinary(byte[] bytes, String name) throws RefitException {
    FileType type = typeOf(bytes);
    if (type == FileType.Pdf) {
      throw notSvg(name, "a PDF; convert it to SVG first, with Inkscape or pdftocairo -svg");
    } else if (type == FileType.Eps) {
      throw notSvg(name, "PostScript; convert it to SVG first, with Inkscape");
    } else if (type == FileType.Zip) {
      throw notSvg(name, "a ZIP archive; unpack it first");
    }
    Optional<String> picture = otherPicture(bytes);
    if (picture.isPresent()) {
      throw new RefitException(
          name,
          0,
          "refit cannot read "
              + picture.get()
              + " pictures; convert it to PNG first, as with `magick`");
    }
  }

  /** The format of a picture that refit does not read. */
  public static Optional<String> otherPicture(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
    return Optional.ofNullable(OTHER_PICTURES.get(typeOf(bytes)))
        .or(
            () ->
                UNDETECTED.entrySet().stream()
                    .filter(format -> format.getValue().matcher(head).lookingAt())
                    .map(Map.Entry::getKey)
                    .findFirst());
  }

  private static RefitException notSvg(String name, String what) {
    return new RefitException(name, 1, "this is not SVG but " + what);
  }
}
