package org.svgrefit.internal.format.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.advice.Outcomes;
import org.svgrefit.internal.advice.Reasons;
import org.svgrefit.internal.advice.ResultHints;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Tally;

/**
 * The refit of one glyph in all its masters, which has changed their contours.
 *
 * @param reports one for each master
 * @param hints the signs that another option would do more
 */
public record GlyphRefit(List<Report> reports, ResultHints hints) {
  /** The number of drawings, spread through a font, that are surveyed. */
  private static final int SURVEYED = 200;

  /**
   * The glyphs, spread through a font, that stand for it. Each has some number of {@code masters}.
   */
  public static <T> List<T> surveyed(List<T> glyphs, ToIntFunction<T> masters) {
    long drawings = glyphs.stream().mapToLong(masters::applyAsInt).sum();
    int count =
        drawings <= SURVEYED
            ? glyphs.size()
            : (int) Math.max(1, SURVEYED * (long) glyphs.size() / drawings);
    return IntStream.range(0, count)
        .mapToObj(k -> glyphs.get((int) ((long) k * glyphs.size() / count)))
        .toList();
  }

  /** The advice for a font, from the glyphs that are {@link #surveyed}, each in all its masters. */
  public static Advice advise(List<List<GlyphLayer>> surveyed, RefitOptions options)
      throws RefitException {
    List<List<SceneInput>> glyphs = new ArrayList<>();
    for (List<GlyphLayer> masters : surveyed) {
      List<SceneInput> scenes = new ArrayList<>();
      for (GlyphLayer layer : masters) {
        scenes.add(layer.scene(free(layer, masters, options), options));
      }
      glyphs.add(scenes);
    }
    return Advice.ofFont(glyphs, options);
  }

  /** Refits drawings that interpolate, or a lone one. */
  public static GlyphRefit of(List<GlyphLayer> masters, Advice advice) {
    RefitOptions options = advice.options();
    List<SceneInput> scenes = new ArrayList<>();
    for (GlyphLayer layer : masters) {
      SceneInput scene = scene(layer, masters, options);
      scenes.add(new SceneInput(advice.font().addedTo(scene.context()), scene.figures()));
    }
    List<List<Outcome>> outcomes =
        Outcomes.ofMasters(scenes, advice.chooser(scenes.get(0).context()), advice.font());
    return new GlyphRefit(
        IntStream.range(0, masters.size())
            .mapToObj(
                m ->
                    write(
                        masters.get(m),
                        free(masters.get(m), masters, options),
                        outcomes.get(m),
                        scenes.get(m).context(),
                        options))
            .toList(),
        ResultHints.of(outcomes.stream().flatMap(List::stream).toList()));
  }

  private static SceneInput scene(
      GlyphLayer layer, List<GlyphLayer> masters, RefitOptions options) {
    try {
      return layer.scene(free(layer, masters, options), options);
    } catch (RefitException e) {
      throw new IllegalStateException("the font's lines were tried before", e);
    }
  }

  /**
   * The same, for a lone drawing that is written as cubics, {@code further} from its fit. Implied
   * points are then nodes too.
   */
  public GlyphRefit asCubics(Deviation further) {
    Report report = reports.get(0);
    ShapeReport shape = report.shapes().get(0);
    Deviation sum =
        new Deviation(
            shape.deviation().distance() + further.distance(),
            shape.deviation().max(further).where());
    Tally nodes =
        new Tally(
            shape.before().stream().mapToLong(Outline::size).sum(),
            shape.after().stream().mapToLong(Outline::size).sum());
    ShapeReport moved =
        new ShapeReport(
            shape.element(),
            shape.id(),
            shape.line(),
            shape.changed(),
            nodes,
            shape.bytes(),
            shape.tolerance(),
            sum,
            shape.reason(),
            shape.before(),
            shape.after(),
            shape.file(),
            shape.master());
    return new GlyphRefit(
        List.of(
            new Report(
                report.file(), report.bytes(), List.of(moved), report.messages(), report.page())),
        hints);
  }

  /**
   * The places of a drawing's contours that may change. One that must stay in one master stays in
   * all.
   */
  private static List<Integer> free(
      GlyphLayer layer, List<GlyphLayer> masters, RefitOptions options) {
    return IntStream.range(0, layer.isSelected(options) ? layer.contours().size() : 0)
        .filter(
            i ->
                masters.stream()
                    .allMatch(
                        master ->
                            i >= master.contours().size()
                                || master.contours().get(i).reason().isEmpty()))
        .boxed()
        .toList();
  }

