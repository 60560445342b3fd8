package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.pixels.Mixture;
import org.svgrefit.internal.trace.segment.Labels;
import org.svgrefit.internal.trace.segment.Regions;

/** Gives each border of some regions its points, from junction to junction. */
public final class BorderPlacement {
  /** In resolutions: a third paint spoils the points this near a junction. */
  private static final double SPOILT = 1.1;

  /** In resolutions: the least distance between the vertices that are refined, under a blur. */
  private static final double SPACING = 0.7;

  /** The whole picture counts as this many points of each border's blur. */
  private static final double PRIOR = 30;

  /**
   * The spread of an edge's shares for each pixel of its width. A few soft shapes do not raise it.
   */
  private static final double SPREAD_IN_WIDTHS = 0.17;

  /** In square pixels: less blur than this is that of slanted edges alone. */
  private static final double LEAST_BLUR = 0.06;

  /**
   * The share of a hard border's points beside a line of one pixel, from which it is that line's
   * side.
   */
  private static final double HAIRLINE = 0.2;

  /** σ of the middles of a hard border's cracks, in pixels. */
  private static final double HARD_SIGMA = 0.25;

  /**
   * The share of the usual error that a thin part has room for, for each pixel of its width and one
   * more.
   */
  private static final double ROOM = 0.2;

  /** The share of a hard border that may lie beside blends. */
  private static final double BLENDED = 0.1;

  private final Regions regions;
  private final Labels labels;
  private final JunctionPlacement junctions;

  /** A border whose points are placed by what its pixels cover. */
  private record Covered(CrackChain chain, EdgePoints points, boolean hard) {}

  /** A border's points between its ends, with the crack of each. */
  private record Measured(
      PlacedBorder border,
      List<Point> points,
      List<Crack> cracks,
      double scatter,
      IntUnaryOperator runs) {}

  private BorderPlacement(Regions regions) {
    this.regions = regions;
    labels = regions.labels;
    junctions = new JunctionPlacement(new Point(regions.width, regions.height));
  }

  /** The borders. With {@code smooth}, all steps are taken for curves. */
  public static List<Edge> of(Regions regions, boolean smooth) {
    return new BorderPlacement(regions).place(CrackChain.all(regions), smooth);
  }

  private List<Edge> place(List<CrackChain> chains, boolean smooth) {
    List<Edge> edges = new ArrayList<>();
    List<Covered> covered = new ArrayList<>();
    Mixture mixture = new Mixture(labels.picture.metric);
    List<CrackChain> inner = chains.stream().filter(chain -> !chain.isFrame()).toList();
    BitSet hard = new BitSet();
    IntStream.range(0, inner.size()).filter(k -> isHard(inner.get(k))).forEach(hard::set);
    BitSet square =
        smooth
            ? new BitSet()
            : StepReading.square(hard.stream().mapToObj(inner::get).toList(), regions);
    int hardSoFar = 0;
    for (int k = 0; k < inner.size(); k++) {
      CrackChain chain = inner.get(k);
      boolean isHard = hard.get(k);
      boolean isSquare = isHard && (square.get(hardSoFar++) || (labels.picture.blocky && !smooth));
      EdgePoints points = isSquare ? null : new EdgePoints(chain, labels, mixture);
      // The two staircases of a hairline touch, and a fit to each might close the line.
      if (points != null && (!isHard || points.thin > HAIRLINE * points.points.size())) {
        covered.add(new Covered(chain, points, isHard));
      } else {
        edges.add(
            new Edge(
                chain,
                isSquare ? Edge.Nature.SQUARE : Edge.Nature.STEPS,
                chain.corners(),
                List.of()));
        junctions.add(chain, List.of(), 0);
      }
    }
    double spread =
        Math.min(
            SPREAD_IN_WIDTHS * labels.picture.edgeWidth,
            usualSpread(covered.stream().map(Covered::points).toList()));
    List<Measured> measured = covered.stream().map(each -> measure(each, spread)).toList();
    chains.stream()
        .filter(CrackChain::isFrame)
        .forEach(chain -> junctions.add(chain, List.of(), Double.POSITIVE_INFINITY));
    List<PlacedBorder> borders = measured.stream().map(this::linked).toList();
    Refinement.run(borders, regions);
    borders.forEach(border -> edges.add(border.edge()));
    chains.stream().filter(CrackChain::isFrame).forEach(chain -> edges.add(frame(chain)));
    return edges;
  }

  private boolean isHard(CrackChain chain) {
    int spare = (int) (BLENDED * chain.cracks().size());
    for (Crack crack : chain.cracks()) {
      Crack back = crack.reversed();
      if ((!labels.picture.isExact(crack.rightX(), crack.rightY())
              || !labels.picture.isExact(back.rightX(), back.rightY())
              || crack.isSeam(labels))
          && --spare < 0) {
        return false;
      }
    }
    return true;
  }

