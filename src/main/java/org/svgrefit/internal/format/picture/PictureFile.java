package org.svgrefit.internal.format.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageReader;

/** What ImageIO's reader of one format must be spared, and what it leaves undone. */
interface PictureFile {
  static PictureFile of(byte[] bytes, PictureType type) throws IOException {
    return switch (type) {
      case PNG -> new PngFile(bytes);
      case JPEG -> new JpegFile(bytes);
      case WEBP -> new WebpFile(bytes);
      case GIF -> new GifFile(bytes);
      case BMP -> new BmpFile(bytes);
      case TIFF -> () -> bytes;
    };
  }

  /** The file as the reader is given it. */
  byte[] forReader();

  /** The picture's size, and where its first frame lies in that. */
  default FramePlace place(ImageReader reader) throws IOException {
    return FramePlace.whole(reader.getWidth(0), reader.getHeight(0));
  }

  /** The first frame as a browser shows it, given what the reader has made of it. */
  default BufferedImage completed(BufferedImage frame) throws IOException {
    return frame;
  }

  default boolean hasMoreFrames(ImageReader reader) {
    try {
      return reader.getWidth(1) > 0;
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  /** Whether its colour is stored at half the resolution. */
  default boolean hasCoarseColor() {
    return false;
  }
}
