package org.svgrefit.score;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;

/**
 * A drawing as its designer made it, on a square page and off the pixel grid.
 *
 * @param size the side of the page, in pixels
 * @param svg the document
 */
record Original(int size, String svg) {
  /** A black shape on a page. */
  static Original of(int size, List<Outline> outlines) {
    return new Original(
        size,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%1$d'><path fill-rule='evenodd' d='%s'/></svg>"
            .formatted(size, outlines.stream().map(Original::data).collect(Collectors.joining())));
  }

  /** The same for a shape in other units. */
  static Original of(int size, Shape shape, AffineTransform toPage) {
    return of(size, Measure.outlines(toPage.createTransformedShape(shape)));
  }

  private static String data(Outline outline) {
    StringBuilder data = new StringBuilder("M" + Curves.text(List.of(outline.node(0))));
    for (Segment segment : outline.segments()) {
      List<Point> points = segment.points();
      data.append("LQC".charAt(points.size() - 2))
          .append(Curves.text(points.subList(1, points.size())));
    }
    return data + "Z";
  }

  List<Outline> outlines() throws IOException {
    return new Rendering(svg).outlines();
  }
}
