package org.svgrefit.batik;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;

/** Renders with Batik's stock rasteriser. */
final class Pictures {
  private Pictures() {}

  static int[] render(String svg) throws IOException, TranscoderException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    PNGTranscoder rasteriser = new PNGTranscoder();
    rasteriser.addTranscodingHint(PNGTranscoder.KEY_BACKGROUND_COLOR, java.awt.Color.WHITE);
    rasteriser.transcode(new TranscoderInput(new StringReader(svg)), new TranscoderOutput(png));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  /** The largest difference in any pixel's green, from 0 to 255. */
  static int difference(int[] one, int[] other) {
    return IntStream.range(0, one.length)
        .map(i -> Math.abs((one[i] >> 8 & 255) - (other[i] >> 8 & 255)))
        .max()
        .orElseThrow();
  }

  /** How many pixels of either square picture have no like one within two pixels in the other. */
  static long moved(int[] one, int[] other, int side) {
    return IntStream.range(0, one.length)
        .filter(i -> !hasLike(one[i], other, i, side) || !hasLike(other[i], one, i, side))
        .count();
  }

  private static boolean hasLike(int pixel, int[] picture, int place, int side) {
    for (int k = 0; k < 25; k++) {
      int near = place + ((k + 12) % 25 / 5 - 2) * side + (k + 12) % 5 - 2;
      if (near < 0
          || near >= picture.length
          || Math.abs((pixel >> 8 & 255) - (picture[near] >> 8 & 255)) < 96) {
        return true;
      }
    }
    return false;
  }
}
