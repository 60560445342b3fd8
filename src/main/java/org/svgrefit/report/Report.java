package org.svgrefit.report;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Deviation;

/**
 * What a refit did to one input.
 *
 * @param file the input's name
 * @param bytes its size; zero for a live document, and for a UFO that of the default layer's glyphs
 * @param shapes each path, polyline, polygon and glyph, in document order
 * @param messages the warnings and hints
 * @param page where the outlines lie
 */
public record Report(
    String file, Tally bytes, List<ShapeReport> shapes, List<Message> messages, Page page) {
  /** Copies the lists. */
  public Report {
    shapes = List.copyOf(shapes);
    messages = List.copyOf(messages);
  }

  /** Whether the output differs from the input. */
  public boolean changed() {
    return shapes.stream().anyMatch(ShapeReport::changed);
  }

  /** The segments of all shapes. */
  public Tally segments() {
    return shapes.stream().map(ShapeReport::segments).reduce(Tally.ZERO, Tally::plus);
  }

  /** The largest measured distance between input and output, in pixels or font units. */
  public double deviation() {
    return shapes.stream().mapToDouble(shape -> shape.deviation().distance()).max().orElse(0);
  }

  /** The same report with another size. */
  public Report withBytes(Tally size) {
    return new Report(file, size, shapes, messages, page);
  }

  /** The report for an input that was kept as it is after all, for a reason that becomes a hint. */
  public Report undone(String reason) {
    List<ShapeReport> kept = new ArrayList<>();
    for (ShapeReport shape : shapes) {
      kept.add(
          !shape.changed()
              ? shape
              : new ShapeReport(
                  shape.element(),
                  shape.id(),
                  shape.line(),
                  false,
                  unchanged(shape.segments()),
                  unchanged(shape.bytes()),
                  shape.tolerance(),
                  Deviation.NONE,
                  reason,
                  shape.before(),
                  shape.before()));
    }
    List<Message> said = new ArrayList<>(messages);
    said.add(new Message(Message.Level.HINT, file, 0, "", "left as it is: " + reason));
    return new Report(file, unchanged(bytes), kept, said, page);
  }

  private static Tally unchanged(Tally tally) {
    return new Tally(tally.before(), tally.before());
  }
}
