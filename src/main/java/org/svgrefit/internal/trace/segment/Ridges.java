package org.svgrefit.internal.trace.segment;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.pixels.PixelList;

/** Gives a line that fills no pixel by half the pixels along its middle. */
final class Ridges {
  /**
   * In pixels: a line is kept if it is this wide somewhere. Shapes that only abut let a quarter of
   * what lies beneath show.
   */
  private static final double WIDE = 0.36;

  /** A line of fewer pixels must be even or twice as wide, or it may be the gap between letters. */
  private static final int LONG = 3;

  /** In pixels: a line that is kept goes on for as long as it is this wide. */
  private static final double THINNEST = 0.2;

  /** The factor by which a line's width may change from one row to the next. */
  private static final double EVEN = 1.6;

  /** In sigmas: the least height of a line above the noise. */
  private static final double SIGMAS = 2.5;

  private final Unmixing unmixing;
  private final Labels labels;

  /** The middles of lines that go on as wide both ways. */
  private final BitSet even = new BitSet();

  private Ridges(Unmixing unmixing) {
    this.unmixing = unmixing;
    labels = unmixing.labels;
  }

  static void keep(Unmixing unmixing) {
    Ridges ridges = new Ridges(unmixing);
    Map<Integer, Double> widths = new TreeMap<>();
    unmixing
        .pixelsBetween()
        .filter(pixel -> unmixing.minorShare(pixel) > THINNEST / 2)
        .forEach(
            pixel -> {
              double width = ridges.width(pixel);
              if (width >= THINNEST) {
                widths.put(pixel, width);
              }
            });
    Labels labels = unmixing.labels;
    IntStream middles = widths.keySet().stream().mapToInt(Integer::intValue);
    for (PixelList line : PixelList.groups(middles, labels.width, labels.height)) {
      double widest =
          line.stream().mapToDouble(pixel -> widths.getOrDefault(pixel, 0.0)).max().orElse(0);
      boolean sure = line.size() >= LONG || line.stream().allMatch(ridges.even::get);
      if (widest >= (sure ? WIDE : 2 * WIDE)) {
        line.stream().forEach(pixel -> labels.of[pixel] = unmixing.minors[pixel]);
      }
    }
  }

  /** The width of the line of its second paint that a pixel is the middle of; or zero. */
  private double width(int pixel) {
    int x = pixel % labels.width;
    int y = pixel / labels.width;
    int ink = unmixing.minors[pixel];
    double own = unmixing.minorShare(pixel);
    double left = share(x - 1, y, ink);
    double right = share(x + 1, y, ink);
    double up = share(x, y - 1, ink);
    double down = share(x, y + 1, ink);
    boolean across = left + right < up + down;
    double before = across ? left : up;
    double after = across ? right : down;
    if (own <= before || own < after) {
      return 0;
    }
    // Along an edge, and not across a line, the shares stay much the same.
    double beyond =
        across
            ? Math.min(share(x - 2, y, ink), share(x + 2, y, ink))
            : Math.min(share(x, y - 2, ink), share(x, y + 2, ink));
    double width = before + own + after;
    double contrast2 =
        labels.picture.metric.distance2(
            labels.color(ink, x, y), labels.color(labels.of[pixel], x, y));
    if (beyond >= own / 2
        || width * width * contrast2 <= SIGMAS * SIGMAS * unmixing.variance(pixel)) {
      return 0;
    }
    int sides = evenSides(x, y, across, ink, width);
    even.set(pixel, sides == 2);
    return sides > 0 ? width : 0;
  }

  /** On how many of its two sides the line is about as wide in the next row along it. */
  private int evenSides(int x, int y, boolean across, int ink, double width) {
    int sides = 0;
    for (int step = -1; step <= 1; step += 2) {
      double sum = 0;
      for (int k = -1; k <= 1; k++) {
        sum += across ? share(x + k, y + step, ink) : share(x + step, y + k, ink);
      }
      sides += sum > width / EVEN && sum < width * EVEN ? 1 : 0;
    }
    return sides;
  }

  private double share(int x, int y, int ink) {
    int label = labels.at(x, y);
    int pixel = y * labels.width + x;
    return label == ink
        ? 1 - unmixing.minorShare(pixel)
        : label != Labels.NONE && unmixing.minors[pixel] == ink ? unmixing.minorShare(pixel) : 0;
  }
}
