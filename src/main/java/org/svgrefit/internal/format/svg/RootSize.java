package org.svgrefit.internal.format.svg;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;

/** The size of the root viewport in pixels, at the largest that the document gives it. */
final class RootSize {
  private static final double FONT_SIZE = 16;

  private RootSize() {}

  /** Its width and height; NaN for one that the document leaves to the page. */
  static Point of(Item root) {
    Box box = Viewport.viewBox(root.element);
    return new Point(
        side(root, "width", "inline-size", box.maxX() - box.minX()),
        side(root, "height", "block-size", box.maxY() - box.minY()));
  }

  /** A size that depends on a font or is only a least one counts where it enlarges the drawing. */
  private static double side(Item root, String name, String alias, double natural) {
    double fontSize =
        largest(
            root.values("font-size").stream(),
            value ->
                value.endsWith("%")
                    ? Viewport.length(value, FONT_SIZE, FONT_SIZE)
                    : Viewport.lengthAt(value, FONT_SIZE));
    List<String> sizes =
        Stream.concat(root.values(name).stream(), root.styled(alias).stream()).toList();
    double given = largest(sizes.stream(), value -> Viewport.length(value, Double.NaN, Double.NaN));
    double least =
        largest(
            Stream.of(sizes, root.styled("min-" + name), root.styled("min-" + alias))
                .flatMap(List::stream),
            value -> Viewport.lengthAt(value, Double.isNaN(fontSize) ? FONT_SIZE : fontSize));
    return least > (Double.isNaN(given) ? (natural > 0 ? natural : Double.NaN) : given)
        ? least
        : given;
  }

  private static double largest(Stream<String> values, ToDoubleFunction<String> length) {
    return values
        .mapToDouble(length)
        .filter(value -> value > 0 && Double.isFinite(value))
        .max()
        .orElse(Double.NaN);
  }
}
