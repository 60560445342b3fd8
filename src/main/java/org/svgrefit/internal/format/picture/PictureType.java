package org.svgrefit.internal.format.picture;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.svgrefit.internal.format.xml.Signatures;

/** The kinds of picture that are read. They are known by their first bytes, and load no decoder. */
public enum PictureType {
  PNG,
  JPEG,
  GIF,
  BMP,
  TIFF,
  WEBP;

  /** The kind of picture that begins with these bytes. */
  public static Optional<PictureType> of(byte[] bytes) {
    return of(Signatures.typeOf(bytes));
  }

  private static Optional<PictureType> of(FileType type) {
    return Stream.of(values()).filter(own -> own.name().equalsIgnoreCase(type.name())).findFirst();
  }

  /** Whether a path is a file that holds a picture. One that cannot be read fails later. */
  public static boolean isPicture(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(path))) {
      return of(FileTypeDetector.detectFileType(stream)).isPresent();
    } catch (IOException e) {
      return false;
    }
  }
}
