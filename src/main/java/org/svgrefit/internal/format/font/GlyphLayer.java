package org.svgrefit.internal.format.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.internal.selection.Selection;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Selector;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;

/**
 * One drawing of a glyph: in one master, or alone.
 *
 * @param file the file that it stands in
 * @param line its line there
 * @param name the glyph's name
 * @param metrics its master's measures
 * @param magnification the largest scale at which the glyph is used as a component, and at least 1
 * @param contours its contours, through which it is changed
 */
public record GlyphLayer(
    String file,
    int line,
    String name,
    Metrics metrics,
    double magnification,
    List<GlyphContour> contours) {
  /** What is equal in drawings that interpolate: the em, and each contour's kinds of segment. */
  public List<Object> structure() {
    List<Object> structure = new ArrayList<>(List.of(metrics.em()));
    for (GlyphContour contour : contours) {
      Outline outline = contour.contour().outline();
      structure.add(
          List.of(outline.isClosed(), outline.segments().stream().map(Segment::getClass).toList()));
    }
    return structure;
  }

  boolean isSelected(RefitOptions options) {
    return (options.only().isEmpty() || isAmong(options.only())) && !isAmong(options.skip());
  }

  private boolean isAmong(List<Selector> selectors) {
    return selectors.stream().anyMatch(selector -> Selection.picksGlyph(selector.toString(), name));
  }

  /** Its contours as two figures: those at these places, which may change, and the others. */
  SceneInput scene(List<Integer> free, RefitOptions options) throws RefitException {
    return new SceneInput(
        metrics.context(options, file),
        List.of(
            figure(free.stream().map(contours::get).toList(), Set.of()),
            figure(
                IntStream.range(0, contours.size())
                    .filter(i -> !free.contains(i))
                    .mapToObj(contours::get)
                    .toList(),
                Set.of(Figure.Restriction.FROZEN))));
  }

  private Figure figure(List<GlyphContour> some, Set<Figure.Restriction> restrictions) {
    return new Figure(
        some.stream().map(GlyphContour::contour).toList(),
        some.stream().mapToInt(GlyphContour::digits).max().orElse(0),
        Affine.IDENTITY,
        magnification,
        restrictions);
  }

  /** A message as one about this drawing. It names the master if the font has several. */
  public Message located(Message message) {
    String master = metrics.master().isEmpty() ? "" : "in \"" + metrics.master() + "\": ";
    return message.in(file, line, name).withText(master + message.text());
  }
}
