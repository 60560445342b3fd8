package org.svgrefit.internal.format.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.svgrefit.report.RefitException;

/** Reads a picture through ImageIO. It asks for the size first, and keeps nothing on disk. */
public final class Decoder {
  /** A decoder that fills what is missing with grey or opacity only warns, in these words. */
  private static final Pattern DAMAGED =
      Pattern.compile(
          "(?i)truncated|premature end|bad huffman|instead of RST|nothing to decode|unknown WebP alpha");

  /** The words in which the decoders refuse what is sound, but of a kind that they lack. */
  private static final Pattern LACKING =
      Pattern.compile(
          "(?i)unsupported|not (yet )?(supported|implemented)|(unknown|invalid).* compression|arithmetic");

  private Decoder() {}

  private interface Decoding<T> {
    T with(PictureFile file, ImageReader reader) throws IOException;
  }

  /** The number of a picture's pixels, from its header alone. */
  public static long pixels(byte[] bytes, PictureType type, String name) throws RefitException {
    FramePlace place = decode(bytes, type, name, PictureFile::place);
    return (long) place.width() * place.height();
  }

  /** Decodes the first frame of a picture. */
  public static Picture read(byte[] bytes, PictureType type, String name) throws RefitException {
    return decode(
        bytes, type, name, (file, reader) -> read(file, reader, PictureTags.of(bytes), name));
  }

  private static Picture read(PictureFile file, ImageReader reader, PictureTags tags, String name)
      throws IOException {
    List<String> damage = new ArrayList<>();
    reader.addIIOReadWarningListener(
        (source, warning) ->
            DAMAGED.matcher(warning).results().forEach(found -> damage.add(warning)));
    FramePlace place = file.place(reader);
    Picture.requireSize(
        Math.max(place.width(), reader.getWidth(0)),
        Math.max(place.height(), reader.getHeight(0)),
        name);
    BufferedImage frame = reader.read(0);
    if (!damage.isEmpty()) {
      throw new IOException(damage.get(0));
    }
    return new Picture(
        Pixmaps.upright(place.canvas(Pixmaps.bitmap(file.completed(frame))), tags.orientation()),
        tags.pixelSize(),
        tags.coarseColor() || file.hasCoarseColor(),
        file.hasMoreFrames(reader));
  }

  private static <T> T decode(byte[] bytes, PictureType type, String name, Decoding<T> decoding)
      throws RefitException {
    try {
      PictureFile file = PictureFile.of(bytes, type);
      ImageReader reader = Codecs.reader(type);
      try (ImageInputStream stream =
          new MemoryCacheImageInputStream(new ByteArrayInputStream(file.forReader()))) {
        reader.setInput(stream);
        return decoding.with(file, reader);
      } finally {
        reader.dispose();
      }
    } catch (RefitException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new RefitException(name, 0, "this " + type + " picture " + fault(e));
    }
  }

  private static String fault(Exception failure) {
    String words = Objects.requireNonNullElse(failure.getMessage(), "");
    if (LACKING.matcher(words).find()) {
      return "is of a kind that refit cannot read (" + words + "); convert it to PNG";
    }
    return "is cut off or damaged"
        + (failure instanceof IIOException && !words.isEmpty() ? " (" + words + ")" : "");
  }
}
