package org.svgrefit.internal.trace.primitives;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.solve.NormalEquations;

/** Fits each kind of primitive to the points of a rim, and takes the cheapest that they allow. */
final class PrimitiveFit {
  /** The kinds, by the numbers that they have besides a centre and a width. */
  private enum Variant {
    CIRCLE(true),
    BOX(false, HEIGHT),
    ELLIPSE(true, HEIGHT),
    ROUNDED_BOX(false, HEIGHT, RADIUS),
    TURNED_BOX(false, HEIGHT, ANGLE),
    TURNED_ELLIPSE(true, HEIGHT, ANGLE),
    TURNED_ROUNDED_BOX(false, HEIGHT, RADIUS, ANGLE);

    private final boolean oval;
    private final int more;

    Variant(boolean oval, int... numbers) {
      this.oval = oval;
      more = IntStream.of(numbers).map(number -> 1 << number).sum();
    }

    boolean has(int number) {
      return number <= WIDTH || (more >> number & 1) == 1;
    }

    int numbers() {
      return WIDTH + 1 + Integer.bitCount(more);
    }
  }

  /** The places of a primitive's numbers in a step. The centre has the first two. */
  private static final int WIDTH = 2;

  private static final int HEIGHT = 3;
  private static final int RADIUS = 4;
  private static final int ANGLE = 5;

  /**
   * In squared sigmas: the price of a number, and more for each point, since neighbours err alike.
   */
  private static final double PRICE = 12;

  private static final double FOR_POINT = 0.6;

  /** In sigmas: the most that the points may lie off, as a root mean square. */
  private static final double SCATTER = 2;

  /** A fit looks at about this many points. */
  private static final int SAMPLES = 100;

  private static final int STEPS = 10;

  /** In pixels: the step of a derivative. */
  private static final double NUDGE = 1e-4;

  /**
   * In pixels: a start that lies further from some point, besides this share of its size, is not
   * refined.
   */
  private static final double NEAR = 1.5;

  private static final double NEAR_SHARE = 0.12;

  private final List<RimPoints.RimPoint> shown;
  private final List<RimPoints.RimPoint> samples;
  private final NormalEquations equations = new NormalEquations(ANGLE + 1);

  private PrimitiveFit(List<RimPoints.RimPoint> rim) {
    shown = rim.stream().filter(point -> !point.hidden()).toList();
    int stride = 1 + rim.size() / SAMPLES;
    // Corners are few, and tell the most.
    samples =
        IntStream.range(0, rim.size())
            .filter(i -> i % stride == 0 || turnsAt(rim, i))
            .mapToObj(rim::get)
            .toList();
  }

  private static boolean turnsAt(List<RimPoints.RimPoint> rim, int index) {
    Point here = rim.get(index).point();
    Point in = here.minus(rim.get(Math.floorMod(index - 2, rim.size())).point()).unit();
    return Math.abs(in.cross(rim.get((index + 2) % rim.size()).point().minus(here).unit()))
        > Axes.ROUGHLY;
  }

  /** The cheapest primitive that keeps within each point's tolerance, and passes a test. */
  static Optional<Primitive> of(
      List<RimPoints.RimPoint> rim, int digits, Predicate<Primitive> allowed) {
    PrimitiveFit fit = new PrimitiveFit(rim);
    PrimitiveStarts starts = new PrimitiveStarts(fit.samples);
    double price = PRICE + FOR_POINT * fit.shown.size();
    // A short piece of a rim lies along shapes of any size.
    double reach = 2 * Box.around(rim.stream().map(RimPoints.RimPoint::point).toList()).diagonal();
    double least = Double.POSITIVE_INFINITY;
    Optional<Primitive> best = Optional.empty();
    for (Variant variant : Variant.values()) {
      for (Primitive start :
          price * variant.numbers() < least ? fit.starts(starts, variant) : List.<Primitive>of()) {
        Primitive found = fit.refined(start, variant).rounded(digits);
        double misfit = misfit(fit.shown, found);
        if (found.half().length() < reach
            && misfit + price * variant.numbers() < least
            && misfit < SCATTER * SCATTER * fit.shown.size()
            && fit.shown.stream()
                .allMatch(point -> Math.abs(found.distance(point.point())) <= point.tolerance())
            && allowed.test(found)) {
          least = misfit + price * variant.numbers();
          best = Optional.of(found);
        }
      }
    }
    return best;
  }

  private List<Primitive> starts(PrimitiveStarts starts, Variant variant) {
    return (variant.oval
            ? starts.oval(variant.has(HEIGHT), variant.has(ANGLE))
            : starts.boxes(variant.has(RADIUS), variant.has(ANGLE)))
        .stream()
            .filter(
                start ->
                    samples.stream()
                        .allMatch(
                            point ->
                                point.hidden()
                                    || Math.abs(start.distance(point.point()))
                                        < NEAR + NEAR_SHARE * start.half().length()))
            .toList();
  }

  private static double misfit(List<RimPoints.RimPoint> points, Primitive primitive) {
    double sum = 0;
    for (RimPoints.RimPoint point : points) {
      double residual = primitive.distance(point.point()) / point.sigma();
      sum += residual * residual;
    }
    return sum;
  }

  /** Takes Gauss-Newton steps while they gain. */
  private Primitive refined(Primitive start, Variant variant) {
    Primitive best = start;
    double least = misfit(samples, best);
    for (int round = 0; round < STEPS; round++) {
      Primitive next = moved(best, variant, step(best, variant));
      double gain = least - misfit(samples, next);
      best = gain > 0 ? next : best;
      least -= gain;
      if (!(gain > Math.max(Precision.NEGLIGIBLE, least / SAMPLES))) {
        break;
      }
    }
    return best;
  }

  private double[] step(Primitive from, Variant variant) {
    Primitive[] nudged = new Primitive[ANGLE + 1];
    equations.clear(nudged.length);
    for (int number = 0; number < nudged.length; number++) {
      double[] nudge = new double[nudged.length];
      // A radius may be at its limit, so it is nudged downward.
      nudge[number] = -NUDGE;
      nudged[number] = moved(from, variant, nudge);
      equations.addDiagonal(number, Precision.NEGLIGIBLE);
    }
    for (RimPoints.RimPoint point : samples) {
      double distance = from.distance(point.point());
      for (int number = 0; number < nudged.length; number++) {
        if (variant.has(number)) {
          equations.term(number, (distance - nudged[number].distance(point.point())) / NUDGE);
        }
      }
      equations.endRow(distance, 1 / (point.sigma() * point.sigma()));
    }
    return equations.solve();
  }

  private static Primitive moved(Primitive from, Variant variant, double[] step) {
    return new Primitive(
        from.oval(),
        from.centre().plus(new Point(step[0], step[1])),
        from.half().plus(new Point(step[WIDTH], step[variant.has(HEIGHT) ? HEIGHT : WIDTH])),
        from.radius() + step[RADIUS],
        variant.has(ANGLE)
            ? Axes.turned(from.axis(), step[ANGLE] / from.half().length())
            : from.axis());
  }
}
