package org.svgrefit.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;

/** Makes the points and the SVG text that tests start from. */
public final class Curves {
  /** An S of two cubics that join smoothly. */
  public static final String WAVE = "M40 200C80 120 140 110 190 180C240 250 310 250 360 160";

  /** A heart of four cubics, with corners at (200, 130) and (200, 330). */
  public static final String HEART =
      "M200 130C230 60 330 70 330 160C330 230 250 270 200 330C150 270 70 230 70 160C70 70 170 60 200 130Z";

  private Curves() {}

  public static Point point(double x, double y) {
    return new Point(x, y);
  }

  public static List<Point> points(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  /** Takes {@code each} samples of every segment of one subpath, and the end of an open one. */
  public static List<Point> sampled(String data, int each) {
    Outline outline = Measure.outlines(data).get(0);
    List<Point> points = new ArrayList<>();
    outline
        .segments()
        .forEach(
            segment ->
                IntStream.range(0, each).forEach(i -> points.add(segment.at((double) i / each))));
    if (!outline.isClosed()) {
      points.add(outline.node(outline.size()));
    }
    return points;
  }

  public static List<Point> graph(double from, double to, int edges, DoubleUnaryOperator height) {
    return IntStream.rangeClosed(0, edges)
        .mapToDouble(i -> from + (to - from) * i / edges)
        .mapToObj(x -> point(x, height.applyAsDouble(x)))
        .toList();
  }

  /** A ring about a centre, with this radius at each angle. */
  public static List<Point> ring(double x, double y, int count, DoubleUnaryOperator radius) {
    return IntStream.range(0, count)
        .mapToDouble(i -> 0.3 + 2 * Math.PI * i / count)
        .mapToObj(
            angle ->
                point(Math.cos(angle), Math.sin(angle))
                    .times(radius.applyAsDouble(angle))
                    .plus(point(x, y)))
        .toList();
  }

  public static List<Point> shaken(List<Point> points, double amount, Random random) {
    return points.stream()
        .map(
            point ->
                point.plus(point(random.nextDouble(-1, 1), random.nextDouble(-1, 1)).times(amount)))
        .toList();
  }

  /**
   * A stroke of random bends, corners, straight runs, repeats, reversals and noise, from (200,
   * 200).
   */
  public static List<Point> wander(Random random) {
    List<Point> points = new ArrayList<>(List.of(point(200, 200)));
    double heading = random.nextDouble(7);
    for (int part = random.nextInt(1, 7); part > 0; part--) {
      double step = random.nextInt(8) == 0 ? random.nextDouble(10) : random.nextDouble(0.05, 2);
      double bend = random.nextInt(4) == 0 ? 0 : random.nextGaussian() * 0.08;
      heading +=
          random.nextInt(10) == 0 ? Math.PI : random.nextBoolean() ? 0 : random.nextGaussian();
      for (int i = random.nextInt(1, 60); i > 0; i--) {
        heading += bend;
        points.add(
            points
                .get(points.size() - 1)
                .plus(
                    point(Math.cos(heading), Math.sin(heading))
                        .times(random.nextInt(30) == 0 ? 0 : step)));
      }
    }
    return shaken(points, random.nextBoolean() ? 0 : random.nextDouble(0.4), random);
  }

  /** The staircase around the pixels whose centres are in a shape that each row meets once. */
  public static List<Point> staircase(Predicate<Point> inside, double pixel) {
    Deque<Point> steps = new ArrayDeque<>();
    for (double y = 0; y < 400; y += pixel) {
      double row = y + pixel / 2;
      int[] columns =
          IntStream.range(0, (int) (400 / pixel))
              .filter(x -> inside.test(point((x + 0.5) * pixel, row)))
              .toArray();
      for (int i = 0; i < 2 && columns.length > 0; i++) {
        steps.addFirst(point(columns[0] * pixel, y + i * pixel));
        steps.addLast(point((columns[columns.length - 1] + 1) * pixel, y + i * pixel));
      }
    }
    return List.copyOf(steps);
  }

  public static List<Point> reversed(List<Point> points) {
    List<Point> reversed = new ArrayList<>(points);
    Collections.reverse(reversed);
    return reversed;
  }

  public static String text(List<Point> points) {
    return points.stream()
        .map(point -> String.format(Locale.ROOT, "%.4f,%.4f", point.x(), point.y()))
        .collect(Collectors.joining(" "));
  }

  public static String path(List<Point> points, boolean closed) {
    return "<path d=\"M" + text(points) + (closed ? "Z" : "") + "\"/>";
  }

  /** The wave as a polyline with these attributes. */
  public static String wave(String attributes) {
    return "<polyline " + attributes + " points=\"" + text(sampled(WAVE, 80)) + "\"/>";
  }

  /** A document of 400 by 400 pixels, whose body begins in line 2. */
  public static String svg(String body) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"400\" height=\"400\">\n"
        + body
        + "\n</svg>\n";
  }
}
