package org.svgrefit.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.ShapeReport;

/** Writes one result's shapes for the preview, with their outlines, copies and cells. */
final class PreviewShapes {
  /** Steps of a written coordinate per tolerance, or where there is none, per pixel. */
  private static final double FINENESS = 1000;

  /** Most segments in the outlines of all copies, which a browser still draws. */
  private static final long MOST_COPIED_SEGMENTS = 500_000;

  private final JsonGenerator json;
  private final Map<Arrangement.Cell, Integer> cells = new LinkedHashMap<>();
  private long copiedSegments;
  private long copiesLeftOut;

  PreviewShapes(JsonGenerator json) {
    this.json = json;
  }

  /** A shape's input is left out if the one at its index in {@code known} has the same. */
  void write(
      List<ShapeReport> shapes, List<Arrangement.Location> locations, List<ShapeReport> known)
      throws IOException {
    json.writeArrayFieldStart("shapes");
    for (int i = 0; i < shapes.size(); i++) {
      ShapeReport shape = shapes.get(i);
      json.writeStartObject();
      JsonReport.writeShape(json, shape);
      writeLocation(shape, locations.get(i));
      if (i >= known.size() || !known.get(i).before().equals(shape.before())) {
        writeOutlines(
            "before", locations.get(i).known() ? shape.before() : List.of(), shape.tolerance());
      }
      if (shape.changed()) {
        writeOutlines("after", shape.after(), shape.tolerance());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("copiesLeftOut", copiesLeftOut);
    json.writeArrayFieldStart("cells");
    for (Arrangement.Cell cell : cells.keySet()) {
      json.writeStartObject();
      json.writeNumberField("group", cell.group());
      json.writeStringField("name", cell.name());
      json.writeFieldName("map");
      writeMap(cell.map());
      writeLines(json, cell.lines());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeLocation(ShapeReport shape, Arrangement.Location location) throws IOException {
    Arrangement.Cell cell = location.cell();
    if (cell != null) {
      json.writeNumberField("cell", cells.computeIfAbsent(cell, unused -> cells.size()));
    }
    if (!location.copies().isEmpty()) {
      json.writeArrayFieldStart("copies");
      for (Affine copy : location.copies()) {
        copiedSegments += Math.max(1, shape.segments().before());
        if (copiedSegments <= MOST_COPIED_SEGMENTS) {
          writeMap(copy);
        } else {
          copiesLeftOut++;
        }
      }
      json.writeEndArray();
    }
  }

  private void writeMap(Affine map) throws IOException {
    double[] numbers = {map.a(), map.b(), map.c(), map.d(), map.e(), map.f()};
    json.writeArray(numbers, 0, numbers.length);
  }

  static void writeNumbers(JsonGenerator json, String name, double... numbers) throws IOException {
    json.writeFieldName(name);
    json.writeArray(numbers, 0, numbers.length);
  }

  static void writeLines(JsonGenerator json, List<HalfPlane> lines) throws IOException {
    json.writeArrayFieldStart("lines");
    for (HalfPlane line : lines) {
      json.writeArray(new double[] {line.a(), line.b(), line.c()}, 0, 3);
    }
    json.writeEndArray();
  }

  /** Each outline as whether it is closed, each segment's degree, and all control points. */
  private void writeOutlines(String name, List<Outline> outlines, double tolerance)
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
