package org.svgrefit.internal.format.ufo;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.internal.advice.Hint;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.advice.Outcomes;
import org.svgrefit.internal.format.font.Faults;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Space;
import org.svgrefit.internal.selection.Selection;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Selector;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Tally;
import org.w3c.dom.Element;

/** Refits one glyph in GLIF format 1 or 2. Only the points of refitted contours change. */
public final class Glif {
  private final Markup markup;
  private final String file;
  private final Element glyph;
  private final List<GlifContour> contours;

  private Glif(Markup markup, String file, List<GlifContour> contours) {
    this.markup = markup;
    this.file = file;
    this.contours = contours;
    glyph = markup.document().getDocumentElement();
  }

  private static List<GlifContour> contours(Markup markup, String file) throws RefitException {
    Element glyph = markup.document().getDocumentElement();
    List<GlifContour> contours = new ArrayList<>();
    if (!isGlyph(glyph)) {
      throw new RefitException(
          file,
          markup.line(glyph),
          "its root is <" + glyph.getTagName() + ">, not a <glyph> with a format");
    }
    for (Element outline : Elements.children(glyph, "outline")) {
      for (Element contour : Elements.children(outline, "contour")) {
        if (!Elements.children(contour, "point").isEmpty()) {
          contours.add(new GlifContour(contour, markup, file));
        }
      }
    }
    return contours;
  }

  /** Whether this is the root of a {@code .glif}. */
  public static boolean isGlyph(Element root) {
    return root.getTagName().equals("glyph") && root.hasAttribute("format");
  }

  /** Refits the glyph through its markup. */
  public static Report refit(Markup markup, GlyphContext context, RefitOptions options, String file)
      throws RefitException {
    return new Glif(markup, file, contours(markup, file)).refit(context, options);
  }

  private Report refit(GlyphContext context, RefitOptions options) throws RefitException {
    Space space = context.metrics().space(options, file);
    String name = context.name().isEmpty() ? glyph.getAttribute("name") : context.name();
    boolean selected =
        (options.only().isEmpty() || picks(options.only(), name)) && !picks(options.skip(), name);
    List<GlifContour> free =
        contours.stream().filter(contour -> selected && contour.reason.isEmpty()).toList();
    List<GlifContour> frozen =
        contours.stream().filter(contour -> !selected || !contour.reason.isEmpty()).toList();
    List<Outcome> both =
        Outcomes.of(
            List.of(
                figure(free, context, Set.of()),
                figure(frozen, context, Set.of(Figure.Care.FROZEN))),
            space,
            options);
    Outcome outcome = both.get(0);
    Tally bytes = Tally.ZERO;
    for (int i = 0; i < free.size(); i++) {
      GlifContour contour = free.get(i);
      bytes =
          bytes.plus(
              new Tally(
                  contour.bytes,
                  outcome
                      .contours()
                      .get(i)
                      .map(drawn -> contour.rewrite(drawn.outline(), outcome.digits()))
                      .orElse(contour.bytes)));
    }
    List<String> warnings = new ArrayList<>(Faults.added(outcome, space, options).warnings());
    for (GlifContour contour : frozen) {
      bytes = bytes.plus(new Tally(contour.bytes, contour.bytes));
      if (selected) {
        warnings.add("a contour is left as it is, because " + contour.reason);
      }
    }
    List<Message> messages = new ArrayList<>();
    warnings.forEach(
        text ->
            messages.add(new Message(Message.Level.WARNING, file, markup.line(glyph), name, text)));
    Hint.lines(both)
        .forEach(text -> messages.add(new Message(Message.Level.HINT, file, 0, "", text)));
    ShapeReport shape =
        new ShapeReport(
            "glyph",
            name,
            markup.line(glyph),
            outcome.changed(),
            outcome.segments().plus(both.get(1).segments()),
            bytes,
            outcome.tolerance(),
            outcome.deviation(),
            selected ? outcome.reason() : "it is not selected",
            both.stream().flatMap(each -> each.before().stream()).toList(),
            both.stream().flatMap(each -> each.after().stream()).toList());
    return new Report(
        file, Tally.ZERO, List.of(shape), messages, new Page(Box.EMPTY, List.of(), space.lines()));
  }

  private static boolean picks(List<Selector> selectors, String name) {
    return selectors.stream().anyMatch(selector -> Selection.picksGlyph(selector.toString(), name));
  }

  private static Figure figure(
      List<GlifContour> contours, GlyphContext context, Set<Figure.Care> care) {
    return new Figure(
        contours.stream().map(GlifContour::contour).toList(),
        contours.stream().mapToInt(contour -> contour.digits).max().orElse(0),
        Affine.IDENTITY,
        context.magnification(),
        care);
  }
}
