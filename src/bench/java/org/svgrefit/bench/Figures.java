package org.svgrefit.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.svgrefit.bench.Sheet.AFTER;
import static org.svgrefit.bench.Sheet.BEFORE;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.svgrefit.Refit;
import org.svgrefit.Result;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.score.Rendering;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;

/** Draws the manual's pictures, but for the preview's screenshot. It takes the working folder. */
final class Figures {
  private static final Path IMAGES = Path.of("docs/images");
  private static final int ICON_SIZE = 128;

  private Figures() {}

  public static void main(String[] arguments) throws IOException {
    recovery(Path.of(arguments[0])).write(IMAGES.resolve("recovery.png"));
    traces().write(IMAGES.resolve("potrace.png"));
    tolerance().write(IMAGES.resolve("tolerance.png"));
    cutting().write(IMAGES.resolve("cutting.png"));
    font().write(IMAGES.resolve("font.png"));
    points().write(IMAGES.resolve("points.png"));
    clamp().write(IMAGES.resolve("clamp.png"));
    topology().write(IMAGES.resolve("topology.png"));
    pictures().write(IMAGES.resolve("pictures.png"));
    uses().write(IMAGES.resolve("uses.png"));
    Stages.ofOutline().write(IMAGES.resolve("outline-stages.png"));
    Stages.ofPicture().write(IMAGES.resolve("picture-stages.png"));
  }

  private static Result refit(String sample, String... settings) throws IOException {
    return Refit.with(Refitted.options(settings)).read(Path.of("samples", sample));
  }

  static List<Outline> before(Result result) {
    return result.report().shapes().stream().flatMap(shape -> shape.before().stream()).toList();
  }

  static List<Outline> after(Result result) {
    return result.report().shapes().stream().flatMap(shape -> shape.after().stream()).toList();
  }

  /** What the README's commands do. */
  private static Sheet uses() throws IOException {
    Result trace = refit("bird-pixels.svg", "preset=auto");
    Result font = refit("Traced.ufo", "preset=auto");
    Result part = refit("bracket.svg");
    Result picture = refit("badge.png");
    List<Outline> rough = word(font, ShapeReport::before, "e");
    Box page = picture.report().page().viewport();
    Sheet sheet = new Sheet(page, 250, 4, 2);
    sheet
        .panel("A trace", fitted(before(trace), before(trace), page), BEFORE)
        .panel("A glyph", fitted(rough, rough, page), BEFORE)
        .panel("An export", fitted(before(part), before(part), page), BEFORE)
        .panel("A picture")
        .picture(ImageIO.read(Files.newInputStream(Path.of("samples/badge.png"))));
    return sheet
        .panel("Refitted", fitted(after(trace), before(trace), page), AFTER)
        .panel("Refitted", fitted(word(font, ShapeReport::after, "e"), rough, page), AFTER)
        .panel("Refitted", fitted(after(part), before(part), page), AFTER)
        .panel("Traced")
        .picture(Rasters.draw(picture.outputText(), 250))
        .nodes(after(picture), Color.BLACK);
  }

  /** Outlines under the scale and shift that put some others in the middle of a box. */
  private static List<Outline> fitted(List<Outline> outlines, List<Outline> others, Box box) {
    Box own = Sheet.around(others);
    double scale = Math.min(box.size().x() / own.size().x(), box.size().y() / own.size().y());
    Point corner = new Point(own.minX(), own.minY());
    Point margin = box.size().minus(own.size().times(scale)).times(0.5);
    return outlines.stream()
        .map(outline -> outline.map(point -> point.minus(corner).times(scale).plus(margin)))
        .toList();
  }

  private static Sheet recovery(Path work) throws IOException {
    Sheet sheet = new Sheet(new Box(0, 0, ICON_SIZE, ICON_SIZE), 3 * ICON_SIZE, 3, 2);
    for (String name : List.of("bell-alert", "cog-6-tooth")) {
      Icon icon = Icon.traced(Icon.folder(work).resolve(name + ".svg"), ICON_SIZE, work);
      sheet
          .panel("As drawn", new Rendering(icon.original()).outlines(), AFTER)
          .panel("VTracer, at " + ICON_SIZE + " px", Tracing.VTRACER.of(icon), BEFORE)
          .panel("refit, from the same pixels", Tracing.STAIRCASE_REFITTED.of(icon), AFTER);
    }
    return sheet;
  }

  private static Sheet traces() throws IOException {
    Result steps = refit("lettering-pixels.svg", "preset=trace");
    Result curves = refit("lettering-potrace.svg", "refit-curves", "tolerance=1");
    Box box = Sheet.around(before(steps));
    double shrink =
        (box.maxX() - box.minX())
            / (Sheet.around(before(curves)).maxX() - Sheet.around(before(curves)).minX());
    Function<List<Outline>, List<Outline>> alike =
        outlines ->
            outlines.stream().map(outline -> outline.map(point -> point.times(shrink))).toList();
    return new Sheet(box, 570, 2, 2)
        .panel("A staircase", before(steps), BEFORE)
        .panel("--preset trace", after(steps), AFTER)
        .panel("potrace's curves", alike.apply(before(curves)), BEFORE)
        .panel("--refit-curves -t 1", alike.apply(after(curves)), AFTER);
  }

