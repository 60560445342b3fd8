package org.svgrefit.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.svgrefit.Result;
import org.svgrefit.geometry.Box;
import org.svgrefit.internal.advice.Summaries;
import org.svgrefit.internal.advice.Unit;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;

/** What the preview knows of one input, as JSON: the fields of its report, and what to draw. */
final class PreviewData {
  private final JsonGenerator json;
  private final Unit unit;

  private PreviewData(JsonGenerator json, Unit unit) {
    this.json = json;
    this.unit = unit;
  }

  /** One input's piece. Its lengths are to be shown in {@code unit}. */
  static String of(Result result, Slider slider, Unit unit) {
    return Json.of(json -> new PreviewData(json, unit).writeFile(result, slider));
  }

  private void writeFile(Result result, Slider slider) throws IOException {
    Report report = result.report();
    json.writeStartObject();
    json.writeObjectFieldStart("unit");
    json.writeStringField("name", unit.name());
    json.writeNumberField("pixels", unit.pixels());
    json.writeEndObject();
    Box page = report.page().viewport();
    if (page.diagonal() > 0) {
      PreviewShapes.writeNumbers(json, "page", page.minX(), page.minY(), page.maxX(), page.maxY());
    }
    Optional<byte[]> pixels = result.inputPixels();
    if (pixels.isPresent()) {
      json.writeBinaryField("pixels", pixels.get());
    } else if (isDrawing(report)) {
      json.writeStringField("input", result.inputText());
    }
    PreviewShapes.writeLines(json, report.page().lines());
    writeResult(result, List.of());
    json.writeBooleanField("replaced", slider.inputReplaced());
    json.writeBooleanField("written", slider.written());
    json.writeArrayFieldStart("stops");
    for (Slider.Stop stop : slider.stops()) {
      json.writeStartObject();
      json.writeStringField("label", stop.label());
      json.writeStringField("command", stop.command());
      Result other = stop.result();
      if (other != null) {
        writeResult(other, report.shapes());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static boolean isDrawing(Report report) {
    return report.page().viewport().diagonal() > 0
        || !report.shapes().stream().allMatch(ShapeReport::isGlyph);
  }

  /** The fields that depend on the tolerance. The page has the inputs of {@code known} already. */
  private void writeResult(Result result, List<ShapeReport> known) throws IOException {
    Report report = result.report();
    Arrangement arrangement = result.arrangement();
    JsonReport.writeFile(json, report);
    json.writeStringField(
        "why", report.changed() ? "" : Summaries.whyNothing(List.of(Summaries.reasons(report))));
    json.writeStringField(
        "output", report.changed() && isDrawing(report) ? result.outputText() : "");
    new PreviewShapes(json).write(report.shapes(), arrangement.locations(), known);
  }
}
