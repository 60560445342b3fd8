package org.svgrefit.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Random;

/** Seeded handwriting, and what a phone's photograph makes of a page. */
public final class Scans {
  public static final String PAPER = "#ece8e0";
  public static final int WIDTH = 320;
  public static final int HEIGHT = 128;

  private Scans() {}

  /** The path data of one looping stroke across a page. */
  public static String loops(Random random) {
    StringBuilder data = new StringBuilder("M24 95");
    for (int k = 0; k < 5; k++) {
      int height = 45 + random.nextInt(25);
      int run = 44 + random.nextInt(10);
      data.append("c20 0 36 %d 24 %1$d s4 %d %d %2$d".formatted(-height, height, run - 24));
    }
    return data.toString();
  }

  public static String stroke(String data, String color, double width) {
    return "<path d='%s' fill='none' stroke='%s' stroke-width='%s' stroke-linecap='round' stroke-linejoin='round'/>"
        .formatted(data, color, width);
  }

  /** A page of one colour with this body. */
  public static String page(String paper, String body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'><path d='M0 0H%1$dV%2$dH0z' fill='%s'/>%s</svg>"
        .formatted(WIDTH, HEIGHT, paper, body);
  }

  /**
   * A page with ink that is up to a quarter lighter in places, a shadow on its right, blur and
   * grain.
   */
  public static BufferedImage photograph(String page, Random random) throws IOException {
    BufferedImage drawn = Rasters.draw(page, WIDTH);
    int paper = drawn.getRGB(0, 0);
    double phase = 6 * random.nextDouble();
    return Scenes.of(
        WIDTH,
        HEIGHT,
        (x, y) -> {
          double density = 0.875 + 0.125 * StrictMath.sin(x / 17.0 + y / 11.0 + phase);
          double light = 1 - 0.3 / (1 + StrictMath.exp((0.7 * WIDTH - x) / 18));
          double grain = 2.5 * random.nextGaussian();
          int color = 0xff;
          for (int shift = 16; shift >= 0; shift -= 8) {
            int ground = paper >> shift & 0xff;
            double level =
                light * (ground + density * (blurred(drawn, x, y, shift) - ground)) + grain;
            color = color << 8 | (int) Math.max(0, Math.min(255, level + 0.5));
          }
          return color;
        });
  }

  private static double blurred(BufferedImage picture, int x, int y, int shift) {
    double sum = 0;
    for (int k = 0; k < 9; k++) {
      int color =
          picture.getRGB(
              Math.max(0, Math.min(WIDTH - 1, x + k % 3 - 1)),
              Math.max(0, Math.min(HEIGHT - 1, y + k / 3 - 1)));
      sum += (color >> shift & 0xff) * (k % 3 == 1 ? 2 : 1) * (k / 3 == 1 ? 2 : 1);
    }
    return sum / 16;
  }
}
