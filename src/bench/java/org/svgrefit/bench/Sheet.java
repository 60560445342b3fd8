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
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/** Draws the README's picture: icons with their nodes, as drawn, as traced and as refitted. */
final class Sheet {
  private static final List<String> NAMES = List.of("alarm-fill", "gear-fill");
  private static final int SIZE = 128;
  private static final int ZOOM = 3;
  private static final int MARGIN = 24;
  private static final int HEADING = 44;
  private static final Color INK = new Color(0x333333);
  private static final Color LINE = new Color(0x119944);
  private static final Color NODE = new Color(0xDD2222);

  private Sheet() {}

  static void write(Path work, Path file) throws IOException {
    int cell = SIZE * ZOOM + MARGIN;
    List<String> headings =
        List.of("As drawn", "Traced at " + SIZE + " px by VTracer", "refit, from the same pixels");
    BufferedImage image =
        new BufferedImage(
            headings.size() * cell + MARGIN,
            HEADING + NAMES.size() * (cell + MARGIN),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 20));
    for (int row = 0; row < NAMES.size(); row++) {
      Icon icon = Icon.traced(Icon.folder(work).resolve(NAMES.get(row) + ".svg"), SIZE, work);
      List<List<Outline>> versions =
          List.of(
              new Picture(icon.original()).outlines(),
              Tracing.VTRACER.of(icon),
              Tracing.STAIRCASE_REFITTED.of(icon));
      for (int column = 0; column < versions.size(); column++) {
        Point corner = new Point(MARGIN + column * cell, HEADING + row * (cell + MARGIN));
        List<Segment> segments =
            versions.get(column).stream()
                .map(outline -> outline.map(point -> corner.plus(point.times(ZOOM))))
                .flatMap(outline -> Features.withoutSlips(outline).stream())
                .toList();
        draw(graphics, segments);
        Point middle = corner.plus(new Point(SIZE * ZOOM / 2.0, 0));
        label(graphics, segments.size() + " segments", middle.x(), middle.y() + cell);
        if (row == 0) {
          label(graphics, headings.get(column), middle.x(), HEADING - 12);
        }
      }
    }
    ImageIO.write(image, "png", file.toFile());
  }

  private static void label(Graphics2D graphics, String text, double middle, double baseline) {
    graphics.setColor(INK);
    graphics.drawString(
        text, (int) middle - graphics.getFontMetrics().stringWidth(text) / 2, (int) baseline);
  }

  private static void draw(Graphics2D graphics, List<Segment> segments) {
    Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Segment segment : segments) {
      CubicCurve2D curve = curve(segment);
      area.append(
          curve,
          area.getCurrentPoint() != null && area.getCurrentPoint().distance(curve.getP1()) < 1);
    }
    graphics.setColor(new Color(0xE8ECF2));
    graphics.fill(area);
    graphics.setStroke(new BasicStroke(2));
    for (Segment segment : segments) {
      graphics.setColor(segment instanceof Line ? LINE : INK);
      graphics.draw(curve(segment));
    }
    graphics.setColor(NODE);
    segments.forEach(
        segment ->
            graphics.fill(
                new Ellipse2D.Double(segment.start().x() - 3, segment.start().y() - 3, 6, 6)));
  }

  private static CubicCurve2D curve(Segment segment) {
    CubicCurve2D curve = new CubicCurve2D.Double();
    curve.setCurve(
        segment.toCubic().points().stream()
            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
            .toArray(),
        0);
    return curve;
  }
}
