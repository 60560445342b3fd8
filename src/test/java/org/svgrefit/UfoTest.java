package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.svgrefit.testing.Curves.point;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.format.files.FolderCopy;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class UfoTest {
  private static final Refit REFIT = Refit.with(Refitted.options("tolerance=6"));

  @TempDir Path folder;
  private Path font;
  private Path clean;

  @BeforeEach
  void copySample() throws IOException {
    font = folder.resolve("Font.ufo");
    clean = folder.resolve("Clean.ufo");
    Staging.write(List.of(new FolderCopy(Path.of("samples/Traced.ufo"), Map.of(), font)), Map.of());
  }

  private void edit(String file, String pattern, String replacement) throws IOException {
    Files.writeString(
        font.resolve(file),
        Files.readString(font.resolve(file)).replaceFirst(pattern, replacement));
  }

  private static String withoutPoints(Path file) throws IOException {
    return Files.readString(file).replaceAll("\\s*<point [^>]*>", "");
  }

  @Test
  void onlyTheDefaultLayersPointsChange() throws IOException {
    Files.copy(
        font.resolve("glyphs/o.glif"),
        Files.createDirectory(font.resolve("glyphs.sketch")).resolve("o.glif"));
    edit(
        "glyphs/o.glif",
        "<outline>",
        "<anchor x='1.50' y='2' name='top'/><outline><component base='H'/><!-- note -->");
    Report report = REFIT.file(font, clean);
    assertThat(report.segments().after()).isLessThan(100);
    assertThat(withoutPoints(clean.resolve("glyphs/o.glif")))
        .isEqualTo(withoutPoints(font.resolve("glyphs/o.glif")));
    assertThat(clean.resolve("glyphs/o.glif"))
        .content()
        .contains("type=\"curve\" smooth=\"yes\"/>\n      <point")
        .doesNotContainPattern("<point [^>]*\\.\\d");
    for (String name :
        List.of(
            "glyphs.sketch/o.glif",
            "glyphs/space.glif",
            "fontinfo.plist",
            "glyphs/contents.plist")) {
      assertThat(clean.resolve(name)).hasSameBinaryContentAs(font.resolve(name));
    }
    assertThat(REFIT.file(clean, clean).changed()).isFalse();
  }

  @Test
  void metricLinesComeFromTheFontAlsoForALoneGlyph() throws IOException {
    edit("fontinfo.plist", ">700<", ">702<");
    assertThat(
            REFIT
                .read(font.resolve("glyphs/H_.glif"))
                .report()
                .shapes()
                .get(0)
                .after()
                .get(0)
                .controlBox()
                .maxY())
        .isEqualTo(702);
  }

  @Test
  void aNamedPointStays() throws IOException {
    edit("glyphs/o.glif", "(<point [^>]*)/>", "$1 name='a&amp;b' identifier='id1'/>");
    String place =
        Files.readString(font.resolve("glyphs/o.glif"))
            .replaceAll("(?s).*?<point (x=\"[^\"]*\" y=\"[^\"]*\").*", "$1")
            .replace(".0\"", "\"");
    REFIT.file(font, font);
    assertThat(font.resolve("glyphs/o.glif"))
        .content()
        .contains(place + " type=\"curve\" smooth=\"yes\" name=\"a&#38;b\" identifier=\"id1\"");
  }

  @Test
  void quadraticAndOpenContoursAreRead() throws IOException {
    Report report =
        Refitted.of(
                "<glyph name='q' format='1'><outline><contour><point x='0' y='0'/><point x='100' y='0'/><point x='100' y='100'/></contour>"
                    + "<contour><point x='5' y='5' type='move' name='top'/></contour>"
                    + "<contour><point x='9' y='9'/><point x='20' y='0' type='qcurve'/><point x='0' y='0' type='line'/><point x='0' y='9'/></contour></outline></glyph>")
            .report();
    assertThat(report.shapes().get(0).before()).extracting(Outline::size).containsExactly(3, 0, 3);
    assertThat(report.shapes().get(0).before().get(0).node(1)).isEqualTo(point(50, 0));
  }

  @Test
  void aBrokenGlyphIsReportedAndCopied() throws IOException {
    edit("glyphs/n.glif", " x=\"[^\"]*\"", " x=\"wide\"");
    Report report = REFIT.file(font, clean);
    assertThat(report.messages())
        .anyMatch(message -> message.toString().matches(".*n\\.glif:7: .*not a number.*"));
    assertThat(clean.resolve("glyphs/n.glif"))
        .hasSameBinaryContentAs(font.resolve("glyphs/n.glif"));
    assertThat(report.changed()).isTrue();
  }

  @Test
  void aFontCannotPointOutsideItself() throws IOException {
    Path outside = Files.move(font.resolve("glyphs/o.glif"), folder.resolve("o.glif"));
    Files.createSymbolicLink(font.resolve("glyphs/o.glif"), outside);
    assertThat(REFIT.file(font, font).messages())
        .anyMatch(message -> message.text().contains("not a file inside the font"));
    assertThat(outside).hasSameBinaryContentAs(Path.of("samples/Traced.ufo/glyphs/o.glif"));
    edit("glyphs/contents.plist", "o\\.glif", "../../o.glif");
    assertThatThrownBy(() -> REFIT.file(font, clean))
        .hasMessageContaining("not a file in the layer's own folder");
    assertThat(clean).doesNotExist();
  }

  @Test
  void onlyAUfoIsReplacedByAUfo() throws IOException {
    Files.writeString(Files.createDirectory(clean).resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> REFIT.file(font, clean)).hasMessageContaining("is not a UFO");
    Files.copy(font.resolve("metainfo.plist"), clean.resolve("metainfo.plist"));
    REFIT.file(font, clean);
    assertThat(clean.resolve("notes.txt")).doesNotExist();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("Font.ufo", "Clean.ufo");
  }

  @Test
  void aCopyOfAPrivateFontIsPrivate() throws IOException {
    Files.setPosixFilePermissions(font, PosixFilePermissions.fromString("rwx------"));
    Files.setPosixFilePermissions(
        font.resolve("glyphs/o.glif"), PosixFilePermissions.fromString("rw-------"));
    REFIT.file(font, clean);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(clean)))
        .isEqualTo("rwx------");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(clean.resolve("glyphs/o.glif"))))
        .isEqualTo("rw-------");
  }

  @Test
  void aGlyphIsFittedForItsLargestUseThroughAnyDepth() throws IOException {
    edit("glyphs/n.glif", "<outline>", "<outline><component base='o' xScale='2' yScale='-1'/>");
    edit(
        "glyphs/p.glif",
        "<outline>",
        "<outline><component base='n' xScale='0' xyScale='1.5' yxScale='-1.5' yScale='0'/>");
    for (Path input : List.of(font, font.resolve("glyphs/o.glif"))) {
      ShapeReport o =
          REFIT.read(input).report().shapes().stream()
              .filter(shape -> shape.id().equals("o"))
              .findFirst()
              .orElseThrow();
      assertThat(Measure.distance(o.before().get(0), o.after().get(0)))
          .isLessThanOrEqualTo(o.deviation().distance() / 3);
      assertThat(o.deviation().distance()).isLessThanOrEqualTo(6);
    }
  }

  @Test
  void aGlyphIsNamedByTheFontsList() throws IOException {
    edit("glyphs/o.glif", "name=\"o\"", "name=\"stale\"");
    Report report = Refit.with(Refitted.options("tolerance=6", "only=o")).read(font).report();
    assertThat(report.shapes().stream().filter(ShapeReport::changed).map(ShapeReport::id))
        .containsExactly("o");
  }
}
