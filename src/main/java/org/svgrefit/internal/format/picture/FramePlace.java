package org.svgrefit.internal.format.picture;

import org.svgrefit.internal.trace.pixels.Bitmap;

/**
 * Where the first frame of an animation lies on its canvas. The rest of that is transparent.
 *
 * @param width the canvas's
 * @param height the canvas's
 */
record FramePlace(int width, int height, int left, int top) {
  static FramePlace whole(int width, int height) {
    return new FramePlace(width, height, 0, 0);
  }

  /** The canvas with the frame on it. */
  Bitmap canvas(Bitmap frame) {
    if (equals(whole(frame.width, frame.height))) {
      return frame;
    }
    int[] pixels = new int[width * height];
    for (int y = top; y < Math.min(height, top + frame.height); y++) {
      for (int x = left; x < Math.min(width, left + frame.width); x++) {
        pixels[y * width + x] = frame.at(x - left, y - top);
      }
    }
    return new Bitmap(width, height, pixels);
  }
}
