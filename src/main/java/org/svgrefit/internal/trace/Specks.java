package org.svgrefit.internal.trace;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Takes away the regions that the picture gives too little reason for: specks of noise, and fringes
 * along edges. Their pixels go to their neighbours.
 */
final class Specks {
  /** A region's colour must differ from its neighbours' by this many times the noise, */
  private static final double LEAST_CONTRAST = 1.5;

  /** and by this many times more, over the root of its area. */
  private static final double SIGNIFICANT = 22;

  /** The same in levels, for a clean picture. */
  private static final double CLEAN_SIGNIFICANT = 24;

  /** In pixels beyond half an edge's width: a thinner region may be a blend, or ringing. */
  private static final double THIN = 1.3;

  /** Ringing reaches this share of an edge's contrast. */
  private static final double RINGING = 0.09;

  /** Where shapes share an edge, renderers let a hidden colour show by up to this share. */
  private static final double SHOWING_THROUGH = 0.33;

  /** A neighbour has a say from this share of a region's border on. */
  private static final double TOUCHING = 0.1;

  private static final int ROUNDS = 3;

  /** What is known of one region. */
  private static final class Evidence {
    final ColorSum colors = new ColorSum();

    /** The length of its border with each other region. */
    final Map<Integer, Integer> contacts = new TreeMap<>();

    int perimeter;
  }

  /** A region is no fringe if it has this many pixels for each along the picture's two sides. */
  private static final long BEYOND_DOUBT = 8;

  private final Labels labels;
  private final NoiseAndBlur texture;
  private final Mixture mixture;

  private Specks(Labels labels, NoiseAndBlur texture) {
    this.labels = labels;
    this.texture = texture;
    mixture = new Mixture(texture);
  }

  /**
   * Removes what the evidence does not support. A fringe may hide another, so it goes round again.
   */
  static void remove(Labels labels, NoiseAndBlur texture) {
    Specks specks = new Specks(labels, texture);
    for (int round = 0; round < ROUNDS; round++) {
      Regions regions = new Regions(labels);
      Map<Integer, Evidence> all = specks.evidence(regions);
      BitSet doomed = new BitSet();
      // The smaller of two regions that explain each other goes, and then explains nothing.
      for (int region :
          all.keySet().stream()
              .sorted(Comparator.comparingInt(each -> regions.areas[each]))
              .toList()) {
        Evidence evidence = Objects.requireNonNull(all.get(region));
        evidence.contacts.keySet().removeIf(doomed::get);
        doomed.set(region, specks.isDoubtful(evidence, regions));
      }
      if (doomed.isEmpty()) {
        return;
      }
      specks.absorb(regions, doomed::get);
    }
  }

  /** Removes the regions under an area. */
  static void removeSmall(Labels labels, int[] classes, NoiseAndBlur texture, double leastArea) {
    Regions regions = new Regions(labels, classes);
    new Specks(labels, texture).absorb(regions, region -> regions.areas[region] < leastArea);
  }

  private Map<Integer, Evidence> evidence(Regions regions) {
    Map<Integer, Evidence> all = new TreeMap<>();
    long most = BEYOND_DOUBT * (regions.width + regions.height);
    Evidence[] found = new Evidence[regions.count()];
    for (int region = 0; region < found.length; region++) {
      if (regions.areas[region] <= most) {
        found[region] = new Evidence();
        all.put(region, found[region]);
      }
    }
    for (int y = 0, i = 0; y < regions.height; y++) {
      for (int x = 0; x < regions.width; x++, i++) {
        Evidence evidence = found[regions.of[i]];
        for (int side = 0; side < 4 && evidence != null; side++) {
          int other = regions.at(x + Crack.ACROSS[side], y + Crack.DOWN[side]);
          if (other != regions.of[i] && other != Regions.OUTSIDE) {
            evidence.contacts.merge(other, 1, Integer::sum);
            evidence.perimeter++;
          }
        }
        if (evidence != null) {
          evidence.colors.add(labels.bitmap.pixels[i], 1);
        }
      }
    }
    return all;
  }

