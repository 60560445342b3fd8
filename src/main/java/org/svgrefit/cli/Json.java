package org.svgrefit.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.Tally;

/** Writes pieces of JSON as text. */
final class Json {
  /** The library's own writer of doubles gives the same digits on every JDK. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  /** Significant digits of a length; more would be noise. */
  private static final MathContext DIGITS = new MathContext(9);

  /** What to write. */
  interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  static String of(Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      content.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  static void length(JsonGenerator json, String name, double value) throws IOException {
    json.writeNumberField(
        name, Double.isFinite(value) ? new BigDecimal(value).round(DIGITS).doubleValue() : 0);
  }

  static void point(JsonGenerator json, String name, Point point) throws IOException {
    json.writeObjectFieldStart(name);
    length(json, "x", point.x());
    length(json, "y", point.y());
    json.writeEndObject();
  }

  static void tally(JsonGenerator json, String name, Tally tally) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeNumberField("before", tally.before());
    json.writeNumberField("after", tally.after());
    json.writeEndObject();
  }
}
