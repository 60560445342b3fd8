package org.svgrefit.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.model.Joins;

/**
 * Measures the noise in a font's outlines, whatever segments they are made of. From one inflection
 * to the next, an outline bulges to one side. A designer's bulges are bowls, brackets and corners,
 * and now and then a shallow one, as in a cupped serif. A trace or a shaking hand makes waves:
 * shallow bulges in a row, whose height is the noise. Waves whose joins are all smooth were drawn
 * so, or have been refitted, and are no noise.
 */
final class Wobble {
  /** Height under which a bulge is only rounding, in ems; and at least this many units. */
  private static final double ROUNDING = 0.0007;

  private static final double ROUNDING_UNITS = 0.7;

  /**
   * Height from which a bulge is the design, in ems. No tolerance that noise calls for is larger.
   */
  private static final double DESIGN = 0.006;

  /** With fewer shallow bulges, they may be one glyph's details. */
  private static final int FEWEST = 24;

  /**
   * Largest share of a text face's outlines that lies in waves, also with flared stems and cupped
   * serifs.
   */
  private static final double DRAWN_SHARE = 0.01;

  /**
   * The quantile of their heights that the tolerance must take in, and the room that it needs
   * beyond.
   */
  private static final double QUANTILE = 0.9;

  private static final double ROOM = 1.2;

  private final List<Double> heights = new ArrayList<>();
  private final double em;
  private double length;
  private double waving;
  private int joins;
  private int kinks;

  private Wobble(double em) {
    this.em = em;
  }

  /** Measures some outlines of a font, in font units. */
  static Wobble of(Stream<Outline> outlines, double em) {
    Wobble wobble = new Wobble(em);
    outlines
        .filter(outline -> outline.isClosed() && Fitter.accepts(outline, ROUNDING * em))
        .forEach(wobble::add);
    return wobble;
  }

  /** Whether more of them lies in waves than any text face has. */
  boolean shows() {
    return waving > DRAWN_SHARE * length;
  }

  /** The tolerance that smooths them; zero unless they are plainly rough. */
  double tolerance() {
    double[] sorted = heights.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    return waving > 2 * DRAWN_SHARE * length
            && sorted.length >= FEWEST
            && kinks > CurveSurvey.MANY_KINKS * joins
        ? Math.min(DESIGN * em, ROOM * sorted[(int) (QUANTILE * sorted.length)])
        : 0;
  }

  /** The ring with only the vertices that show more than rounding. */
  private Outline polygon(Outline ring) {
    double rounding = Math.max(ROUNDING_UNITS, ROUNDING * em);
    Outline flat = ring.flattened(rounding / 4);
    Coordinate[] points =
        IntStream.rangeClosed(0, flat.size())
            .mapToObj(flat::node)
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new);
    Coordinate[] kept =
        DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(points), rounding)
            .getCoordinates();
    return Outline.through(
        Stream.of(kept).map(point -> new Point(point.x, point.y)).toList(), true);
  }

  private void add(Outline ring) {
    joins += ring.size();
    kinks +=
        (int)
            IntStream.range(0, ring.size())
                .filter(i -> TracerMarks.isKink(ring, i) || isFacet(ring, i))
                .count();
    Outline polygon = polygon(ring);
    length += polygon.chordLength();
    int size = polygon.size();
    // Each of these vertices turns the other way than the one before it.
    int[] starts =
        IntStream.range(0, size)
            .filter(i -> (turn(polygon, i) > 0) != (turn(polygon, i - 1) > 0))
            .toArray();
    List<Bulge> bulges = new ArrayList<>();
    for (int k = 0; k < starts.length; k++) {
      bulges.add(
          bulge(polygon, starts[k], k + 1 < starts.length ? starts[k + 1] : starts[0] + size));
    }
    for (int k = 0; k < bulges.size(); k++) {
      Bulge bulge = bulges.get(k);
      if (bulge.shallow
          && (bulges.get(Math.floorMod(k - 1, bulges.size())).shallow
              || bulges.get((k + 1) % bulges.size()).shallow)) {
        heights.add(bulge.height);
        waving += bulge.length;
      }
    }
  }

  private record Bulge(double length, double height, boolean shallow) {}

  /**
   * The bulge of some vertices that all turn one way. Its chord runs between the middles of the
   * edges beside them.
   */
  private Bulge bulge(Outline polygon, int first, int end) {
    Line chord = new Line(polygon.around(first - 1).at(0.5), polygon.around(end - 1).at(0.5));
    double height =
        IntStream.range(first, end)
            .mapToDouble(i -> chord.distance(polygon.node(i % polygon.size())))
            .max()
            .orElseThrow();
    double turn = IntStream.range(first, end).mapToDouble(i -> turn(polygon, i)).sum();
    return new Bulge(
        chord.chord().length(), height, height < DESIGN * em && Math.abs(turn) < Joins.SHARP);
  }

  /** Whether the join after a segment is between two lines that stand for a curve. */
  private static boolean isFacet(Outline ring, int i) {
    return ring.isLine(i)
        && ring.isLine((i + 1) % ring.size())
        && ring.turn(i + 1) < Joins.UNSAMPLED;
  }

  private static double turn(Outline polygon, int vertex) {
    return polygon.around(vertex - 1).chord().turnTo(polygon.around(vertex).chord());
  }
}
