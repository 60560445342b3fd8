package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Point;

/** All the steps from pixels to a planar map, in order. */
public final class Tracer {
  /** Longest side of a picture with hard edges that is taken for pixel art, in pixels. */
  private static final int PIXEL_ART = 128;

  /**
   * Least length of the longer side once blur is scaled away, in pixels. Softer edges are
   * gradients.
   */
  private static final int LEAST_SIZE = 16;

  /** Share of blends among the pixels along edges, under which the edges are hard. */
  private static final double BLENDED = 0.02;

  /** Palette size for photographs. */
  private static final int PHOTO_COLORS = 16;

  /** Pixel count that a photograph is downsampled to. */
  private static final double PHOTO_PIXELS = 250_000;

  /** Least area of a region in a photograph, in downsampled pixels. */
  private static final int PHOTO_SPECK = 16;

  /** Noise that a photograph is smoothed for, in levels. */
  private static final double PHOTO_NOISE = 8;

  /** Least share of a drawing's pixels that lie on plateaus of its colours. */
  private static final double FLAT = 0.3;

  /** Share of the borders' length that is faint, above which a picture has gradients. */
  private static final double SHADED = 0.25;

  /** Colour step across a border under which it is faint, in levels. */
  private static final double FAINT = 12;

  /**
   * What the user has said.
   *
   * @param count the most colours, besides the clear one
   * @param colors the only colours to paint with; empty for any
   * @param speckle the least area of a region in square pixels, if that is set
   * @param smooth whether the steps of pixel art are taken for curves
   */
  public record TraceOptions(
      int count,
      List<Integer> colors,
      OptionalDouble speckle,
      boolean dropBackground,
      boolean smooth) {}

  private Tracer() {}

  /**
   * Traces a picture. {@code coarseColor} says that its colour was stored at half the resolution.
   */
  public static Tracing trace(Bitmap given, boolean coarseColor, TraceOptions options) {
    int cell = Enlargement.ofBlocks(given);
    Bitmap bitmap = given.reduced(cell);
    Optional<Labels> hard = HardEdges.labels(bitmap, BLENDED);
    if (hard.isPresent()) {
      boolean art =
          !options.smooth && (cell > 1 || Math.max(bitmap.width, bitmap.height) <= PIXEL_ART);
      return mapped(
          hard.get(),
          new NoiseAndBlur(0, 1),
          cell,
          art ? Tracing.Style.PIXEL_ART : Tracing.Style.STEPPED,
          options);
    }
    NoiseAndBlur texture = NoiseAndBlur.of(bitmap, coarseColor);
    bitmap = coarseColor ? Restoration.withSharpColor(bitmap) : bitmap;
    int blur = Enlargement.ofBlur(texture);
    if (blur > 1 && Math.max(bitmap.width, bitmap.height) < LEAST_SIZE * blur) {
      return photograph(bitmap, cell, options);
    }
    if (blur > 1) {
      bitmap = bitmap.reduced(blur);
      texture = NoiseAndBlur.of(bitmap, coarseColor);
      cell *= blur;
    }
    bitmap = texture.isNoisy() ? Restoration.denoised(bitmap, texture.noise()) : bitmap;
    bitmap = Lighting.evened(bitmap, texture);
    Optional<Labels> flat = flatColors(bitmap, texture, options);
    Tracing.Style style = texture.isNoisy() ? Tracing.Style.NOISY : Tracing.Style.CLEAN;
    Tracing drawing = flat.isPresent() ? mapped(flat.get(), texture, cell, style, options) : null;
    // In a small picture a gradient is too steep for plateaus, and would get its two ends alone.
    return drawing == null || (drawing.shaded() && bitmap.pixels.length <= PIXEL_ART * PIXEL_ART)
        ? photograph(bitmap, cell, options)
        : drawing;
  }

