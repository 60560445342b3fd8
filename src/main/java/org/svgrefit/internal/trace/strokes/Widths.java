package org.svgrefit.internal.trace.strokes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes one of the widths that agree. */
public final class Widths {
  /** Two agree within this share of one, and that many resolutions. */
  private static final double SHARE = 0.15;

  private static final double NOISE = 0.3;

  /** The least slenderness of a shape that is a stroke whatever its width. */
  private static final double SLENDER = 3.5;

  private final List<Double> widths = new ArrayList<>();
  private final double resolution;

  /** Finds the widths of some shapes' strokes, from that with the most length. */
  public Widths(Collection<CentreLines> shapes, double resolution) {
    this.resolution = resolution;
    List<CentreLine> left =
        new ArrayList<>(
            shapes.stream()
                .filter(shape -> shape.slenderness() >= SLENDER)
                .flatMap(shape -> shape.lines().stream())
                .toList());
    while (!left.isEmpty()) {
      Map<Double, Double> lengths =
          left.stream()
              .collect(
                  Collectors.groupingBy(
                      line -> Math.rint(line.nib().width() / (NOISE * resolution)),
                      TreeMap::new,
                      Collectors.summingDouble(CentreLine::length)));
      double common =
          NOISE
              * resolution
              * Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
      List<CentreLine> alike =
          left.stream().filter(line -> agree(line.nib().width(), common)).toList();
      widths.add(
          alike.stream().mapToDouble(line -> line.length() * line.nib().width()).sum()
              / alike.stream().mapToDouble(CentreLine::length).sum());
      left.removeIf(line -> agree(line.nib().width(), common));
    }
  }

  private boolean agree(double own, double common) {
    return Math.abs(own - common) <= SHARE * common + NOISE * resolution;
  }

  private Optional<Double> common(CentreLine line) {
    return widths.stream().filter(width -> agree(line.nib().width(), width)).findFirst();
  }

  /**
   * A shape's strokes at those widths. A stubby one has none, unless it is as wide as others are.
   */
  public Optional<CentreLines> of(CentreLines shape) {
    return Optional.of(shape)
        .filter(
            own ->
                own.slenderness() >= SLENDER
                    || own.lines().stream().allMatch(line -> common(line).isPresent()))
        .map(
            own ->
                new CentreLines(
                    own.lines().stream()
                        .map(line -> common(line).map(line::withWidth).orElse(line))
                        .toList(),
                    own.solids()));
  }
}