  private static Sheet tolerance() throws IOException {
    Result fine = refit("bracket.svg", "tolerance=0.01mm");
    return new Sheet(Sheet.around(before(fine)), 290, 3, 1)
        .panel("Input", before(fine), BEFORE)
        .panel("-t 0.01mm", after(fine), AFTER)
        .panel("-t 0.5mm", after(refit("bracket.svg", "tolerance=0.5mm")), AFTER);
  }

  private static Sheet cutting() throws IOException {
    Result arcs = refit("bracket.svg", "tolerance=0.05mm", "arcs", "join-lines");
    return new Sheet(Sheet.around(before(arcs)), 390, 2, 1)
        .panel("Lines", before(arcs), BEFORE)
        .panel("Lines and arcs: " + arcs.report().segments().after() + " segments")
        .stroke(after(arcs), AFTER);
  }

  private static Sheet font() throws IOException {
    Result font = refit("Traced.ufo", "tolerance=6");
    List<Outline> traced = word(font, ShapeReport::before, "Hope");
    return new Sheet(Sheet.around(traced), 720, 1, 2)
        .panel("Traced", traced, BEFORE)
        .panel("Refitted", word(font, ShapeReport::after, "Hope"), AFTER);
  }

  /** Some glyphs set side by side, with y pointing down. */
  private static List<Outline> word(
      Result font, Function<ShapeReport, List<Outline>> side, String letters) {
    List<Outline> outlines = new ArrayList<>();
    double advance = 0;
    for (String name : letters.split("")) {
      ShapeReport glyph =
          font.report().shapes().stream()
              .filter(shape -> shape.id().equals(name))
              .findFirst()
              .orElseThrow();
      double left = advance;
      side.apply(glyph)
          .forEach(
              outline ->
                  outlines.add(outline.map(point -> new Point(left + point.x(), -point.y()))));
      advance += Sheet.around(glyph.before()).maxX();
    }
    return outlines;
  }

  private static Sheet points() throws IOException {
    Sheet sheet = new Sheet(new Box(20, 15, 436, 215), 430, 2, 1);
    onBaseline(sheet.panel("--mode points"), refit("counts.svg", "mode=points"), 200);
    return onBaseline(
        sheet.panel("and --baseline 200"), refit("counts.svg", "mode=points", "baseline=200"), 200);
  }

  private static Sheet clamp() throws IOException {
    List<Point> bowl =
        Curves.shaken(
            Curves.graph(0, 100, 200, x -> 30.8 - (x - 50) * (x - 50) / 110), 0.15, new Random(1));
    byte[] svg = Curves.svg(Curves.path(bowl, false)).getBytes(UTF_8);
    Sheet sheet = new Sheet(new Box(0, 7, 100, 32), 430, 2, 1);
    onBaseline(sheet.panel("Unclamped"), Refitted.read(svg, "tolerance=1.2"), 30);
    return onBaseline(
        sheet.panel("--baseline 30"), Refitted.read(svg, "tolerance=1.2", "baseline=30"), 30);
  }

  private static Sheet onBaseline(Sheet sheet, Result result, double y) {
    ShapeReport shape =
        result.report().shapes().stream().filter(ShapeReport::changed).findFirst().orElseThrow();
    Box box = Sheet.around(shape.before());
    return sheet
        .stroke(
            List.of(
                Outline.through(
                    List.of(new Point(box.minX(), y), new Point(box.maxX(), y)), false)),
            Color.GRAY)
        .stroke(shape.before(), BEFORE)
        .stroke(shape.after(), AFTER)
        .nodes(shape.after(), AFTER);
  }

  private static Sheet topology() throws IOException {
    Sheet sheet = new Sheet(new Box(0, 0, 160, 110), 430, 2, 1);
    for (String mode : List.of("ignore", "keep")) {
      String svg = refit("hills-pixels.svg", "preset=trace", "topology=" + mode).outputText();
      sheet
          .panel("--topology " + mode)
          .picture(
              Rasters.draw(
                  svg.replaceFirst("<path", "<rect width='160' height='110' fill='#f0f'/><path"),
                  430));
    }
    return sheet;
  }

  private static Sheet pictures() throws IOException {
    Result traced = refit("badge.png");
    int[] layer = {0};
    String apart =
        Pattern.compile("<(path|circle|ellipse|rect) [^>]*/>")
            .matcher(traced.outputText())
            .replaceAll(
                shape ->
                    "<g transform='translate(%d 45) scale(.55)'>$0</g>".formatted(12 * layer[0]++));
    return new Sheet(traced.report().page().viewport(), 340, 3, 1)
        .panel("Pixels")
        .picture(ImageIO.read(Files.newInputStream(Path.of("samples/badge.png"))))
        .panel("Traced")
        .picture(Rasters.draw(traced.outputText(), 340))
        .nodes(after(traced), Color.BLACK)
        .panel("Pulled apart")
        .picture(Rasters.draw(apart, 340));
  }
}