  private boolean isDoubtful(Evidence evidence, Regions regions) {
    double area = evidence.colors.weight();
    boolean thin =
        2 * area / evidence.perimeter < (texture.isNoisy() ? THIN + texture.edgeWidth() / 2 : 1);
    double contrast = 0;
    mixture.clear();
    Map<Integer, Integer> byLabel = new TreeMap<>();
    evidence.contacts.forEach(
        (region, length) ->
            byLabel.merge((int) labels.of[regions.firsts[region]], length, Integer::sum));
    for (Map.Entry<Integer, Integer> contact : byLabel.entrySet()) {
      // A neighbour that it hardly touches does not explain it.
      if (contact.getValue() >= TOUCHING * evidence.perimeter) {
        mixture.offer(contact.getKey(), labels.color(contact.getKey()), 0);
        contrast =
            Math.max(
                contrast, mixture.contrast(labels.color(contact.getKey()), evidence.colors.mean()));
      }
    }
    mixture.solve(evidence.colors.mean(), thin ? 2 : 1);
    // Lossy formats keep one colour for four pixels, so hue alone is that much weaker evidence.
    boolean hueAlone =
        Math.abs(Argb.luma(labels.color(mixture.major)) - Argb.luma(evidence.colors.mean()))
            < texture.noise();
    double samples = thin && hueAlone ? area / 4 : area;
    double needed =
        texture.isNoisy()
            ? texture.noise() * (LEAST_CONTRAST + SIGNIFICANT / Math.sqrt(samples)) / 2
                + (thin ? RINGING * contrast : 0)
            : CLEAN_SIGNIFICANT / area
                + (thin
                    ? PaletteSearch.apart(texture)
                        + (mixture.offered() > 1 ? SHOWING_THROUGH * contrast : 0)
                    : 0);
    return Math.sqrt(mixture.residual2) < needed;
  }

  /** Relabels the doomed regions from their rims inward. If all are doomed, all stay. */
  private void absorb(Regions regions, IntPredicate doomed) {
    BitSet gone = new BitSet();
    IntStream.range(0, regions.count()).filter(doomed).forEach(gone::set);
    if (gone.isEmpty() || gone.cardinality() == regions.count()) {
      return;
    }
    IntStream.Builder all = IntStream.builder();
    boolean[] isGone = new boolean[regions.count()];
    gone.stream().forEach(region -> isGone[region] = true);
    for (int i = 0; i < regions.of.length; i++) {
      if (isGone[regions.of[i]]) {
        all.add(i);
      }
    }
    int[] open = all.build().toArray();
    IntStream.of(open).forEach(i -> labels.of[i] = Labels.NONE);
    while (open.length > 0) {
      int[] pixels = open;
      int[] found = IntStream.of(pixels).map(this::fromNeighbours).toArray();
      IntStream.range(0, found.length).forEach(k -> labels.of[pixels[k]] = (byte) found[k]);
      open = IntStream.of(pixels).filter(i -> labels.of[i] == Labels.NONE).toArray();
    }
  }

  /** The label that a pixel has most of among those near it, once one of them touches it. */
  private int fromNeighbours(int pixel) {
    int x = pixel % labels.bitmap.width;
    int y = pixel / labels.bitmap.width;
    if (IntStream.range(0, 4)
        .allMatch(side -> labels.at(x + Crack.ACROSS[side], y + Crack.DOWN[side]) == Labels.NONE)) {
      return Labels.NONE;
    }
    mixture.clear();
    for (int k = 0; k < 25; k++) {
      int across = k % 5 - 2;
      int down = k / 5 - 2;
      int label = labels.at(x + across, y + down);
      if (label != Labels.NONE) {
        mixture.offer(
            label,
            labels.color(label),
            (1 + texture.noise() * texture.noise()) * (across * across + down * down));
      }
    }
    mixture.solve(labels.bitmap.pixels[pixel], 2);
    return mixture.major;
  }
}
