package org.svgrefit.bench;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/** A picture for the manual: a grid of captioned panels, which all show the same box. */
final class Sheet {
  static final Color BEFORE = new Color(0xE8590C);
  static final Color AFTER = new Color(0x1864AB);
  static final Color LINE = new Color(0x119944);

  private static final int MARGIN = 16;
  private static final int CAPTION = 34;

  private final Box box;
  private final double scale;
  private final int columns;
  private final int width;
  private final int height;
  private final BufferedImage image;
  private final Graphics2D graphics;
  private int panels;
  private Point corner;

  /** For panels that are each {@code width} pixels wide. */
  Sheet(Box box, int width, int columns, int rows) {
    this.box = box;
    this.width = width;
    this.columns = columns;
    scale = width / (box.maxX() - box.minX());
    height = (int) Math.ceil(scale * (box.maxY() - box.minY()));
    image =
        new BufferedImage(
            columns * (width + 2 * MARGIN),
            rows * (height + 2 * MARGIN + CAPTION),
            BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 17));
  }

  static Box around(List<Outline> outlines) {
    return outlines.stream()
        .map(outline -> outline.flattened(0.1).controlBox())
        .reduce(Box.EMPTY, Box::union);
  }

  /** Begins the next panel. */
  Sheet panel(String caption) {
    corner =
        new Point(
            panels % columns * (width + 2 * MARGIN) + MARGIN,
            Math.floorDiv(panels, columns) * (height + 2 * MARGIN + CAPTION) + MARGIN);
    panels++;
    graphics.setColor(Color.DARK_GRAY);
    graphics.drawString(
        caption,
        (int) corner.x() + (width - graphics.getFontMetrics().stringWidth(caption)) / 2,
        (int) corner.y() + height + CAPTION);
    return this;
  }

  /** Begins a panel of filled outlines with their nodes, and adds their count to its caption. */
  Sheet panel(String caption, List<Outline> outlines, Color color) {
    int count = outlines.stream().mapToInt(Outline::size).sum();
    panel(String.format(Locale.ROOT, "%s: %,d segments", caption, count));
    Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    outlines.forEach(outline -> area.append(outline.map(this::placed).toShape(), false));
    graphics.setColor(new Color(0xE8ECF2));
    graphics.fill(area);
    return stroke(outlines, color).nodes(outlines, color);
  }

  /** Strokes outlines. In a result, lines have a colour of their own. */
  Sheet stroke(List<Outline> outlines, Color color) {
    graphics.setStroke(new BasicStroke(1.4f));
    for (Outline outline : outlines) {
      for (Segment segment : outline.segments()) {
        graphics.setColor(segment instanceof Line && color.equals(AFTER) ? LINE : color);
        graphics.draw(curve(segment));
      }
    }
    return this;
  }

  /** Shades all that is within a distance of some outlines. */
  Sheet band(List<Outline> outlines, double distance) {
    graphics.setStroke(
        new BasicStroke(
            (float) (2 * distance * scale), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.setColor(new Color(0xFBD9C4));
    outlines.forEach(outline -> graphics.draw(outline.map(this::placed).toShape()));
    return this;
  }

  Sheet nodes(List<Outline> outlines, Color color) {
    double radius = outlines.stream().mapToInt(Outline::size).sum() > 400 ? 1.4 : 2.6;
    graphics.setColor(color);
    for (Outline outline : outlines) {
      for (int i = 0; i <= outline.size(); i++) {
        Point node = placed(outline.node(i));
        graphics.fill(
            new Ellipse2D.Double(node.x() - radius, node.y() - radius, 2 * radius, 2 * radius));
      }
    }
    return this;
  }

  /** Draws a picture over the whole panel, with sharp pixels. */
  Sheet picture(BufferedImage picture) {
    graphics.drawImage(picture, (int) corner.x(), (int) corner.y(), width, height, null);
    return this;
  }

  void write(Path file) throws IOException {
    ImageIO.write(image, "png", file.toFile());
  }

  private Point placed(Point point) {
    return corner.plus(point.minus(new Point(box.minX(), box.minY())).times(scale));
  }

  private CubicCurve2D curve(Segment segment) {
    CubicCurve2D curve = new CubicCurve2D.Double();
    curve.setCurve(
        segment.toCubic().points().stream()
            .map(this::placed)
            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
            .toArray(),
        0);
    return curve;
  }
}
