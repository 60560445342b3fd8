package org.svgrefit.internal.format.picture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of picture that are read. They are known by their first bytes, and load no decoder. */
public enum PictureType {
  PNG("\211PNG"),
  JPEG("\377\330\377"),
  GIF("GIF8[79]a"),
  BMP("BM.{12}[\014\020\050\064\070\100\154\\\174]\0\0\0"),
  TIFF("II[*+]\0|MM\0[*+]"),
  WEBP("RIFF....WEBP");

  /** This many bytes tell them apart. */
  public static final int HEAD = 18;

  private final String signature;

  PictureType(String signature) {
    this.signature = signature;
  }

  /** The kind of picture that begins with these bytes. */
  public static Optional<PictureType> of(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1);
    return head.startsWith("<")
        ? Optional.empty()
        : Stream.of(values())
            .filter(
                type -> Pattern.compile(type.signature, Pattern.DOTALL).matcher(head).lookingAt())
            .findFirst();
  }

  /** Whether a path is a file that holds a picture. One that cannot be read fails later. */
  public static boolean isPicture(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(path)) {
      return of(stream.readNBytes(HEAD)).isPresent();
    } catch (IOException e) {
      return false;
    }
  }
}