  private static Report write(
      GlyphLayer layer,
      List<Integer> free,
      List<Outcome> both,
      SceneContext context,
      RefitOptions options) {
    Outcome outcome = both.get(0);
    List<Message> messages =
        new ArrayList<>(
            Faults.added(outcome, context, options).warnings().stream()
                .map(layer::located)
                .toList());
    Tally bytes = Tally.ZERO;
    for (int i = 0; i < layer.contours().size(); i++) {
      GlyphContour contour = layer.contours().get(i);
      Optional<Redrawn> drawn =
          free.contains(i) ? outcome.contours().get(free.indexOf(i)) : Optional.empty();
      bytes =
          bytes.plus(
              new Tally(
                  contour.bytes(),
                  drawn
                      .map(each -> contour.rewrite(each.outline(), outcome.digits()))
                      .orElse(contour.bytes())));
      if (layer.isSelected(options) && !contour.reason().isEmpty()) {
        messages.add(
            layer.located(
                Message.warning("a contour is left as it is, because " + contour.reason())));
      }
    }
    ShapeReport shape =
        new ShapeReport(
            "glyph",
            layer.name(),
            layer.line(),
            outcome.changed(),
            outcome.nodes().plus(both.get(1).nodes()),
            bytes,
            outcome.tolerance(),
            outcome.deviation(),
            layer.isSelected(options) ? outcome.reason() : Reasons.UNSELECTED,
            both.stream().flatMap(each -> each.before().stream()).toList(),
            both.stream().flatMap(each -> each.after().stream()).toList(),
            layer.file(),
            layer.metrics().master());
    return new Report(
        layer.file(),
        Tally.ZERO,
        List.of(shape),
        messages,
        new Page(Box.EMPTY, List.of(), context.lines()));
  }

  /** Whether it has drawn a cubic. */
  public boolean drawsCubics() {
    return reports.stream()
        .flatMap(report -> report.shapes().stream())
        .filter(ShapeReport::changed)
        .flatMap(shape -> shape.after().stream())
        .anyMatch(outline -> outline.segments().stream().anyMatch(Cubic.class::isInstance));
  }

  /** One report for a whole font, from those of its glyphs, with the advice's own lines. */
  public static Advised gathered(
      String file, List<GlyphRefit> glyphs, List<Message> more, Advice advice) {
    List<Report> reports = glyphs.stream().flatMap(glyph -> glyph.reports.stream()).toList();
    List<Message> messages = new ArrayList<>();
    // Each of these reports has one shape.
    for (int shape = 0; shape < reports.size(); shape++) {
      for (Message message : reports.get(shape).messages()) {
        messages.add(message.about(shape));
      }
    }
    messages.addAll(more);
    advice
        .conclude(glyphs.stream().map(GlyphRefit::hints).reduce(ResultHints.NONE, ResultHints::and))
        .forEach(text -> messages.add(new Message(Message.Level.HINT, file, 0, "", text)));
    return new Advised(
        new Report(
            file,
            reports.stream().map(Report::bytes).reduce(Tally.ZERO, Tally::plus),
            reports.stream().flatMap(report -> report.shapes().stream()).toList(),
            messages,
            new Page(
                Box.EMPTY,
                List.of(),
                reports.stream()
                    .flatMap(report -> report.page().glyphLines().stream())
                    .distinct()
                    .toList())),
        advice,
        arrangement(glyphs));
  }

  private static Arrangement arrangement(List<GlyphRefit> glyphs) {
    List<Arrangement.Location> locations = new ArrayList<>();

    for (int group = 0; group < glyphs.size(); group++) {
      List<Report> masters = glyphs.get(group).reports;
      for (int m = 0; m < masters.size(); m++) {
        for (ShapeReport shape : masters.get(m).shapes()) {
          Arrangement.Cell cell =
              new Arrangement.Cell(
                  group, m, shape.id(), Affine.IDENTITY, masters.get(m).page().glyphLines());

          locations.add(new Arrangement.Location(cell, List.of(), true));
        }
      }
    }
    return new Arrangement(locations);
  }
}
