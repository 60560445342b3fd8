package org.svgrefit.internal.format.svg;

import java.util.Locale;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.svg.path.Cursor;
import org.svgrefit.options.Length;
import org.w3c.dom.Element;

/**
 * The coordinates that an {@code svg} or a {@code symbol} sets up.
 *
 * @param map from those coordinates to the ones outside
 * @param size the width and height within, which percentages refer to; NaN where there is none
 */
record Viewport(Affine map, Point size) {
  static final Viewport NONE = new Viewport(Affine.IDENTITY, new Point(Double.NaN, Double.NaN));

  /** The viewport of an element that is drawn at this width and height; either may be NaN. */
  static Viewport of(Element element, double width, double height) {
    return of(element, viewBox(element), width, height);
  }

  /** The same for content in a box of its own, as a picture is. */
  static Viewport of(Element element, Box box, double width, double height) {
    if (box.diagonal() == 0) {
      return new Viewport(Affine.IDENTITY, new Point(width, height));
    }
    Point size = new Point(box.maxX() - box.minX(), box.maxY() - box.minY());
    if (Double.isNaN(width) && Double.isNaN(height)) {
      return new Viewport(Affine.IDENTITY, size);
    }
    double across = Double.isNaN(width) ? height / size.y() : width / size.x();
    double down = Double.isNaN(height) ? across : height / size.y();
    AspectRatio ratio = AspectRatio.of(element);
    double scale = ratio.slices() ? Math.max(across, down) : Math.min(across, down);
    double spareX = (across - scale) * size.x() * ratio.alignment().x();
    double spareY = (down - scale) * size.y() * ratio.alignment().y();
    Affine fit =
        ratio.stretches()
            ? Affine.scaleAndShift(across, down, 0, 0)
            : Affine.scaleAndShift(scale, scale, spareX, spareY);
    return new Viewport(fit.after(Transforms.shift(-box.minX(), -box.minY())), size);
  }

  /** An element's {@code viewBox}; empty unless it is sound. */
  static Box viewBox(Element element) {
    double[] box = Cursor.numbers(element.getAttribute("viewBox"));
    return box.length == 4 && box[2] > 0 && box[3] > 0
        ? new Box(box[0], box[1], box[0] + box[2], box[1] + box[3])
        : Box.EMPTY;
  }

  /** A length in user units, where 100% is {@code whole}; NaN if it depends on anything else. */
  static double length(String text, double whole, double absent) {
    String plain = text.strip();
    if (plain.isEmpty() || plain.equals("auto")) {
      return absent;
    }
    Cursor cursor = new Cursor(plain);
    double number = cursor.number();
    if (cursor.at == plain.length()) {
      return number;
    }
    try {
      return number * Length.parse("1" + plain.substring(cursor.at)).resolve(whole);
    } catch (IllegalArgumentException e) {
      return Double.NaN;
    }
  }

  /** A length that may be in units of a font of this size; NaN if it depends on anything else. */
  static double lengthAt(String text, double fontSize) {
    Cursor cursor = new Cursor(text.strip());
    double number = cursor.number();
    return switch (text.strip().substring(cursor.at).toLowerCase(Locale.ROOT)) {
      case "em", "rem" -> number * fontSize;
      case "ex", "ch" -> number * fontSize / 2;
      default -> length(text, Double.NaN, Double.NaN);
    };
  }

  /** An element's coordinate or width along x; zero if it has none. */
  double across(Element element, String attribute) {
    return length(element.getAttribute(attribute), size.x(), 0);
  }

  /** The same along y. */
  double down(Element element, String attribute) {
    return length(element.getAttribute(attribute), size.y(), 0);
  }
}
