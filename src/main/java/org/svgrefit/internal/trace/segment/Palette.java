package org.svgrefit.internal.trace.segment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.ColorSum;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.pixels.PixelList;

/**
 * Finds the paints that seeds share. The surest seed goes first. Each takes the nearest paint so
 * far, unless its colour is further from that than its own uncertainty explains.
 */
final class Palette {
  /** The price of a colour, in squared sigmas. */
  private static final double PRICE = 9;

  /** In levels: the least step between the flat colours that a gradient is cut into. */
  private static final double BAND = 14;

  /** In pixels: the least width of such a band. */
  private static final double BAND_WIDTH = 6;

  /** In levels: a commoner colour this near the mean is the paint, and the rest is noise. */
  private static final int MODE_REACH = 3;

  /**
   * In levels: noise that is clipped at black or white, or a coarse palette, moves them by up to
   * this.
   */
  private static final double CLIPPED = 9;

  private final Observation picture;
  private final Seeds seeds;
  private final List<ColorSum> sums = new ArrayList<>();
  private final List<Seed> founders = new ArrayList<>();
  private final PixelList colors = new PixelList();
  private final Map<Integer, Integer> byColor = new HashMap<>();

  /** The paint of each seed. */
  private final int[] labels;

  private Palette(Observation picture, Seeds seeds) {
    this.picture = picture;
    this.seeds = seeds;
    labels = new int[seeds.all.size()];
  }

  /** The labels of the calm pixels. It takes the seeds' array over. */
  static Labels of(Observation picture, Seeds seeds) {
    Palette palette = new Palette(picture, seeds);
    IntStream.range(0, seeds.all.size())
        .boxed()
        .sorted(Comparator.comparingDouble(seed -> -seeds.all.get(seed).color.weight()))
        .forEachOrdered(palette::assign);
    for (int pixel = 0; pixel < seeds.of.length; pixel++) {
      seeds.of[pixel] =
          seeds.of[pixel] == Labels.NONE ? Labels.NONE : palette.labels[seeds.of[pixel]];
    }
    return new Labels(picture, palette.paints(), seeds.of, seeds.calm.inner());
  }

  private void assign(int index) {
    Seed seed = seeds.all.get(index);
    int color = seed.color.mean();
    int label = seed.gradient == null ? byColor.getOrDefault(color, Labels.NONE) : Labels.NONE;
    if (label == Labels.NONE && !seed.exact && seed.gradient == null) {
      double band = Math.max(BAND * seed.shading(), BAND_WIDTH * seed.slope());
      double least = Math.max(PRICE * seed.uncertainty2(), band * band);
      for (int known = 0; known < founders.size(); known++) {
        double distance2 = picture.metric.distance2(color, colors.get(known));
        if (distance2 < least && founders.get(known).gradient == null) {
          label = known;
          least = distance2;
        }
      }
    }
    if (label == Labels.NONE) {
      label = sums.size();
      sums.add(new ColorSum());
      founders.add(seed);
      colors.add(color);
      if (seed.gradient == null) {
        byColor.put(color, label);
      }
    }
    sums.get(label).add(color, seed.color.weight());
    labels[index] = label;
  }

  /** Each paint's colour: the mean, or where most pixels agree on one near it, that one. */
  private List<Paint> paints() {
    int[] leaders = new int[sums.size()];
    int[] leads = new int[sums.size()];
    // Boyer and Moore's vote for a majority.
    for (int pixel = 0; pixel < seeds.of.length; pixel++) {
      int label = seeds.of[pixel];
      if (label != Labels.NONE) {
        int color = picture.bitmap.pixels[pixel];
        leaders[label] = leads[label] == 0 ? color : leaders[label];
        leads[label] += color == leaders[label] ? 1 : -1;
      }
    }
    List<Paint> paints = new ArrayList<>();
    for (ColorSum sum : sums) {
      int leader = leaders[paints.size()];
      boolean agreed =
          leads[paints.size()] > 2 * MODE_REACH
              && sum.distance2(leader)
                  <= Math.max(3 * MODE_REACH * MODE_REACH, founders.get(paints.size()).bias2());
      int color = agreed ? leader : sum.mean();
      Seed founder = founders.get(paints.size());
      paints.add(
          founder.gradient != null
              ? founder.gradient
              : new Paint.Solid(
                  plain(color, Math.min(CLIPPED * CLIPPED, PRICE * founder.bias2()))));
    }
    return paints;
  }

  /**
   * A colour that is nearly clear or opaque as just that, and one within a doubt of black or white
   * too.
   */
  static int plain(int color, double doubt2) {
    int extreme = Argb.luma(color) < Argb.FULL / 2.0 ? Argb.opaque(0) : -1;
    if (Argb.distance2(color, extreme) < doubt2) {
      return extreme;
    }
    return Argb.alpha(color) < Argb.NEARLY
        ? Argb.CLEAR
        : Argb.alpha(color) > Argb.FULL - Argb.NEARLY ? Argb.opaque(color) : color;
  }
}
