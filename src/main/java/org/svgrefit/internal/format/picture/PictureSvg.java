package org.svgrefit.internal.format.picture;

import java.math.MathContext;
import java.util.stream.Collectors;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.text.Decimals;

/** Writes the shapes of a picture as a plain SVG file. */
public final class PictureSvg {
  private static final double MM_IN_PIXEL = 25.4 / 96;

  private PictureSvg() {}

  public static String of(Picture picture, TracedShapes traced) {
    return ShapeElements.plain(traced).stream()
        .map(element -> element.markup("", "\n"))
        .collect(Collectors.joining("", root(picture), "\n</svg>\n"));
  }

  private static String root(Picture picture) {
    Point size = picture.pixelSize();
    int width = picture.bitmap().width;
    int height = picture.bitmap().height;
    boolean plain = size.equals(new Point(1, 1));
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + (plain ? String.valueOf(width) : millimetres(width * size.x()))
        + "\" height=\""
        + (plain ? String.valueOf(height) : millimetres(height * size.y()))
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + height
        + (size.x() == size.y() ? "" : "\" preserveAspectRatio=\"none")
        + "\">";
  }

  private static String millimetres(double pixels) {
    return Decimals.rounded(pixels * MM_IN_PIXEL, MathContext.DECIMAL32) + "mm";
  }
}
