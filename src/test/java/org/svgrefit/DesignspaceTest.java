package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.geometry.Segment;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Fonts;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class DesignspaceTest {
  private static final Refit REFIT = Refit.with(RefitOptions.defaults());
  private static final List<String> BOWLS = List.of(Fonts.bowl(0), Fonts.bowl(160));

  @TempDir Path folder;

  private static String flattened(String data, int each, int start) {
    return Fonts.contour(Fonts.flattened(data, each, start));
  }

  private Path family(String... sources) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder.resolve("in")).resolve("F.designspace"),
        "<designspace format='4.1'><sources>\n"
            + Stream.of(sources)
                .map(source -> "<source " + source + "/>\n")
                .collect(Collectors.joining())
            + "</sources></designspace>\n");
  }

  private Path of(String thin, String bold) throws IOException {
    Fonts.ufo(folder.resolve("in/Thin.ufo"), "", Map.of("d", thin));
    Fonts.ufo(folder.resolve("in/bold/Bold.ufo"), "", Map.of("d", bold));
    return family("filename='Thin.ufo'", "filename='bold/Bold.ufo'");
  }

  private Path bowls() throws IOException {
    return of(flattened(BOWLS.get(0), 30, 7), flattened(BOWLS.get(1), 41, 100));
  }

  @Test
  void mastersWithOtherCountsAndStartsComeToMatch() throws IOException {
    Path in = bowls();
    REFIT.file(in, folder.resolve("out"));
    Path out = folder.resolve("out/F.designspace");
    assertThat(out).hasSameBinaryContentAs(in);
    assertThat(folder.resolve("out/bold/Bold.ufo")).isDirectory();
    Fonts.assertDrawnAs(Fonts.stored(out, "d"), BOWLS);
    assertThat(REFIT.read(out).report().changed()).isFalse();
  }

  @Test
  void aSparseLayerIsAMaster() throws IOException {
    bowls();
    Fonts.layer(
        folder.resolve("in/Thin.ufo/glyphs.middle"),
        Map.of("d", flattened(Fonts.bowl(60), 25, 60)));
    Files.writeString(
        folder.resolve("in/Thin.ufo/layercontents.plist"),
        Fonts.plist(
            "<array><array><string>public.default</string><string>glyphs</string></array><array><string>middle</string><string>glyphs.middle</string></array></array>"));
    Path in =
        family(
            "filename='Thin.ufo'",
            "filename='Thin.ufo' layer='middle'",
            "filename='bold/Bold.ufo'");
    REFIT.file(in, in);
    Fonts.assertDrawnAs(Fonts.stored(in, "d"), List.of(BOWLS.get(0), Fonts.bowl(60), BOWLS.get(1)));
  }

  @Test
  void aNodeThatOneMasterNeedsIsGivenToAll() throws IOException {
    List<String> stems =
        List.of("M100 20L140 20L140 400L140 660L100 660Z", "M60 20L240 20L240 400L190 660L60 660Z");
    Path in = of(flattened(stems.get(0), 9, 3), flattened(stems.get(1), 11, 30));
    REFIT.file(in, in);
    Fonts.assertDrawnAs(Fonts.stored(in, "d"), stems);
  }

  @Test
  void polygonsThatMatchedKeepTheirOwnNodes() throws IOException {
    List<String> strokes =
        List.of(
            "M35 20L57 20L227 258L417 524L395 524L217 271Z",
            "M-5 20L177 20L298 207L535 510L343 510L234 342Z");
    Path in = of(flattened(strokes.get(0), 1, 0), flattened(strokes.get(1), 1, 0));
    Refit.with(Refitted.options("refit-curves", "tolerance=1.5")).file(in, in);
    Fonts.assertDrawnAs(Fonts.stored(in, "d"), strokes);
  }

  @Test
  void randomMastersMatchWithinTheBound() throws IOException {
    Random random = new Random(16);
    for (int trial = 0; trial < 8; trial++) {
      double phase = random.nextDouble(6);
      double thin = random.nextDouble(5, 30);
      double bold = random.nextDouble(5, 30);
      Path in =
          of(
              Fonts.contour(
                  Curves.ring(400, 400, 200, angle -> 250 + thin * Math.sin(3 * angle + phase))),
              Fonts.contour(
                  Curves.ring(400, 400, 260, angle -> 300 + bold * Math.sin(3 * angle + phase))));
      List<ShapeReport> shapes = REFIT.read(in).report().shapes();
      assertThat(shapes)
          .allMatch(ShapeReport::changed)
          .allSatisfy(
              shape ->
                  assertThat(Measure.distance(shape.before().get(0), shape.after().get(0)))
                      .isLessThanOrEqualTo(1));
      assertThat(
              shapes.stream()
                  .map(
                      shape ->
                          shape.after().get(0).segments().stream().map(Segment::getClass).toList())
                  .distinct())
          .hasSize(1);
    }
  }

  @Test
  void aGlyphThatCannotBeMatchedStaysInAllAndSaysWhy() throws IOException {
    Path in =
        of(
            flattened(BOWLS.get(0), 30, 0),
            Fonts.contour(Curves.reversed(Fonts.flattened(BOWLS.get(1), 31, 0))));
    Report report = REFIT.read(in).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.messages())
        .extracting(Message::text)
        .anyMatch(text -> text.contains("contour 1 runs the other way"));
  }

  @Test
  void aMissingOrBrokenSourceIsNamed() throws IOException {
    bowls();
    assertThatThrownBy(() -> REFIT.read(family("filename='Thin.ufo'", "filename='Gone.ufo'")))
        .hasMessageContaining("F.designspace:3")
        .hasMessageContaining("Gone.ufo");
    Files.writeString(folder.resolve("in/Thin.ufo/glyphs/contents.plist"), "<plist><dict>");
    assertThatThrownBy(() -> REFIT.read(family("filename='Thin.ufo'")))
        .hasMessageContaining("Thin.ufo")
        .hasMessageContaining("contents.plist");
  }

  @Test
  void aFailedRunLeavesTheOldMastersWhole() throws IOException {
    Path in = bowls();
    Path old = Fonts.ufo(folder.resolve("out/Thin.ufo"), "", Map.of("old", ""));
    Files.writeString(folder.resolve("out/bold"), "a file where a folder must go");
    assertThatThrownBy(() -> REFIT.file(in, folder.resolve("out")))
        .isInstanceOf(RefitException.class);
    assertThat(old.resolve("glyphs").toFile().list())
        .containsExactlyInAnyOrder("old.glif", "contents.plist");
    assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("Thin.ufo", "bold");
  }

  @Test
  void aSourceAboveTheDesignspaceIsNotWrittenOutsideTheOutput() throws IOException {
    Fonts.ufo(folder.resolve("Thin.ufo"), "", Map.of("d", flattened(BOWLS.get(0), 30, 0)));
    Path in = family("filename='../Thin.ufo'");
    assertThatThrownBy(() -> REFIT.file(in, folder.resolve("deep/out")))
        .hasMessageContaining("Thin.ufo");
    assertThat(folder.resolve("deep/Thin.ufo")).doesNotExist();
    assertThat(REFIT.file(in, in).changed()).isTrue();
  }

  @Test
  void aQuadraticMarkerGoesOnceThereAreCubics() throws IOException {
    Path in = bowls();
    Path lib =
        Files.writeString(
            folder.resolve("in/Thin.ufo/lib.plist"),
            Fonts.plist(
                "<dict>\n  <key>com.github.googlei18n.cu2qu.curve_type</key>\n  <string>quadratic</string>\n  <key>a</key>\n  <true/>\n</dict>"));
    assertThat(REFIT.file(in, in).messages())
        .extracting(Message::text)
        .anyMatch(text -> text.contains("quadratic is removed"));
    assertThat(lib).hasContent(Fonts.plist("<dict>\n  <key>a</key>\n  <true/>\n</dict>"));
  }

  @Test
  void mastersThatMatchButRunOppositeWaysAreWarnedOf() throws IOException {
    Path in =
        of(
            flattened(BOWLS.get(0), 30, 0),
            Fonts.contour(Curves.reversed(Fonts.flattened(BOWLS.get(1), 30, 0))));
    assertThat(REFIT.read(in).report().messages())
        .anyMatch(message -> message.text().contains("runs the other way in one"));
  }
}
