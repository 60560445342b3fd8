package org.svgrefit.report;

import java.util.List;

/**
 * What a refit did to one input.
 *
 * @param file the input's name
 * @param bytes its size; zero for a live document, and for a UFO that of the default layer's glyphs
 * @param shapes each path, polyline, polygon and glyph, in document order, and each line of a
 *     drawing in loose pieces
 * @param messages the warnings and hints
 * @param page where the outlines lie
 * @param pictures one for each picture that was traced
 */
public record Report(
    String file,
    Tally bytes,
    List<ShapeReport> shapes,
    List<Message> messages,
    Page page,
    List<PictureReport> pictures) {
  /** Copies the lists. */
  public Report {
    shapes = List.copyOf(shapes);
    messages = List.copyOf(messages);
    pictures = List.copyOf(pictures);
  }

  /** The report on an input with no picture. */
  public Report(
      String file, Tally bytes, List<ShapeReport> shapes, List<Message> messages, Page page) {
    this(file, bytes, shapes, messages, page, List.of());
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
}
