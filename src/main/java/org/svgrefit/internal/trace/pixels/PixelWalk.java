package org.svgrefit.internal.trace.pixels;

/**
 * Steps through the pixels that a line passes. It is reused: start it, and read the fields after
 * each step.
 */
public final class PixelWalk {
  /** The pixel in hand. */
  public int x;

  public int y;

  /** The shares of the line at which it enters that pixel, and leaves it. */
  public double from;

  public double to;

  private double startX;
  private double runX;
  private double runY;
  private double nextX;
  private double nextY;
  private double perX;
  private double perY;

  public void start(double x0, double y0, double x1, double y1) {
    startX = x0;
    runX = x1 - x0;
    runY = y1 - y0;
    x = (int) x0 - (x0 < (int) x0 ? 1 : 0);
    y = (int) y0 - (y0 < (int) y0 ? 1 : 0);
    perX = runX > 0 ? 1 / runX : runX < 0 ? -1 / runX : 0;
    perY = runY > 0 ? 1 / runY : runY < 0 ? -1 / runY : 0;
    nextX = runX == 0 ? 2 : (runX > 0 ? x + 1 - x0 : x0 - x) * perX;
    nextY = runY == 0 ? 2 : (runY > 0 ? y + 1 - y0 : y0 - y) * perY;
    to = -1;
  }

  /** Goes to the next pixel, and says whether there is one. */
  public boolean next() {
    if (to >= 1) {
      return false;
    }
    if (to >= 0 && nextX <= nextY) {
      x += runX > 0 ? 1 : -1;
      nextX += perX;
    } else if (to >= 0) {
      y += runY > 0 ? 1 : -1;
      nextY += perY;
    }
    from = to < 0 ? 0 : to;
    to = nextX < nextY ? nextX : nextY;
    to = to < 1 ? to : 1;
    return true;
  }

  /** How far the line goes down within the pixel. */
  public double descent() {
    return runY * (to - from);
  }

  /**
   * The area of the pixel between that piece of the line and its right side, signed as the descent.
   */
  public double area() {
    return descent() * (x + 1 - startX - runX * (from + to) / 2);
  }
}
