package org.svgrefit.internal.trace.paper;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.ColorSum;
import org.svgrefit.internal.trace.pixels.PixelList;

/** How far each pixel of an evened page lies from the paper's colour, toward ink, in levels. */
final class Density {
  final Bitmap evened;
  final int page;
  final int width;
  final int height;
  final short[] of;

  Density(Bitmap evened, Ground ground) {
    this.evened = evened;
    page = ground.page;
    width = evened.width;
    height = evened.height;
    of = new short[evened.pixels.length];
    int paper = channelSum(page);
    for (int pixel = 0; pixel < of.length; pixel++) {
      int color = evened.pixels[pixel];
      of[pixel] =
          (short) (channelSum(color) > paper == ground.dark ? Argb.distance(color, page) : 0);
    }
  }

  static int channelSum(int color) {
    return Argb.channel(color, 0) + Argb.channel(color, 1) + Argb.channel(color, 2);
  }

  /** For each pixel, the largest of some values within a square radius, or else the least. */
  short[] extreme(short[] values, int radius, boolean largest) {
    short[] result = values;
    for (int round = 0; round < 2 * radius; round++) {
      short[] before = result;
      result = before.clone();
      int step = round % 2 == 0 ? 1 : width;
      for (int y = 0; y < height; y++) {
        for (int i = y * width + (step == 1 ? 1 : 0),
                end = step == 1 || y > 0 ? (y + 1) * width : 0;
            i < end;
            i++) {
          short own = before[i];
          short other = before[i - step];
          result[i] = other > result[i] == largest ? other : result[i];
          result[i - step] = own > result[i - step] == largest ? own : result[i - step];
        }
      }
    }
    return result;
  }

  /**
   * The mean colour within a pixel of one, each weighted by its density. It has the hue of the ink
   * there.
   */
  int colorAround(int pixel) {
    ColorSum sum = new ColorSum();
    sum.add(evened.pixels[pixel], of[pixel] + 1);
    PixelList.around(pixel, width, height, next -> sum.add(evened.pixels[next], of[next]));
    return sum.mean();
  }

  /**
   * The direction in which a colour leaves the paper's, as a point of a plane in which grey is the
   * origin. Lengths are nearly radians.
   */
  Point hue(int color) {
    double blue = Argb.channel(page, 0) - Argb.channel(color, 0);
    double green = Argb.channel(page, 1) - Argb.channel(color, 1);
    double red = Argb.channel(page, 2) - Argb.channel(color, 2);
    return new Point((red - green) / Math.sqrt(2), (2 * blue - red - green) / Math.sqrt(6))
        .times(1 / (Argb.distance(color, page) + 1));
  }
}
