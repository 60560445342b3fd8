package org.svgrefit.internal.format.picture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import org.w3c.dom.Element;

/** ImageIO gives a GIF's frame without its canvas. */
final class GifFile implements PictureFile {
  /** Where the file states the canvas's width and height. */
  private static final int SCREEN = 6;

  private final byte[] bytes;

  GifFile(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public byte[] forReader() {
    return bytes;
  }

  /** As in browsers, the canvas grows to hold the first frame. */
  @Override
  public FramePlace place(ImageReader reader) throws IOException {
    IIOMetadata metadata = reader.getImageMetadata(0);
    Element frame =
        (Element)
            ((Element) metadata.getAsTree(metadata.getNativeMetadataFormatName()))
                .getElementsByTagName("ImageDescriptor")
                .item(0);
    int left = Integer.parseInt(frame.getAttribute("imageLeftPosition"));
    int top = Integer.parseInt(frame.getAttribute("imageTopPosition"));
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return new FramePlace(
        Math.max(header.getChar(SCREEN), left + reader.getWidth(0)),
        Math.max(header.getChar(SCREEN + 2), top + reader.getHeight(0)),
        left,
        top);
  }
}
