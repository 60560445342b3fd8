package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Segment;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Arrangement;
import org.svgrefit.report.Message;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Summary;
import org.svgrefit.testing.Fonts;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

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
        .anyMatch(text -> text.contains("refers to its nodes by number"));
  }

  private static String layer(String master, String id, String role, int version, int weight) {
    return "associatedMasterId = "
        + master
        + ";\nlayerId = "
        + id
        + ";\n"
        + role
        + "\n"
        + path(version, weight);
  }

  /** The same with one more corner, which each layer that interpolates with it must be given. */
  private static String dented(String layer) {
    return layer.replace(
        "\n);\n}\n);\n",
        layer.contains("LINE") ? ",\n\"60 20 LINE\"\n);\n}\n);\n" : ",\n(60,20,l)\n);\n}\n);\n");
  }

  private static List<Integer> sizes(Path file) throws IOException {
    REFIT.file(file, file);
    return Fonts.stored(file, "d").stream().map(Outline::size).toList();
  }

  private static String master(String id, int version, int weight) {
    return "layerId = " + id + ";\n" + path(version, weight);
  }

  @Test
  void aBraceLayerGoesWithTheMastersThoughBracketsAreReversed() throws IOException {
    Path file =
        font(
            2,
            master("a", 2, 0),
            master("b", 2, 0),
            dented(layer("a", "c", "name = \"{80}\";", 2, 0)),
            layer("a", "d", "name = \"]90]\";", 2, 0),
            layer("b", "e", "name = \"]90]\";", 2, 0));
    assertThat(sizes(file)).containsExactly(6, 6, 6, 5, 5);
  }

  @Test
  void crossedBracketsTieAllLayers() throws IOException {
    Path file =
        font(
            3,
            master("a", 3, 0),
            master("b", 3, 0),
            dented(layer("a", "c", "attr = {axisRules = ({max = 90;});};", 3, 0)),
            layer("b", "d", "attr = {axisRules = ({min = 90;});};", 3, 0));
    assertThat(sizes(file)).containsExactly(6, 6, 6, 6);
  }

  @Test
  void colourLayersInterpolateWithTheirOwnBraceLayers() throws IOException {
    String colour = "attr = {colorPalette = 0;};";
    Path file =
        font(
            3,
            master("a", 3, 0),
            master("b", 3, 0),
            layer("a", "c", colour, 3, 0),
            layer("b", "d", colour, 3, 0),
            dented(layer("a", "e", "attr = {colorPalette = 0; coordinates = (80);};", 3, 0)));
    assertThat(sizes(file)).containsExactly(5, 5, 6, 6, 6);
  }

  @Test
  void aNameMeansNothingInFormatThree() throws IOException {
    String backup = layer("a", "c", "name = \"old {500} [2]\";", 3, 20);
    Path file = font(3, master("a", 3, 0), master("b", 3, 160), backup);
    assertThat(sizes(file)).containsExactly(5, 5);
    assertThat(Files.readString(file)).contains(backup);
  }

  private Path edited(String old, String replacement) throws IOException {
    Path file = font(3, master("a", 3, 0));
    return Files.writeString(file, Files.readString(file).replace(old, replacement));
  }

  @Test
  void anEscapeInANameIsRead() throws IOException {
    Path file = edited("glyphname = d", "glyphname = \"\\U00C4\"");
    assertThat(Refit.with(Refitted.options("only=\u00c4")).read(file).report().changed()).isTrue();
  }

  @Test
  void nodesGoOntoTheFontsGrid() throws IOException {
    Path file = edited("unitsPerEm", "settings = {gridLength = 7;};\nunitsPerEm");
    Outline after =
        Refit.with(Refitted.options("tolerance=8"))
            .read(file)
            .report()
            .shapes()
            .get(0)
            .after()
            .get(0);
    assertThat(after.segments())
        .flatMap(Segment::points)
        .allMatch(point -> point.x() % 7 == 0 && point.y() % 7 == 0);
  }

  @Test
  void aScaledCornerComponentIsFittedForItsScale() throws IOException {
    String user =
        "glyphs = (\n{glyphname = e; layers = ({layerId = a; hints = ({name = d; scale = (%s,5);});});},";
    ShapeReport shape =
        REFIT.read(edited("glyphs = (", user.formatted("5"))).report().shapes().get(1);
    assertThat(Measure.distance(shape.before().get(0), shape.after().get(0)))
        .isBetween(0.001, 0.201);
    Report huge = REFIT.read(edited("glyphs = (", user.formatted("1e200"))).report();
    assertThat(new Summary().add(huge).toString()).startsWith("0 of 1 file changed");
  }

  @Test
  void aPackageHasOnlyItsChangedGlyphsTouched() throws IOException {
    Path glyphs = Files.createDirectories(folder.resolve("F.glyphspackage/glyphs"));
    Path font = glyphs.getParent();
    Files.writeString(
        font.resolve("fontinfo.plist"),
        "{.formatVersion = 3; fontMaster = ({id = a;},{id = b;});}");
    Files.writeString(
        glyphs.resolve("d.glyph"),
        "{glyphname = d; layers = ({" + master("a", 3, 0) + "},{" + master("b", 3, 160) + "});}");
    Path broken = Files.writeString(glyphs.resolve("x.glyph"), "{glyphname = (");
    Path space =
        Files.writeString(
            glyphs.resolve("space.glyph"), "{glyphname = space; layers = ({layerId = a;});}");
    Files.setLastModifiedTime(space, FileTime.fromMillis(0));
    REFIT.file(font, folder.resolve("G.glyphspackage"));
    assertThat(REFIT.file(font, font).messages())
        .anyMatch(
            message ->
                message.toString().endsWith("x.glyph:1: left as it is, because it is cut off"));
    assertThat(Files.getLastModifiedTime(space).toMillis()).isZero();
    assertThat(folder.resolve("G.glyphspackage/glyphs/x.glyph")).hasSameBinaryContentAs(broken);
    assertThat(folder.resolve("G.glyphspackage/glyphs/d.glyph"))
        .hasSameBinaryContentAs(glyphs.resolve("d.glyph"));
    Fonts.assertDrawnAs(Fonts.stored(font, "d"), List.of(Fonts.bowl(0), Fonts.bowl(160)));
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

  private Path edited(Path file, String from, String to) throws IOException {
    return Files.writeString(file, Files.readString(file).replace(from, to));
  }

  /**
   * A layer of the master a, with a bump that the layers which interpolate with it must be given.
   */
  private static String bumped(String attributes) {
    return "associatedMasterId = a;\nlayerId = c;\nattr = {"
        + attributes
        + "};\n"
        + path(3, 80).replace("\n);\n}", ",\n(20,340,l)\n);\n}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"color = 1;", "colorPalette = 0;"})
  void aColouredMasterMatchesItsBraceLayer(String colour) throws IOException {
    String attributes = "attr = {" + colour + "};\n";
    Path file =
        font(
            3,
            attributes + "layerId = a;\n" + path(3, 0),
            attributes + "layerId = b;\n" + path(3, 160),
            bumped(colour + "coordinates = (80);"));
    List<Arrangement.Location> places = REFIT.read(file).arrangement().locations();
    assertThat(places).hasSize(3).map(place -> place.cell().group()).containsOnly(0);
  }

  @Test
  void aRuleIsTheSameWithItsMastersLimitSpeltOut() throws IOException {
    Path file =
        font(
            3,
            "layerId = a;\n" + path(3, 0),
            "layerId = b;\n" + path(3, 160),
            "associatedMasterId = a;\nlayerId = x;\nattr = {axisRules = ({min = 150;});};\n"
                + path(3, 20),
            "associatedMasterId = b;\nlayerId = y;\nattr = {axisRules = ({max = 200;min = 150;},{});};\n"
                + path(3, 120));
    edited(
        file, "{id = a;},{id = b;}", "{axesValues = (100);id = a;},{axesValues = (200);id = b;}");
    assertThat(REFIT.read(file).arrangement().locations())
        .map(place -> place.cell().group())
        .containsExactly(0, 0, 1, 1);
  }

  @Test
  void aSlantedComponentHoldsItsGlyphTighter() throws IOException {
    Path file = font(3, "layerId = a;\n" + path(3, 0));
    edited(
        file,
        "glyphs = (",
        "glyphs = ({glyphname = e; layers = ({layerId = a; shapes = ({ref = d; slant = (60,0);});});},");
    ShapeReport glyph = REFIT.read(file).report().shapes().get(1);
    Affine slant = new Affine(1, 0, Math.sqrt(3), 1, 0, 0);
    assertThat(glyph.changed()).isTrue();
    assertThat(glyph.deviation().distance())
        .isGreaterThan(2 * Measure.distance(glyph.before().get(0), glyph.after().get(0)));
    assertThat(
            Measure.distance(slant.apply(glyph.before().get(0)), slant.apply(glyph.after().get(0))))
        .isLessThan(1.01);
  }

  @Test
  void format4IsReadWithItsTangentNodes() throws IOException {
    Path file =
        font(
            3,
            "layerId = a;\n" + path(3, 0),
            "layerId = b;\n" + path(3, 160),
            "active = 0;\n" + bumped("coordinates = (80);"));
    edited(edited(file, "formatVersion = 3", "formatVersion = 4"), "0,l)", "0,lt)");
    assertThat(REFIT.read(file).report().shapes())
        .map(shape -> shape.after().get(0).size())
        .containsExactly(5, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lX)", "lsR)", "l,{hoi = {wght = {ip = (1,2);};};})"})
  void aPathWithALockedOrCurvingNodeStays(String ending) throws IOException {
    Path file = edited(font(3, "layerId = a;\n" + path(3, 0)), "l)\n);", ending + "\n);");
    Report report = REFIT.read(file).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.messages()).anyMatch(message -> message.text().contains("a node is locked"));
  }
}
