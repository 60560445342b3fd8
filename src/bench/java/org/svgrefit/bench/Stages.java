package org.svgrefit.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.svgrefit.bench.Sheet.AFTER;
import static org.svgrefit.bench.Sheet.BEFORE;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.Refit;
import org.svgrefit.Result;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;

/** The pictures that show an outline and a picture on their way through the stages. */
final class Stages {
  private static final int WIDTH = 260;

  private Stages() {}

  /** Three straight sides, a quarter circle and a slope, cut into pixels. */
  static Sheet ofOutline() throws IOException {
    List<Point> steps = new ArrayList<>(List.of(new Point(2, 42)));
    for (int x = 2; x < 42; x++) {
      double along = x + 0.5;
      double top =
          along < 22 ? 22 - Math.sqrt(400 - (22 - along) * (22 - along)) : 2 + 0.7 * (along - 22);
      steps.add(new Point(x, Math.rint(top)));
      steps.add(new Point(x + 1, Math.rint(top)));
    }
    steps.add(new Point(42, 42));
    List<Point> turns = turns(steps);
    Outline input = Outline.through(turns, true);
    Result result =
        Refitted.read(Curves.svg(Curves.path(turns, true)).getBytes(UTF_8), "preset=trace");
    List<Outline> middles =
        IntStream.range(0, input.size())
            .mapToObj(i -> Outline.from(input.segment(i).toCubic().at(0.5)).build(false))
            .toList();
    return new Sheet(new Box(0, 0, 44, 44), WIDTH, 3, 1)
        .panel("Input", List.of(input), BEFORE)
        .panel("Samples, and the band")
        .band(List.of(input), result.report().shapes().get(0).tolerance())
        .nodes(middles, Color.DARK_GRAY)
        .panel("Least cost", Figures.after(result), AFTER);
  }

  /** The points at which a staircase turns. */
  private static List<Point> turns(List<Point> steps) {
    List<Point> distinct = steps.stream().distinct().toList();
    return IntStream.range(0, distinct.size())
        .filter(
            i ->
                i == 0
                    || i == distinct.size() - 1
                    || distinct.get(i - 1).y() != distinct.get(i + 1).y())
        .mapToObj(distinct::get)
        .toList();
  }

  /** A triangle that lies over a disc. */
  static Sheet ofPicture() throws IOException {
    BufferedImage pixels =
        Rasters.draw(
            "<svg xmlns='http://www.w3.org/2000/svg' width='32' height='32'><rect width='32' height='32' fill='#fff'/>"
                + "<circle cx='13.3' cy='13.6' r='10.2' fill='#f2b134'/><path d='M29.6 28.3H9.2L27.4 4.4Z' fill='#4f9da6'/></svg>",
            32);
    Result traced = Refit.with(Refitted.options()).trace(pixels);
    return new Sheet(new Box(0, 0, 32, 32), WIDTH, 4, 1)
        .panel("Pixels")
        .picture(pixels)
        .panel("Borders, stacked")
        .picture(pixels)
        .stroke(Figures.before(traced), Color.DARK_GRAY)
        .nodes(Figures.before(traced), Color.DARK_GRAY)
        .panel("Fitted")
        .stroke(Figures.after(traced), AFTER)
        .nodes(Figures.after(traced), AFTER)
        .panel("Drawn again, and compared")
        .picture(Rasters.draw(traced.outputText(), WIDTH));
  }
}
