package org.svgrefit.internal.format.picture;

import com.drew.imaging.png.PngChunkReader;
import com.drew.imaging.png.PngChunkType;
import com.drew.imaging.png.PngProcessingException;
import com.drew.lang.SequentialByteArrayReader;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads a picture through ImageIO. It asks for the size first, and keeps nothing on disk. */
public final class Decoder {
  /** The JPEG decoder fills what is missing with grey, and only warns in these words. */
  private static final Pattern DAMAGED =
      Pattern.compile("(?i)truncated|premature end|bad huffman|instead of RST");

  private Decoder() {}

  private interface Decoding<T> {
    T with(ImageReader reader) throws IOException;
  }

  /** The number of a picture's pixels, from its header alone. */
  public static long pixels(byte[] bytes, PictureType type, String name) throws RefitException {
    return decode(bytes, type, name, reader -> (long) reader.getWidth(0) * reader.getHeight(0));
  }

  /** Decodes the first frame of a picture. */
  public static Picture read(byte[] bytes, PictureType type, String name) throws RefitException {
    return decode(bytes, type, name, reader -> read(reader, bytes, type, name));
  }

  private static Picture read(ImageReader reader, byte[] bytes, PictureType type, String name)
      throws IOException {
    List<String> damage = new ArrayList<>();
    reader.addIIOReadWarningListener(
        (source, warning) ->
            DAMAGED.matcher(warning).results().forEach(found -> damage.add(warning)));
    Picture.requireSize(reader.getWidth(0), reader.getHeight(0), name);
    if (type == PictureType.WEBP && isShortOfItsLength(bytes)) {
      throw new EOFException();
    }
    BufferedImage image = reader.read(0);
    if (!damage.isEmpty()) {
      throw new IOException(damage.get(0));
    }
    PictureTags tags = PictureTags.of(bytes);
    image = type == PictureType.PNG ? inItsProfile(image, reader) : image;
    return new Picture(
        Pixmaps.bitmap(image, tags.orientation()),
        tags.pixelSize(),
        tags.coarseColor(),
        hasSecondFrame(reader) || (type == PictureType.PNG && isAnimated(bytes)));
  }

  private static <T> T decode(byte[] bytes, PictureType type, String name, Decoding<T> decoding)
      throws RefitException {
    ImageReader reader = reader(type, name);
    try (ImageInputStream stream =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(stream);
      return decoding.with(reader);
    } catch (RefitException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      String cause =
          e instanceof IIOException && e.getMessage() != null ? " (" + e.getMessage() + ")" : "";
      throw new RefitException(name, 0, "this " + type + " picture is cut off or damaged" + cause);
    } finally {
      reader.dispose();
    }
  }

  private static synchronized ImageReader reader(PictureType type, String name)
      throws RefitException {
    if (!ImageIO.getImageReadersByFormatName(PictureType.WEBP.name()).hasNext()) {
      // ImageIO was first used through a class loader that does not see the decoders.
      Thread thread = Thread.currentThread();
      ClassLoader before = thread.getContextClassLoader();
      thread.setContextClassLoader(Decoder.class.getClassLoader());
      ImageIO.scanForPlugins();
      thread.setContextClassLoader(before);
    }
    Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(type.name());
    if (!readers.hasNext()) {
      throw new RefitException(name, 0, "no decoder for " + type + " is on the class path");
    }
    return readers.next();
  }

  /** A WebP file states its length. Its decoder would pad one that is cut off. */
  private static boolean isShortOfItsLength(byte[] webp) {
    return Integer.toUnsignedLong(
                ByteBuffer.wrap(webp).order(ByteOrder.LITTLE_ENDIAN).getInt(Integer.BYTES))
            + Long.BYTES
        > webp.length + 1L;
  }

  private static boolean hasSecondFrame(ImageReader reader) {
    try {
      return reader.getWidth(1) > 0;
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  /**
   * Whether a PNG has the chunk that announces further frames, which Java's decoder passes over.
   */
  private static boolean isAnimated(byte[] png) {
    try {
      return new PngChunkReader()
          .extract(new SequentialByteArrayReader(png), Set.of(new PngChunkType("acTL")))
          .iterator()
          .hasNext();
    } catch (PngProcessingException | IOException e) {
      // The pixels are decoded, so damage among the other chunks does no harm.
      return false;
    }
  }

  /**
   * Java's PNG decoder leaves a colour profile unapplied. A broken one is ignored, as browsers do.
   */
  private static BufferedImage inItsProfile(BufferedImage image, ImageReader reader)
      throws IOException {
    IIOMetadata metadata = reader.getImageMetadata(0);
    NodeList chunks =
        ((Element) metadata.getAsTree(metadata.getNativeMetadataFormatName()))
            .getElementsByTagName("iCCP");
    if (chunks.item(0) instanceof IIOMetadataNode chunk
        && chunk.getUserObject() instanceof byte[] zipped) {
      try (InputStream profile = new InflaterInputStream(new ByteArrayInputStream(zipped))) {
        return Pixmaps.withProfile(image, ICC_Profile.getInstance(profile.readNBytes(1 << 22)));
      } catch (IOException | IllegalArgumentException e) {
        return image;
      }
    }
    return image;
  }
}
