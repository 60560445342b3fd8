package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.Report;
import org.svgrefit.testing.Fonts;

class GlyphsFileTest {
  private static final Refit REFIT = Refit.with(RefitOptions.defaults());

  @TempDir Path folder;

  private static String path(int version, int weight) {
    String node = version == 2 ? "\"%.2f %.2f LINE\"" : "(%.2f,%.2f,l)";
    return (version == 2 ? "paths" : "shapes")
        + " = (\n{\nclosed = 1;\nnodes = (\n"
        + Fonts.flattened(Fonts.bowl(weight), 20 + weight / 10, weight / 3).stream()
            .map(point -> String.format(Locale.ROOT, node, point.x(), point.y()))
            .collect(Collectors.joining(",\n"))
        + "\n);\n}\n);\n";
  }

  private Path font(int version, String... layers) throws IOException {
    return Files.writeString(
        folder.resolve("F.glyphs"),
        "{\n"
            + (version == 2 ? "" : ".formatVersion = 3;\n")
            + "familyName = \"Caf\u00e9 \\\"(x\";\nfontMaster = ({id = a;},{id = b;});\nglyphs = (\n{\nglyphname = d;\nlayers = (\n"
            + Stream.of(layers).map(layer -> "{\n" + layer + "}").collect(Collectors.joining(",\n"))
            + "\n);\n}\n);\nunitsPerEm = 1000;\n}\n");
  }

  private static String withoutNodes(String text) {
    return text.replaceAll("(?s)nodes = \\(.*?\n\\);", "");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void mastersAndBraceLayersMatchAndAllElseStays(int version) throws IOException {
    String background = "background = {\n" + path(version, 10) + "};\n";
    String backup =
        "associatedMasterId = a;\nlayerId = old;\nname = \"1 May\";\n" + path(version, 20);
    String brace =
        "associatedMasterId = a;\nlayerId = c;\n"
            + (version == 2 ? "name = \"{80}\";\n" : "attr = {coordinates = (80);};\n");
    Path file =
        font(
            version,
            background + "layerId = a;\n" + path(version, 0),
            "layerId = b;\n" + path(version, 160),
            brace + path(version, 80),
            backup);
    String before = Files.readString(file);
    REFIT.file(file, file);
    String after = Files.readString(file);
    assertThat(withoutNodes(after)).isEqualTo(withoutNodes(before));
    assertThat(after).contains(background, backup, version == 2 ? " CURVE SMOOTH\",\n" : ",cs),\n");
    Fonts.assertDrawnAs(
        Fonts.stored(file, "d"), List.of(Fonts.bowl(0), Fonts.bowl(160), Fonts.bowl(80)));
    assertThat(REFIT.read(file).report().changed()).isFalse();
  }

  @Test
  void bracketLayersMatchEachOtherAndNotTheMasters() throws IOException {
    String box = "shapes = ({closed = 1; nodes = ((0,0,l),(90,0,l),(90,90,l),(0,90,l));});\n";
    String rule = "attr = {axisRules = ({min = 100;});};\n";
    Path file =
        font(
            3,
            "layerId = a;\n" + box,
            "layerId = b;\n" + box,
            "associatedMasterId = a;\nlayerId = c;\n" + rule + path(3, 0),
            "associatedMasterId = b;\nlayerId = d;\n" + rule + path(3, 160));
    REFIT.file(file, file);
    Fonts.assertDrawnAs(
        Fonts.stored(file, "d").subList(2, 4), List.of(Fonts.bowl(0), Fonts.bowl(160)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"2|\"{0, 5}\"", "3|(0,5)"})
  void aPathThatAHintNamesStays(int version, String origin) throws IOException {
    Report report =
        REFIT
            .read(
                font(
                    version,
                    "hints = ({origin = "
                        + origin
                        + "; type = Corner;});\nlayerId = a;\n"
                        + path(version, 0)))
            .report();
    assertThat(report.changed()).isFalse();
    assertThat(report.messages())
        .extracting(Message::text)
        .anyMatch(text -> text.contains("refers to its nodes"));
  }

  @Test
  void aBrokenNodeIsReportedWithItsLine() throws IOException {
    Report report =
        REFIT
            .read(font(3, "layerId = a;\n" + path(3, 0).replaceFirst("\\(100.00", "(wide")))
            .report();
    assertThat(report.changed()).isFalse();
    assertThat(report.messages())
        .anyMatch(message -> message.toString().matches(".*F\\.glyphs:15: .*not a number.*"));
  }

  @Test
  void aBrokenFileIsRefusedWithItsLine() throws IOException {
    Path file = Files.writeString(folder.resolve("F.glyphs"), "{\na = (1,\n2;\n}");
    assertThatThrownBy(() -> REFIT.read(file))
        .hasMessageEndingWith("F.glyphs:3: ',' should stand where ';' does");
    Files.writeString(file, "{\na = " + "(".repeat(5000));
    assertThatThrownBy(() -> REFIT.read(file))
        .hasMessageContaining("F.glyphs:2")
        .hasMessageContaining("nested lists");
    Files.writeString(file, "{\na = \"b");
    assertThatThrownBy(() -> REFIT.read(file)).hasMessageEndingWith("F.glyphs:2: it is cut off");
  }
}
