package org.svgrefit.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;

/** Makes the large drawings that show how the time grows. */
final class Drawings {
  private Drawings() {}

  static String smooth(int points) {
    return Curves.svg(
        Curves.path(
            Curves.graph(
                0, points / 2.0, points, x -> 100 * Math.sin(x / 70) + 30 * Math.sin(x / 23)),
            false));
  }

  /** Points scattered by about the tolerance, with no curve behind them. */
  static String noise(int points) {
    return Curves.svg(
        Curves.path(
            Curves.shaken(Curves.graph(0, points / 5.0, points, x -> 0), 0.5, new Random(1)),
            false));
  }

  static String copies(int count) {
    return Curves.svg(
        Curves.path(Curves.ring(200, 200, 300, angle -> 90 + 9 * Math.sin(5 * angle)), true)
            .repeat(count));
  }

  /** Regions in ten columns, with wavy borders in common. */
  static String map(int regions) {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < regions; i++) {
      List<Point> corners = Curves.points(0, 0, 1, 0, 1, 1, 0, 1, 0, 0);
      List<Point> ring = new ArrayList<>();
      for (int k = 0; k < 4 * 40; k++) {
        Point point =
            corners
                .get(k / 40)
                .toward(corners.get(k / 40 + 1), k % 40 / 40.0)
                .plus(new Point(i % 10, i / 10))
                .times(40);
        ring.add(
            point.plus(
                new Point(
                        Math.sin(point.y() / 5 + point.x() / 17),
                        Math.sin(point.x() / 4 + point.y() / 13))
                    .times(2)));
      }
      body.append(Curves.path(ring, true)).append('\n');
    }
    return Curves.svg(body.toString());
  }

  /** Series that wander over the same ground, at the same x. */
  static String charts(int series) {
    Random random = new Random(1);
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < series; i++) {
      double[] waves = random.doubles(4).toArray();
      body.append(
          Curves.path(
              Curves.graph(
                  0,
                  400,
                  400,
                  x ->
                      200
                          + 80 * waves[0] * Math.sin(x / 50 + 7 * waves[1])
                          + 30 * waves[2] * Math.sin(x / 13 + 7 * waves[3])),
              false));
    }
    return Curves.svg("<g fill='none' stroke='black'>" + body + "</g>");
  }

  /** Circles of a hundred {@code line} elements each. */
  static String lines(int count) {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < count / 100; i++) {
      List<Point> ring = Curves.ring(i % 100 * 50 + 25, i / 100 * 50 + 25, 100, angle -> 20);
      for (int k = 0; k < ring.size(); k++) {
        Point to = ring.get((k + 1) % ring.size());
        body.append(
            String.format(
                Locale.ROOT,
                "<line x1='%.2f' y1='%.2f' x2='%.2f' y2='%.2f'/>%n",
                ring.get(k).x(),
                ring.get(k).y(),
                to.x(),
                to.y()));
      }
    }
    return Curves.svg("<g stroke='black'>" + body + "</g>");
  }
}
