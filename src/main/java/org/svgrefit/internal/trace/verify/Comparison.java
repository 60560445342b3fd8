package org.svgrefit.internal.trace.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.PixelList;

/**
 * A drawing beside the picture that it is to show. The picture refutes a pixel if either has a
 * colour there that the other has nothing like nearby. An edge that is a little off or soft refutes
 * nothing.
 */
public final class Comparison {
  /** In levels: how far outside the other's colours a pixel must lie, besides the grain. */
  static final int REFUTES = 72;

  private static final double GRAIN_SIGMAS = 2;

  /**
   * A soft edge: its least and its most slope in levels, and how many pixels it reaches each way.
   */
  private static final int SLOPE = 6;

  private static final int GENTLE = 110;
  private static final int SOFT = 10;

  /** Refuted pixels are gathered into places on a grid of squares with this side. */
  private static final int PLACE = 8;

  /** The fewest refuted pixels in one place that show. */
  private static final int FEWEST = 3;

  /** The same on a page of ink, where a pen's blots and light spots are meant to go. */
  private static final int FEWEST_OF_INK = 30;

  /** The refuted pixels. */
  public final BitSet refuted = new BitSet();

  private final int width;
  private final int height;
  private final int fewest;

  /** Compares a drawing with a picture of its size, which has the grain that was observed. */
  public Comparison(Bitmap drawn, Bitmap shown, Observation picture) {
    width = drawn.width;
    height = drawn.height;
    fewest = picture.inked ? FEWEST_OF_INK : FEWEST;
    int scale = width == picture.bitmap.width && height == picture.bitmap.height ? 1 : picture.cell;

    for (int i = 0; i < drawn.pixels.length; i++) {
      if (drawn.pixels[i] != shown.pixels[i]
          && Argb.distance2(drawn.pixels[i], shown.pixels[i]) > REFUTES * REFUTES) {
        int x = i % width;
        int y = i / width;
        double most = REFUTES + GRAIN_SIGMAS * picture.noise.grain(x / scale, y / scale);
        refuted.set(
            i,
            Math.max(
                        outside2(drawn.pixels[i], shown, x, y, 1),
                        outside2(shown.pixels[i], drawn, x, y, 1))
                    > most * most
                && !isOnSoftEdge(drawn.pixels[i], shown, x, y));
      }
    }
  }

  /** The mean distance between two pictures, in levels. */
  public static double meanDistance(Bitmap one, Bitmap other) {
    double sum = 0;
    for (int i = 0; i < one.pixels.length; i++) {
      sum += one.pixels[i] == other.pixels[i] ? 0 : Argb.distance(one.pixels[i], other.pixels[i]);
    }
    return sum / one.pixels.length;
  }

  /**
   * Whether a picture slopes gently through a pixel, and has the colour that was drawn there
   * further on.
   */
  private static boolean isOnSoftEdge(int drawn, Bitmap shown, int x, int y) {
    int own = shown.at(x, y);
    int[] beside = {shown.at(x - 1, y), shown.at(x + 1, y), shown.at(x, y - 1), shown.at(x, y + 1)};
    int across = Argb.product(beside[0], beside[1], own);
    int down = Argb.product(beside[2], beside[3], own);
    // Across a ridge, the two neighbours differ from it in the same way.
    return Math.min(across, down) + 2 * Math.max(0, Math.max(across, down)) < -SLOPE * SLOPE
        && IntStream.of(beside).allMatch(color -> Argb.distance2(own, color) <= GENTLE * GENTLE)
        && outside2(drawn, shown, x, y, SOFT) < REFUTES * REFUTES;
  }

  /** The squared distance of a colour from the box of those around a pixel. */
  private static int outside2(int color, Bitmap other, int x, int y, int radius) {
    int sum = 0;
    for (int channel = 0; channel < Argb.CHANNELS; channel++) {
      int above = Argb.FULL;
      int below = Argb.FULL;
      for (int row = y - radius; row <= y + radius; row++) {
        for (int column = x - radius; column <= x + radius; column++) {
          int excess = Argb.channel(color, channel) - Argb.channel(other.at(column, row), channel);
          above = Math.min(above, excess);
          below = Math.min(below, -excess);
        }
      }
      int outside = Math.max(0, Math.max(above, below));
      sum += outside * outside;
    }
    return sum;
  }

  /** Whether a pixel within a distance of a point is refuted. */
  public boolean isRefutedNear(Point point, int distance) {
    int from = Math.max(0, (int) point.x() - distance);
    int to = Math.min(width - 1, (int) point.x() + distance);
    for (int y = Math.max(0, (int) point.y() - distance);
        y <= point.y() + distance && y < height;
        y++) {
      for (int x = from; x <= to; x++) {
        if (refuted.get(y * width + x)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether enough pixels in one place are refuted to show. */
  public boolean isRefuted() {
    return groups().stream().anyMatch(corners -> corners.size() >= 2 * fewest);
  }

  /** The boxes around groups of refuted pixels, from that with the most. */
  public List<Box> places() {
    return groups().stream()
        .sorted(Comparator.comparingInt(group -> -group.size()))
        .map(Box::around)
        .toList();
  }

  /** The groups of refuted pixels, with two corners of each pixel. */
  private List<List<Point>> groups() {
    int columns = width / PLACE + 1;
    Map<Integer, List<Point>> squares = new TreeMap<>();
    refuted.stream()
        .forEach(
            pixel -> {
              int y = pixel / width;
              int x = pixel % width;
              squares
                  .computeIfAbsent(y / PLACE * columns + x / PLACE, unused -> new ArrayList<>())
                  .addAll(List.of(new Point(x, y), new Point(x + 1, y + 1)));
            });
    IntStream filled = squares.keySet().stream().mapToInt(Integer::intValue);
    return PixelList.groups(filled, columns, height / PLACE + 1).stream()
        .map(group -> group.stream().mapToObj(squares::get).flatMap(List::stream).toList())
        .toList();
  }
}