  /** The labels for a drawing in flat colours; empty if the picture is none. */
  private static Optional<Labels> flatColors(
      Bitmap bitmap, NoiseAndBlur texture, TraceOptions options) {
    Plateaus plateaus = new Plateaus(bitmap, texture);
    List<Integer> palette = new ArrayList<>(PaletteSearch.of(bitmap, plateaus, texture, List.of()));
    if (palette.size() == PaletteSearch.MOST_COLORS) {
      return Optional.empty();
    }
    int found = palette.size();
    // Shapes that only abut let the clear page show between them, which is no colour of its own.
    boolean seeThrough = IntStream.of(bitmap.pixels).anyMatch(color -> !Argb.isOpaque(color));
    for (int color :
        Stream.concat(options.colors.stream(), seeThrough ? Stream.of(Argb.CLEAR) : Stream.empty())
            .toList()) {
      if (palette.stream()
          .allMatch(known -> Argb.distance(known, color) > 2 * PaletteSearch.apart(texture))) {
        palette.add(color);
      }
    }
    Labels labels = labelled(bitmap, plateaus, palette, texture).orElse(null);
    if (labels != null && texture.isNoisy()) {
      labels =
          labelled(bitmap, plateaus, PaletteRefit.of(labels, palette.size(), texture), texture)
              .orElse(labels);
    } else if (labels != null && labels.palette.size() > palette.size()) {
      // A stroke that straddles two pixels is a paler plateau, until its own colour is known.
      List<Integer> thin = labels.palette.subList(found, labels.palette.size());
      List<Integer> fewer = PaletteSearch.of(bitmap, plateaus, texture, thin);
      labels =
          fewer.size() < labels.palette.size()
              ? labelled(bitmap, plateaus, fewer, texture).orElse(labels)
              : labels;
    }
    return Optional.ofNullable(labels);
  }

  private static Optional<Labels> labelled(
      Bitmap bitmap, Plateaus plateaus, List<Integer> palette, NoiseAndBlur texture) {
    Labels cores = new Labels(bitmap, palette);
    cores.assign(plateaus::contains, PaletteSearch.apart(texture));
    long flat = IntStream.range(0, cores.of.length).filter(i -> cores.of[i] != Labels.NONE).count();
    if (flat < FLAT * cores.of.length && cores.of.length > PIXEL_ART * PIXEL_ART) {
      return Optional.empty();
    }
    Labels labels = Unmixing.of(cores, texture);
    Diagonals.join(labels, texture);
    Specks.remove(labels, texture);
    return Optional.of(labels);
  }

  private static Tracing photograph(Bitmap given, int cell, TraceOptions options) {
    int factor = (int) Math.ceil(Math.sqrt(given.pixels.length / PHOTO_PIXELS));
    Bitmap bitmap =
        Restoration.denoised(Restoration.denoised(given.reduced(factor), PHOTO_NOISE), PHOTO_NOISE);
    int count = options.count > PaletteSearch.MOST_COLORS ? PHOTO_COLORS : options.count;
    Labels labels =
        new Labels(
            bitmap,
            options.colors.isEmpty() ? Quantization.ofPhotograph(bitmap, count) : options.colors);
    labels.assign(pixel -> true, Double.POSITIVE_INFINITY);
    return mapped(
        labels, new NoiseAndBlur(PHOTO_NOISE, 2), cell * factor, Tracing.Style.PHOTOGRAPH, options);
  }

  private static Tracing mapped(
      Labels labels, NoiseAndBlur texture, int cell, Tracing.Style style, TraceOptions options) {
    int[] fills = Fills.of(labels, options);
    double speck =
        options.speckle.orElse(style == Tracing.Style.PHOTOGRAPH ? PHOTO_SPECK * cell * cell : 0)
            / cell
            / cell;
    // What is absorbed may leave smaller specks, which are absorbed in turn.
    for (int round = 0; round < 2 && speck > 1; round++) {
      Specks.removeSmall(labels, fills, texture, speck);
    }
    Regions regions = new Regions(labels, fills);
    List<CrackChain> chains = CrackChain.all(regions);
    boolean square = style == Tracing.Style.PIXEL_ART || style == Tracing.Style.STEPPED;
    List<List<Point>> points =
        square
            ? BorderPlacement.square(chains)
            : new BorderPlacement(labels, texture).exact(chains);
    PlanarMap map =
        PlanarMap.of(regions, chains, points, region -> fills[labels.of[regions.firsts[region]]]);
    return new Tracing(
        map, cell, style, style == Tracing.Style.PHOTOGRAPH || isShaded(labels, chains));
  }

  /**
   * Whether much of the borders lies where the picture has no step, as between a gradient's bands.
   */
  private static boolean isShaded(Labels labels, List<CrackChain> chains) {
    long all = 0;
    long smooth = 0;
    for (CrackChain chain : chains) {
      for (Crack right : chain.isFrame() ? List.<Crack>of() : chain.cracks()) {
        Crack left = right.reversed();
        int across = right.rightX() - left.rightX();
        int down = right.rightY() - left.rightY();
        double step =
            Argb.distance(
                labels.bitmap.at(right.rightX() + across, right.rightY() + down),
                labels.bitmap.at(left.rightX() - across, left.rightY() - down));
        double contrast =
            Argb.distance(
                labels.color(labels.at(right.rightX(), right.rightY())),
                labels.color(labels.at(left.rightX(), left.rightY())));
        all++;
        smooth += step < contrast / 2 && step < FAINT ? 1 : 0;
      }
    }
    return smooth > SHADED * all;
  }
}
