package org.svgrefit.internal.format.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import org.svgrefit.geometry.Point;

/** Writes the shapes of a picture as a plain SVG file. */
public final class PictureSvg {
  private static final double MM_IN_PIXEL = 25.4 / 96;

  private PictureSvg() {}

  public static String of(Picture picture, TracedShapes traced) {
    return traced.elements(false).stream()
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
    return new BigDecimal(pixels * MM_IN_PIXEL)
            .round(MathContext.DECIMAL32)
            .stripTrailingZeros()
            .toPlainString()
        + "mm";
  }
}
