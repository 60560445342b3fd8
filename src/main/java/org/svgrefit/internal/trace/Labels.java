package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Which colour of the palette each pixel mostly has. */
final class Labels {
  /** A label is a byte, so this many colours fit, with room for those that thin parts add. */
  static final int MOST = Byte.MAX_VALUE;

  static final byte NONE = -1;

  final Bitmap bitmap;
  final List<Integer> palette;
  final byte[] of;

  /** With no pixel labelled. */
  Labels(Bitmap bitmap, List<Integer> colors) {
    this.bitmap = bitmap;
    palette = new ArrayList<>(colors);
    of = new byte[bitmap.pixels.length];
    Arrays.fill(of, NONE);
  }

  /** The label at a place; {@link #NONE} outside the picture. */
  int at(int x, int y) {
    return x < 0 || y < 0 || x >= bitmap.width || y >= bitmap.height
        ? NONE
        : of[y * bitmap.width + x];
  }

  int color(int label) {
    return palette.get(label);
  }

  /** The label of the nearest colour within a distance, or {@link #NONE}. */
  int nearest(int color, double within) {
    int best = NONE;
    double least = within * within;
    for (int label = 0; label < palette.size(); label++) {
      int distance2 = Argb.distance2(color, palette.get(label));
      best = distance2 <= least ? label : best;
      least = Math.min(least, distance2);
    }
    return best;
  }

  /** Labels each wanted pixel that is within a distance of a colour. */
  void assign(IntPredicate wanted, double within) {
    int color = ~bitmap.pixels[0];
    byte label = NONE;
    for (int i = 0; i < of.length; i++) {
      if (wanted.test(i)) {
        if (bitmap.pixels[i] != color) {
          color = bitmap.pixels[i];
          label = (byte) nearest(color, within);
        }
        of[i] = label;
      }
    }
  }
}