  /** The median spread of the shares across the borders, by their length. */
  private static double usualSpread(List<EdgePoints> all) {
    List<EdgePoints> sorted =
        all.stream()
            .filter(each -> each.wide > 0)
            .sorted(Comparator.comparingDouble(each -> each.spread / each.wide))
            .toList();
    long rest = sorted.stream().mapToLong(each -> each.wide).sum() / 2;
    for (EdgePoints each : sorted) {
      rest -= each.wide;
      if (rest <= 0) {
        return each.spread / each.wide;
      }
    }
    return 0;
  }

  private Measured measure(Covered covered, double usualSpread) {
    CrackChain chain = covered.chain;
    EdgePoints found = covered.points;
    boolean hard = covered.hard;
    double blur = EdgePoints.blur((found.spread + PRIOR * usualSpread) / (found.wide + PRIOR));
    double scatter =
        hard
            ? HARD_SIGMA
            : 2 * found.wide < found.points.size() ? 0 : BorderNoise.scatter(found.points);
    double shareSigma =
        Math.max(
            scatter,
            found.cracks.stream()
                .mapToDouble(crack -> BorderNoise.ofShare(crack, labels))
                .average()
                .orElse(0));
    PlacedBorder border =
        new PlacedBorder(chain, shareSigma, blur < LEAST_BLUR || hard ? 0 : blur, hard);
    List<Point> points =
        hard
            ? Hairline.widened(
                BorderNoise.smoothed(found.points, chain.ring(), HARD_SIGMA),
                found.thinSides::get,
                chain.ring())
            : SeamSmoothing.smoothed(found.points, found.seams, chain.ring());
    List<Crack> cracks = found.cracks;
    IntUnaryOperator runs = found.runs::get;
    if (chain.ring() && points.size() < 3) {
      cracks = chain.cracks();
      runs = k -> 1;
      points = cracks.stream().map(Crack::middle).toList();
    } else if (!chain.ring()) {
      double spoilt = SPOILT * border.resolution();
      // A border that returns to its junction keeps enough points to enclose something.
      int fewest = chain.end(true).equals(chain.end(false)) ? 3 : 0;
      int from = 0;
      int to = points.size();
      while (to - from > fewest && points.get(from).distance(chain.end(true)) < spoilt) {
        from++;
      }
      while (to - from > fewest && points.get(to - 1).distance(chain.end(false)) < spoilt) {
        to--;
      }
      points = points.subList(from, to);
      cracks = cracks.subList(from, to);
      int first = from;
      runs = k -> found.runs.get(first + k);
    }
    points = hard ? points : BorderNoise.smoothed(points, chain.ring(), shareSigma);
    junctions.add(chain, points, border.resolution());
    return new Measured(border, points, cracks, scatter, runs);
  }

  /**
   * Links a border's vertices, from junction to junction, but for points that those have moved
   * past.
   */
  private PlacedBorder linked(Measured measured) {
    PlacedBorder border = measured.border;
    CrackChain chain = border.chain;
    List<Point> points = measured.points;
    double endSigma = BorderNoise.ofPoint(2 * border.shareSigma);
    int from = 0;
    int to = points.size();
    BorderVertex last = null;
    Point end = junctions.at(chain.end(false));
    if (!chain.ring()) {
      last = new BorderVertex(border, junctions.at(chain.end(true)), chain.end(true), endSigma);
      border.add(last);
      while (to - from > 2 && isPast(last.point, points.get(from), points.get(from + 1))) {
        from++;
      }
      while (to - from > 2 && isPast(end, points.get(to - 1), points.get(to - 2))) {
        to--;
      }
    }
    double spacing =
        border.blur == 0 ? 0 : Math.min(SPACING * border.resolution(), (to - from) / 10.0);
    for (int k = from; k < to; k++) {
      if (last != null && last.point.distance(points.get(k)) < spacing) {
        last.passed = Stream.concat(last.passed.stream(), Stream.of(points.get(k))).toList();
      } else {
        Crack crack = measured.cracks.get(k);
        last =
            new BorderVertex(
                border,
                points.get(k),
                crack.middle(),
                BorderNoise.ofPoint(
                    Math.max(measured.scatter, BorderNoise.ofShare(crack, labels))));
        last.room = border.hard ? 1 : Math.min(1, ROOM * (measured.runs.applyAsInt(k) + 1.0));
        border.add(last);
      }
    }
    if (!chain.ring()) {
      border.add(new BorderVertex(border, end, chain.end(false), endSigma));
    }
    return border;
  }

  private static boolean isPast(Point junction, Point first, Point second) {
    return first.minus(junction).dot(second.minus(first)) < 0;
  }

  private Edge frame(CrackChain chain) {
    Edge edge =
        new Edge(
            chain,
            Edge.Nature.SQUARE,
            List.of(junctions.at(chain.end(true)), junctions.at(chain.end(false))),
            List.of());
    edge.touching = FrameContact.of(edge, labels, junctions);
    return edge;
  }
}
