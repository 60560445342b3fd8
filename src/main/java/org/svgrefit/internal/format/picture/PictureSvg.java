package org.svgrefit.internal.format.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.svgrefit.geometry.Point;

/** Writes the shapes of a picture as a plain SVG file. */
public final class PictureSvg {
  private static final double MM_IN_PIXEL = 25.4 / 96;

  private final List<TracedShapes.Painted> shapes = new ArrayList<>();
  private final StringBuilder text;

  /** With a group for each colour if they are {@code grouped}, or else in their order. */
  public PictureSvg(Picture picture, TracedShapes traced, boolean grouped) {
    text = new StringBuilder(root(picture));
    for (List<TracedShapes.Painted> group : traced.groups(grouped)) {
      String fill = group.get(0).fill().entrySet().stream().map(each -> " " + each.getKey() + "=\"" + each.getValue() + "\"").collect(Collectors.joining());
      text.append(grouped ? "<g" + fill + ">\n" : "");
      group.forEach(shape -> text.append("<path").append(grouped ? "" : fill).append(" d=\"").append(shape.data()).append("\"/>\n"));
      text.append(grouped ? "</g>\n" : "");
      shapes.addAll(group);
    }
    text.append("</svg>\n");
  }

  public String text() {
    return text.toString();
  }

  /** The shapes in the order in which they are written. */
  public List<TracedShapes.Painted> shapes() {
    return shapes;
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
        + "\" viewBox=\"0 0 " + width + " " + height
        + (size.x() == size.y() ? "" : "\" preserveAspectRatio=\"none")
        + "\">\n";
  }

  private static String millimetres(double pixels) {
    return new BigDecimal(pixels * MM_IN_PIXEL).round(MathContext.DECIMAL32).stripTrailingZeros().toPlainString() + "mm";
  }

  /** An SVG file of the same size that shows the picture itself, with sharp pixels. */
  public static String showing(Picture picture) {
    return root(picture)
        + "<image width=\"" + picture.bitmap().width + "\" height=\"" + picture.bitmap().height
        + "\" style=\"image-rendering:pixelated\" href=\"data:image/png;base64,"
        + Base64.getEncoder().encodeToString(Pixmaps.png(picture.bitmap()))
        + "\"/>\n</svg>\n";
  }
}
