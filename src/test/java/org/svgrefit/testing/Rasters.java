package org.svgrefit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.batik.anim.dom.SAXSVGDocumentFactory;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;
import org.svgrefit.geometry.Outline;
import org.svgrefit.score.Rendering;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Draws and compares pictures with Batik, and so with none of the code that is tested. */
public final class Rasters {
  /** A face: a disc with two eyes and a mouth on it. */
  public static final String FACE =
      "<circle cx='64.3' cy='63.6' r='55' fill='#ffcc4d'/><circle cx='44' cy='50' r='8' fill='#664500'/>"
          + "<circle cx='84' cy='50' r='8' fill='#664500'/><rect x='40.5' y='82.25' width='48' height='9' fill='#dd2e44'/>";

  private Rasters() {}

  /** A document of 128 by 128 pixels. */
  public static String page(String body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='128' height='128' viewBox='0 0 128 128'>\n"
        + body
        + "\n</svg>";
  }

  /** A document drawn at this width, on a clear ground. */
  public static BufferedImage draw(String svg, int width) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    PNGTranscoder rasteriser = new PNGTranscoder();
    rasteriser.addTranscodingHint(PNGTranscoder.KEY_WIDTH, (float) width);
    try {
      rasteriser.transcode(new TranscoderInput(new StringReader(svg)), new TranscoderOutput(png));
    } catch (TranscoderException e) {
      throw new IOException(e);
    }
    return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
  }

  /** A picture's file, with its pixels in one of {@link BufferedImage}'s types. */
  public static byte[] file(BufferedImage picture, int type, String format) throws IOException {
    BufferedImage copy = new BufferedImage(picture.getWidth(), picture.getHeight(), type);
    copy.getGraphics()
        .drawImage(
            picture, 0, 0, copy.getColorModel().hasAlpha() ? null : java.awt.Color.WHITE, null);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    assertThat(ImageIO.write(copy, format, bytes)).isTrue();
    return bytes.toByteArray();
  }

  /** The PNG of a page with this body. */
  public static byte[] png(String body) throws IOException {
    return file(draw(page(body), 128), BufferedImage.TYPE_INT_ARGB, "png");
  }

  /**
   * The area in square pixels of the page where two documents clearly differ, seen four times as
   * large.
   */
  public static double differingArea(String one, String other) throws IOException {
    int[] first = pixels(draw(one, 512));
    int[] second = pixels(draw(other, 512));
    return IntStream.range(0, first.length).filter(i -> distance(first[i], second[i]) > 64).count()
        / 16.0;
  }

  public static int[] pixels(BufferedImage picture) {
    return picture.getRGB(
        0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
  }

  /** The largest difference in alpha, or in a channel that is multiplied by it. */
  public static int distance(int one, int other) {
    return IntStream.of(0, 8, 16)
        .map(
            shift ->
                Math.abs(
                        (one >> shift & 255) * (one >>> 24)
                            - (other >> shift & 255) * (other >>> 24))
                    / 255)
        .reduce(Math.abs((one >>> 24) - (other >>> 24)), Math::max);
  }

  /** The mean of {@link #distance} over the pixels of two documents, in levels. */
  public static double meanDistance(String one, String other) throws IOException {
    int[] first = pixels(draw(one, 256));
    int[] second = pixels(draw(other, 256));
    return IntStream.range(0, first.length)
        .map(i -> distance(first[i], second[i]))
        .average()
        .orElseThrow();
  }

  /** The elements of a document that have some names, in their order. */
  public static List<Element> elements(String svg, String... names) throws IOException {
    NodeList all =
        new SAXSVGDocumentFactory(null)
            .createDocument(null, new StringReader(svg))
            .getElementsByTagName("*");
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
        .filter(element -> List.of(names).contains(element.getLocalName()))
        .toList();
  }

  public static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  /** The fills in a document, in their order. */
  public static List<String> fills(String svg) {
    return Pattern.compile("fill[=:]\"?(#\\w{6})")
        .matcher(svg)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  /** The outlines that a document fills, whatever their elements. */
  public static List<Outline> outlines(String svg) throws IOException {
    return new Rendering(svg).outlines();
  }
}
