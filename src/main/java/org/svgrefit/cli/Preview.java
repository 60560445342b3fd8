package org.svgrefit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.format.Output;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;

/**
 * The page that {@code --preview} writes. All that comes from a user is JSON data in it. A drawing
 * is shown as an image, in which browsers run no script and fetch nothing, and the page's own
 * policy allows only its one script.
 */
final class Preview {
  /** Coordinates are given to this share of the tolerance, or where there is none, of a pixel. */
  private static final double FINENESS = 1000;

  private Preview() {}

  /** The whole page, from one piece for each file. */
  static String page(List<String> files) {
    String script = resource("preview.js");
    String data = ("[" + String.join(",", files) + "]").replace("<", "\\u003c");
    return resource("preview.html")
        .replace("@HASH@", hash(script))
        .replace("@STYLE@", resource("preview.css"))
        .replace("@SCRIPT@", script)
        .replace("@DATA@", data);
  }

  private static String resource(String name) {
    try (InputStream stream =
        Objects.requireNonNull(Preview.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** One input's piece, with the stops of its slider, if it has one. */
  static String file(Output result, Report report, List<Slider.Stop> stops) {
    return Json.of(
        json -> {
          json.writeStartObject();
          Box page = report.page().viewport();
          if (page.diagonal() > 0) {
            json.writeFieldName("page");
            json.writeArray(
                new double[] {page.minX(), page.minY(), page.maxX(), page.maxY()}, 0, 4);
            json.writeStringField("input", result.inputDrawing());
          }
          writeLines(json, "lines", report.page().lines());
          writeLines(json, "glyphLines", report.page().glyphLines());
          writeResult(json, result, report, true);
          json.writeArrayFieldStart("stops");
          for (Slider.Stop stop : stops) {
            json.writeStartObject();
            Json.length(json, "tolerance", stop.tolerance());
            json.writeStringField("command", stop.command());
            Output other = stop.result();
            if (other != null) {
              writeResult(
                  json,
                  other,
                  other.report(),
                  other.report().shapes().size() != report.shapes().size());
            }
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  /**
   * The fields that depend on the tolerance, and the {@code inputs} of the shapes unless the page
   * has those already.
   */
  private static void writeResult(JsonGenerator json, Output result, Report report, boolean inputs)
      throws IOException {
    JsonReport.writeFile(json, report);
    json.writeStringField(
        "output",
        report.changed() && report.page().viewport().diagonal() > 0 ? result.outputText() : "");
    json.writeArrayFieldStart("shapes");
    for (ShapeReport shape : report.shapes()) {
      json.writeStartObject();
      JsonReport.writeShape(json, shape);
      if (inputs) {
        writeOutlines(json, "before", shape.before(), shape.tolerance());
      }
      if (shape.changed()) {
        writeOutlines(json, "after", shape.after(), shape.tolerance());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeLines(JsonGenerator json, String name, List<HalfPlane> lines)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (HalfPlane line : lines) {
      json.writeArray(new double[] {line.a(), line.b(), line.c()}, 0, 3);
    }
    json.writeEndArray();
  }

  /** Each outline as whether it is closed, each segment's degree, and all control points. */
  private static void writeOutlines(
      JsonGenerator json, String name, List<Outline> outlines, double tolerance)
      throws IOException {
    double scale =
        StrictMath.pow(10, Math.ceil(StrictMath.log10(FINENESS / (tolerance > 0 ? tolerance : 1))));
    json.writeArrayFieldStart(name);
    for (Outline outline :
        outlines.stream()
            .filter(each -> Double.isFinite(each.controlBox().reach() * scale))
            .toList()) {
      StringBuilder degrees = new StringBuilder();
      List<Point> points = new ArrayList<>(List.of(outline.node(0)));
      for (Segment segment : outline.segments()) {
        degrees.append(segment.points().size() - 1);
        points.addAll(segment.points().subList(1, segment.points().size()));
      }
      json.writeStartObject();
      json.writeBooleanField("closed", outline.isClosed());
      json.writeStringField("degrees", degrees.toString());
      json.writeArrayFieldStart("points");
      for (Point point : points) {
        json.writeNumber(Math.rint(point.x() * scale) / scale);
        json.writeNumber(Math.rint(point.y() * scale) / scale);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
