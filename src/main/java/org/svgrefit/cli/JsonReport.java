package org.svgrefit.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.PictureDifference;
import org.svgrefit.report.PictureReport;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Swatch;
import org.svgrefit.report.Tally;

/** The file that {@code --report} writes. Its fields are promised, and the manual lists them. */
final class JsonReport {
  private JsonReport() {}

  /** The whole report, from one piece for each file. */
  static String document(List<String> files) {
    return Json.of(
                json -> {
                  json.useDefaultPrettyPrinter();
                  json.writeStartObject();
                  json.writeArrayFieldStart("files");
                  for (String file : files) {
                    json.writeRawValue(file.replace("\n", "\n  "));
                  }
                  json.writeEndArray();
                  json.writeEndObject();
                })
            .replace("\r\n", "\n")
        + "\n";
  }

  static String failure(Message error) {
    return file(new Report(error.file(), Tally.ZERO, List.of(), List.of(error), Page.NONE));
  }

  static String file(Report report) {
    return Json.of(json -> write(json.useDefaultPrettyPrinter(), report));
  }

  private static void write(JsonGenerator json, Report report) throws IOException {
    json.writeStartObject();
    writeFile(json, report);
    json.writeArrayFieldStart("shapes");
    for (ShapeReport shape : report.shapes()) {
      json.writeStartObject();
      writeShape(json, shape);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** A file's fields, but for its shapes. */
  static void writeFile(JsonGenerator json, Report report) throws IOException {
    json.writeStringField("file", report.file());
    boolean failed =
        report.messages().stream().anyMatch(message -> message.level() == Message.Level.ERROR);
    json.writeStringField("status", failed ? "failed" : report.changed() ? "changed" : "unchanged");
    Json.tally(json, "segments", report.segments());
    Json.tally(json, "bytes", report.bytes());
    Json.length(json, "deviation", report.deviation());
    if (!report.pictures().isEmpty()) {
      json.writeArrayFieldStart("pictures");
      for (PictureReport picture : report.pictures()) {
        writePicture(json, picture);
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("messages");
    for (Message message : report.messages()) {
      json.writeStartObject();
      json.writeStringField("level", message.level().name().toLowerCase(Locale.ROOT));
      json.writeStringField("file", message.file());
      json.writeNumberField("line", message.line());
      json.writeStringField("id", message.id());
      json.writeStringField("text", message.text());
      json.writeStringField("kind", message.kind());
      if (message.shape().isPresent()) {
        json.writeNumberField("shape", message.shape().getAsInt());
      }
      if (message.place().isPresent()) {
        Json.point(json, "place", message.place().get());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writePicture(JsonGenerator json, PictureReport traced) throws IOException {
    PictureDifference picture = traced.difference();
    json.writeStartObject();
    json.writeArrayFieldStart("palette");
    for (Swatch swatch : traced.palette()) {
      writeSwatch(json, swatch);
    }
    json.writeEndArray();
    Json.length(json, "difference", picture.mean());
    json.writeNumberField("refuted", picture.refuted());
    json.writeArrayFieldStart("places");
    for (Box place : picture.places()) {
      json.writeStartObject();
      Json.point(json, "from", new Point(place.minX(), place.minY()));
      Json.point(json, "to", new Point(place.maxX(), place.maxY()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeSwatch(JsonGenerator json, Swatch swatch) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", swatch.kind().name().toLowerCase(Locale.ROOT));
    json.writeArrayFieldStart("stops");
    for (Swatch.ColorStop stop : swatch.stops()) {
      json.writeStartObject();
      Json.length(json, "offset", stop.offset());
      json.writeStringField("color", stop.color());
      Json.length(json, "opacity", stop.opacity());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  static void writeShape(JsonGenerator json, ShapeReport shape) throws IOException {
    json.writeStringField("element", shape.element());
    json.writeStringField("id", shape.id());
    if (!shape.file().isEmpty()) {
      json.writeStringField("file", shape.file());
      json.writeStringField("master", shape.master());
    }
    json.writeNumberField("line", shape.line());
    json.writeBooleanField("changed", shape.changed());
    Json.tally(json, "segments", shape.segments());
    Json.tally(json, "bytes", shape.bytes());
    Json.length(json, "tolerance", shape.tolerance());
    Json.length(json, "deviation", shape.deviation().distance());
    if (shape.changed()) {
      Json.point(json, "deviationAt", shape.deviation().where());
    } else {
      json.writeStringField("reason", shape.reason());
    }
  }
}
