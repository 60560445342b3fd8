package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.format.picture.TracedShapes;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.format.xml.Editor;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.PictureReport;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Tally;

/** Writes each shape's outcome into the document, and keeps the report of it. */
final class OutcomeWriter {
  /** A shape with fewer segments is left alone without a word: it would hardly have changed. */
  private static final int WORTH_A_WARNING = 8;

  private final String file;
  private final Editor editor;
  private final List<ShapeReport> shapes = new ArrayList<>();

  /** The element that each of those came from. */
  private final List<Item> items = new ArrayList<>();

  private final List<PictureReport> pictures = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();

  /** A message, and the element that it is about, whose shape may not have been entered yet. */
  private record Entry(Message message, @Nullable Item subject) {}

  OutcomeWriter(String file, Editor editor) {
    this.file = file;
    this.editor = editor;
  }

  void say(Message.Level level, String text) {
    say(new Message(level, file, 0, "", text));
  }

  /** Says something about the whole file. */
  void say(Message message) {
    entries.add(new Entry(message.in(file, 0, ""), null));
  }

  /** Says something about one element. */
  void say(Message.Level level, Item item, String text) {
    say(item, new Message(level, file, 0, "", text));
  }

  void say(Item item, Message message) {
    say(item, item.label(), message);
  }

  private void say(Item item, String label, Message message) {
    entries.add(new Entry(message.in(file, editor.line(item.element), label), item));
  }

  /** Enters the shapes that have taken the place of an image. */
  void enter(Item image, TracedShapes traced) {
    for (TracedShapes.Painted shape : traced.shapes()) {
      shape.outcome().warnings().forEach(warning -> say(image, warning));
      shapes.add(shape.report(image.label(), editor.line(image.element)));
      items.add(image);
    }
    pictures.add(traced.report());
  }

  private void warn(Shape shape, Message warning) {
    say(shape.item, label(shape), warning);
  }

  private static String label(Shape shape) {
    return shape.placing.plane().isGlyph() ? shape.placing.plane().label() : shape.item.label();
  }

  /**
   * Enters a shape, with no outcome if it had no place in a plane. A line counts in a drawing of
   * {@code loose} pieces.
   */
  void enter(Shape shape, @Nullable Outcome outcome, boolean loose) {
    boolean single = shape.item.name.equals("line");
    if (shape.standing == Shape.Standing.SCENERY
        ? !(single && loose)
        : single && shape.standing == Shape.Standing.GUIDE) {
      return;
    }
    long segments = shape.given.subpaths().stream().mapToLong(Subpath::segments).sum();
    if (shape.standing == Shape.Standing.BROKEN
        || (shape.standing == Shape.Standing.HAZARD && hasManyLines(shape))) {
      String text = "left as it is, because " + shape.reason;
      warn(
          shape,
          Message.warning(
              shape.standing == Shape.Standing.BROKEN ? "broken geometry" : text, text));
    }
    if (outcome != null && shape.standing != Shape.Standing.UNSELECTED) {
      outcome.warnings().forEach(warning -> warn(shape, warning));
    }
    String name =
        shape.placing.plane().isGlyph()
            ? "glyph"
            : shape.added.isEmpty() ? shape.item.name : "path";
    Tally implied =
        outcome != null && shape.placing.plane().isGlyph() ? outcome.implied() : Tally.ZERO;
    int line = editor.line(shape.item.element);
    items.add(shape.item);
    if (outcome != null && (outcome.changed() || shape.isRestructured())) {
      String path = shape.data.rewritten(outcome.contours(), outcome.digits(), shape.hasMarkers());
      shapes.add(
          new ShapeReport(
              name,
              label(shape),
              line,
              true,
              new Tally(
                  segments - implied.before(),
                  shape.data.segments(outcome.contours()).after() - implied.after()),
              new Tally(shape.bytes, path.length()),
              outcome.tolerance(),
              outcome.deviation(),
              "",
              shape.isRestructured() ? shape.outlines() : outcome.before(),
              outcome.after()));
      shape.write(path, editor);
    } else {
      List<Outline> outlines = outcome == null ? List.of() : outcome.before();
      shapes.add(
          new ShapeReport(
              name,
              label(shape),
              line,
              false,
              new Tally(segments - implied.before(), segments - implied.before()),
              new Tally(shape.bytes, shape.bytes),
              outcome == null ? 0 : outcome.tolerance(),
              Deviation.NONE,
              outcome == null || !shape.reason.isEmpty() ? shape.reason : outcome.reason(),
              outlines,
              outlines));
    }
  }

  private static boolean hasManyLines(Shape shape) {
    return shape.given.subpaths().stream()
        .map(Subpath::outline)
        .anyMatch(
            outline ->
                IntStream.range(0, outline.size()).filter(outline::isLine).count()
                    >= WORTH_A_WARNING);
  }

  Report report(Page page) {
    Set<Item> mentioned = entries.stream().map(Entry::subject).collect(Collectors.toSet());
    Map<Item, Integer> firstShapes = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      if (mentioned.contains(items.get(i))) {
        firstShapes.putIfAbsent(items.get(i), i);
      }
    }
    List<Message> messages = new ArrayList<>();
    for (Entry entry : entries) {
      Integer shape = firstShapes.get(entry.subject);
      messages.add(shape == null ? entry.message : entry.message.about(shape));
    }
    return new Report(file, Tally.ZERO, shapes, messages, page, pictures);
  }

  Arrangement arrangement(Locator locator) {
    return new Arrangement(items.stream().map(locator::of).toList());
  }
}
