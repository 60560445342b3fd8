package org.svgrefit;

import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.svgrefit.internal.format.AwtShapes;
import org.svgrefit.internal.format.Formats;
import org.svgrefit.internal.format.svg.Drawing;
import org.svgrefit.internal.format.xml.DomEditor;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Gzip;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * Refits SVG files, fonts, DOM elements and Java2D shapes. {@code Refit.with(options).file(in,
 * out)} is all that most callers need.
 *
 * <p>Every point of a result is within the tolerance of its input, and the other way round, after
 * rounding. Nothing but the refitted geometry changes, and a second run changes nothing. No file or
 * address that a document refers to is opened. An instance is immutable, and safe to share.
 */
public final class Refit {
  private final RefitOptions options;

  private final DoubleConsumer progress;

  private Refit(RefitOptions options, DoubleConsumer progress) {
    this.progress = Objects.requireNonNull(progress, "progress");
    this.options = Objects.requireNonNull(options, "options");
  }

  /** A refit with these options; {@link RefitOptions#defaults()} suits most drawings. */
  public static Refit with(RefitOptions options) {
    return new Refit(options, unused -> {});
  }

  /**
   * A refit that tells a listener, from any thread, which share of a compiled font's glyphs is
   * done.
   */
  public Refit withProgress(DoubleConsumer listener) {
    return new Refit(options, listener);
  }

  /**
   * Refits an SVG file, a font source or a compiled font, or traces a picture. But for a picture
   * and a TTF, the two paths may be the same. See {@link Result#writeTo(Path)} for how it is
   * written.
   *
   * @throws RefitException if it cannot be read or written; the output is then as it was
   */
  public Report file(Path in, Path out) throws RefitException {
    Result result = read(in);
    result.writeTo(out);
    return result.report();
  }

  /** Refits a file or a UFO folder in memory, and writes nothing. */
  public Result read(Path in) throws RefitException {
    return read(in, List.of());
  }

  /**
   * Refits a designspace in memory, together with its {@code relatives}: the others in its folder
   * that share masters with it. With no relatives, the input may be of any kind.
   */
  public Result read(Path in, List<Path> relatives) throws RefitException {
    return Formats.refit(in, relatives, options, progress);
  }

  /**
   * Refits UFOs in memory, so that the glyphs which match in them still do. Gives a result for
   * each, in their order.
   */
  public List<Result> readTogether(List<Path> ufos) throws RefitException {
    return Formats.refitTogether(ufos, options);
  }

  /** Refits a stream in memory, and leaves it open. Messages call it by {@code name}. */
  public Result read(InputStream in, String name) throws RefitException {
    return Formats.refit(Gzip.read(in, name), name, options, progress);
  }

  /** Traces a picture that is in memory, and gives it as SVG. Its pixels count as the page's. */
  public Result trace(BufferedImage picture) throws RefitException {
    return Formats.trace(picture, "picture", options);
  }

  /** Refits from one stream to another, in the input's encoding. Both are left open. */
  public Report stream(InputStream in, OutputStream out) throws IOException {
    Result result = read(in, "stream");
    result.writeTo(out);
    return result.report();
  }

  /** Refits a live document in place. */
  public Report document(Document document) throws RefitException {
    return element(document.getDocumentElement());
  }

  /**
   * Refits the shapes within a live element in place, at the scale that its ancestors give it. A
   * refitted {@code polyline} or {@code polygon} is replaced by a new {@code path} element.
   */
  public Report element(Element element) throws RefitException {
    if (element.getParentNode() == null && Elements.name(element).matches("line|poly(line|gon)")) {
      throw new RefitException(
          "document",
          0,
          "a <" + element.getTagName() + "> needs a parent, since a <path> will take its place");
    }
    return Drawing.refit(element, new DomEditor(), options, "document").report();
  }

  /** A refitted copy of a Java2D shape, with the same winding rule. Its units count as pixels. */
  public Shape shape(Shape shape) {
    return AwtShapes.refit(shape, options);
  }
}
