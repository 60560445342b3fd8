package org.svgrefit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.svgrefit.Refit;
import org.svgrefit.Result;
import org.svgrefit.geometry.Outline;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Setting;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;

/** One refit of a document's text, with options such as {@code "tolerance=1"}. */
public record Refitted(String input, String text, Report report) {
  public static RefitOptions options(String... settings) {
    RefitOptions.Builder options = RefitOptions.builder();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      options.set(
          Setting.valueOf(parts[0].toUpperCase(Locale.ROOT).replace('-', '_')),
          parts.length > 1 ? parts[1] : "true");
    }
    return options.build();
  }

  public static Result read(byte[] bytes, String... settings) throws RefitException {
    return Refit.with(options(settings)).read(new ByteArrayInputStream(bytes), "test.svg");
  }

  /** Refits, and asserts that a second run changes nothing. */
  public static Refitted of(String svg, String... settings) throws RefitException {
    Result result = read(svg.getBytes(UTF_8), settings);
    assertThat(read(result.outputText().getBytes(UTF_8), settings).outputText())
        .as("a second run")
        .isEqualTo(result.outputText());
    return new Refitted(svg, result.outputText(), result.report());
  }

  public static Refitted body(String body, String... settings) throws RefitException {
    return of(Curves.svg(body), settings);
  }

  public static String sample(String name) throws IOException {
    return Files.readString(Path.of("samples", name));
  }

  /** A subpath of the output as Batik reads it, counted through the document. */
  public Outline outline(int index) {
    return Measure.outlinesIn(text).get(index);
  }

  /** The first shape's first outline, in doubles and in pixels. */
  public Outline placed() {
    return report.shapes().get(0).after().get(0);
  }

  /** Asserts that the result has under this share of the input's segments. */
  public Refitted assertReducedTo(double share) {
    assertThat((double) report.segments().after())
        .as("segments")
        .isLessThan(share * report.segments().before());
    return this;
  }

  public String messages() {
    return report.messages().stream().map(Message::toString).collect(Collectors.joining("\n"));
  }

  /**
   * Asserts that each subpath is within a distance of its input and in its order, and that no other
   * text changed.
   */
  public Refitted assertWithin(double distance) {
    List<Outline> before = Measure.outlinesIn(input);
    List<Outline> after = Measure.outlinesIn(text);
    assertThat(after).hasSameSizeAs(before);
    for (int i = 0; i < before.size(); i++) {
      assertThat(Measure.distance(before.get(i), after.get(i)))
          .as("subpath %d", i)
          .isLessThanOrEqualTo(distance * 1.01 + 2e-4);
      assertThat(Measure.isInOrderWithin(before.get(i), after.get(i), distance))
          .as("subpath %d, in order", i)
          .isTrue();
      assertThat(after.get(i).isClosed()).isEqualTo(before.get(i).isClosed());
    }
    assertThat(Measure.rest(text)).isEqualTo(Measure.rest(input));
    return this;
  }
}
