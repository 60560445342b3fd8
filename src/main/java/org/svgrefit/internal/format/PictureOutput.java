package org.svgrefit.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.svgrefit.Result;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.picture.Picture;
import org.svgrefit.internal.format.picture.PictureSvg;
import org.svgrefit.internal.format.picture.PictureType;
import org.svgrefit.internal.format.picture.TracedShapes;
import org.svgrefit.internal.format.xml.Gzip;
import org.svgrefit.internal.scene.model.ConstraintLine;
import org.svgrefit.options.Clamp;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Tally;

/** The SVG that is traced from a picture. */
final class PictureOutput implements Result {
  private final Picture picture;
  private final String text;
  private final Report report;

  private final Arrangement arrangement;

  /** Traces a picture whose file has {@code size} bytes. */
  PictureOutput(Picture picture, String name, int size, RefitOptions options)
      throws RefitException {
    if (options.clamps().stream().anyMatch(Clamp.Guide.class::isInstance)) {
      throw new RefitException(
          name,
          0,
          "a picture has no elements for a clamp's #id to name; give the line as in y<=300");
    }
    this.picture = picture;
    Affine placement = Affine.scaleAndShift(picture.pixelSize().x(), picture.pixelSize().y(), 0, 0);
    TracedShapes traced =
        TracedShapes.of(
            picture, placement, 1, ConstraintLine.of(options, placement, false, name), options);
    text = PictureSvg.of(picture, traced);
    List<Message> messages = new ArrayList<>();
    traced.notes().forEach(note -> messages.add(note.in(name, 0, "")));
    List<ShapeReport> shapes = new ArrayList<>();

    for (TracedShapes.Painted shape : traced.shapes()) {
      for (Message warning : shape.outcome().warnings()) {
        messages.add(warning.in(name, 0, "").about(shapes.size()));
      }
      shapes.add(shape.report("", 0));
    }
    Box page =
        Box.around(
            List.of(
                new Point(0, 0),
                placement.apply(new Point(picture.bitmap().width, picture.bitmap().height))));
    report =
        new Report(
            name,
            new Tally(size, text.length()),
            shapes,
            messages,
            new Page(page, traced.lines(), List.of()),
            List.of(traced.report()));

    arrangement =
        new Arrangement(Collections.nCopies(shapes.size(), Arrangement.Location.ONCE_ON_PAGE));
  }

  @Override
  public Report report() {
    return report;
  }

  @Override
  public Arrangement arrangement() {
    return arrangement;
  }

  @Override
  public void writeTo(Path out) throws RefitException {
    if (PictureType.isPicture(out)) {
      throw new RefitException(
          out.toString(),
          0,
          "a traced picture is SVG, and is not written over a picture; name an .svg file");
    }
    OutputKind.SVG.require(out);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    Staging.write(Map.of(out, Endings.has(out, ".svgz") ? Gzip.zip(bytes) : bytes));
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
    out.flush();
  }

  @Override
  public Optional<byte[]> inputPixels() {
    return Optional.of(picture.png());
  }

  @Override
  public String outputText() {
    return text;
  }
}
