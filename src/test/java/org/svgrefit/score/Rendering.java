package org.svgrefit.score;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.anim.dom.SAXSVGDocumentFactory;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.GVTBuilder;
import org.apache.batik.bridge.UserAgentAdapter;
import org.apache.batik.ext.awt.image.GraphicsUtil;
import org.apache.batik.gvt.GVTTreeWalker;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.gvt.ShapeNode;
import org.svgrefit.geometry.Outline;
import org.svgrefit.testing.Measure;

/** An SVG document as Batik reads and draws it, and so with none of the code that is measured. */
public final class Rendering {
  private final GraphicsNode root;

  public Rendering(String svg) throws IOException {
    root =
        new GVTBuilder()
            .build(
                new BridgeContext(new UserAgentAdapter()),
                new SAXSVGDocumentFactory(null)
                    .createSVGDocument("file:/picture.svg", new StringReader(svg)));
  }

  /** Its outlines, in pixels. */
  public List<Outline> outlines() {
    List<Outline> outlines = new ArrayList<>();
    GVTTreeWalker walker = new GVTTreeWalker(root);
    for (GraphicsNode node = walker.nextGraphicsNode();
        node != null;
        node = walker.nextGraphicsNode()) {
      if (node instanceof ShapeNode shape) {
        outlines.addAll(
            Measure.outlines(shape.getGlobalTransform().createTransformedShape(shape.getShape())));
      }
    }
    return outlines;
  }

  /** A square of it, row by row: black where a pixel is at least half covered, and else white. */
  public byte[] pixels(int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = GraphicsUtil.createGraphics(image);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    root.paint(graphics);
    byte[] pixels = new byte[size * size];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) (image.getRGB(i % size, i / size) >>> 24 >= 128 ? 0 : 255);
    }
    return pixels;
  }
}
