package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.cli.Browser.AFTER;
import static org.svgrefit.cli.Browser.BEFORE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.svgrefit.testing.CompiledFonts;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Fonts;

/** The page for fonts and families. */
class PreviewFontTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  @TempDir Path folder;

  @Test
  void oneGlyphOfHundredsIsFoundByNameAndOpened() throws IOException {
    String boxes =
        IntStream.range(0, 300)
            .mapToObj(i -> "<glyph glyph-name='box" + i + "' d='M0 0h300v500h-300z'/>")
            .collect(Collectors.joining());
    String bowl =
        "<glyph glyph-name='bowl' d='M"
            + Curves.text(Fonts.flattened(Fonts.bowl(0), 30, 0))
            + "Z'/>";
    Path font =
        Files.writeString(
            folder.resolve("a.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg'><font>" + boxes + bowl + "</font></svg>");
    BROWSER.preview(folder, font, "--check");
    assertThat(BROWSER.text("#found")).isEqualTo("301 glyphs, 1 changed");
    assertThat(BROWSER.text("#entries button")).startsWith("bowl").contains("→ 5 nodes");
    assertThat(BROWSER.text("#tolerance")).isEqualTo("1 unit");

    BROWSER.type("#search", "BOX29");
    assertThat(BROWSER.text("#found")).isEqualTo("11 of 301 glyphs");
    BROWSER.type("#search", "9", Keys.ENTER);
    assertThat(BROWSER.text("#entry")).isEqualTo("box299");
    assertThat(BROWSER.texts("#counted, #segments, #deviation"))
        .containsExactly("Nodes", "4 → 4", "0 units");
    assertThat(BROWSER.extent("#second", AFTER).height).isGreaterThan(250);

    assertThat(BROWSER.evaluate("document.activeElement.id")).isEqualTo("panes");
    BROWSER.click("#back");
    assertThat(BROWSER.text("#found")).isEqualTo("301 glyphs, 1 changed");
    assertThat(
            BROWSER.evaluate("[...byId('entries').children].filter((row) => !row.tabIndex).length"))
        .isEqualTo(1L);
    BROWSER.type("#entries button", Keys.ARROW_DOWN);
    assertThat(BROWSER.evaluate("document.activeElement.firstChild.data")).isEqualTo("box0");
    BROWSER.type("#search", "box299", Keys.ENTER);

    BROWSER.reload();
    assertThat(BROWSER.text("#entry")).isEqualTo("box299");
    BROWSER.type("#panes", Keys.ESCAPE);
    assertThat(BROWSER.text("#segments")).endsWith("→ 1,205");
    BROWSER.click("#entries button:last-child");
    assertThat(BROWSER.texts("#entries button")).hasSize(301);
  }

  @Test
  void theSliderKeepsTheLargestDeviationsGlyphInView() throws IOException {
    BROWSER.preview(folder, "samples/Traced.ufo", "--check", "-t", "3");
    BROWSER.click("#worst");
    for (int stop : List.of(1, 5)) {
      BROWSER.click("#stops button:nth-child(" + stop + ")");
      assertThat(BROWSER.pixels("#second", Browser.BEFORE, 60)).hasSizeGreaterThan(200);
    }
  }

  @Test
  void aGlyphCountsOnceInAllItsMasters() throws IOException {
    BROWSER.preview(folder, family(30), "--check", "--skip", "d");
    assertThat(BROWSER.text("#messages")).startsWith("d in Light, Bold stays");
  }

  private Path family(int boldSamples) throws IOException {
    for (String name : List.of("Light", "Bold")) {
      boolean bold = name.equals("Bold");
      String contour =
          Fonts.contour(Fonts.flattened(Fonts.bowl(bold ? 160 : 0), bold ? boldSamples : 30, 0));
      Fonts.ufo(folder.resolve(name + ".ufo"), "", Map.of("d", contour));
    }
    return Files.writeString(
        folder.resolve("F.designspace"),
        "<designspace><sources><source filename='Light.ufo' name='Light'/><source filename='Bold.ufo' name='Bold'/></sources></designspace>");
  }

  /** The words that the first pane sets, when a key has it drawn again. */
  private static List<?> labels() {
    BROWSER.evaluate(
        "(window.set = [], document.querySelector('#first canvas').getContext('2d').fillText = (words) => set.push(words), 0)");
    BROWSER.type("#panes", "0");
    return (List<?>) BROWSER.evaluate("set");
  }

  @Test
  void aFamilysCellsNameTheirMastersAndAnOpenGlyphShowsItsHalfwayInstance() throws IOException {
    BROWSER.preview(folder, family(30), "--check");
    assertThat(labels()).isEqualTo(List.of("d", "Light", "d", "Bold"));
    BROWSER.click("#entries button");
    assertThat(labels())
        .map(Object::toString)
        .filteredOn(words -> !words.endsWith("nodes"))
        .containsExactly("Light", "Halfway, Light to Bold", "Bold");
    assertThat(BROWSER.pixels("#first", BEFORE, 250)).isNotEmpty();
  }

  @Test
  void mastersThatDidNotMatchHaveNoInstanceBefore() throws IOException {
    BROWSER.preview(folder, family(41), "--check");
    BROWSER.click("#entries button");
    assertThat(labels()).map(Object::toString).containsOnlyOnce("The masters do not match");
  }

  @Test
  void aWarningNamesItsMasterAndOpensItsGlyph() throws IOException {
    BROWSER.preview(folder, family(30), "--check", "--clamp", "y<=100");
    assertThat(BROWSER.texts("#messages .warning"))
        .anyMatch(text -> text.startsWith("d: in \"Bold\": goes"));
    BROWSER.click("#messages .warning button");
    assertThat(BROWSER.text("#entry")).isEqualTo("d");
  }

  @Test
  void aCompiledFontHasASheetOfGlyphs() throws IOException {
    byte[] ttf =
        CompiledFonts.trueType(CompiledFonts.simple(Fonts.flattened(Fonts.bowl(0), 20, 0), true));
    BROWSER.preview(folder, Files.write(folder.resolve("a.ttf"), ttf), "--check");
    assertThat(BROWSER.text("#found")).isEqualTo("2 glyphs, 1 changed");
  }

  @Test
  void aBrowserTakesTheOtfAndSetsTextAsWide() throws IOException {
    byte[] ttf = CompiledFonts.dejaVu("Serif");
    Command.run(Files.write(folder.resolve("a.ttf"), ttf), "-o", folder.resolve("a.otf"));
    BROWSER.preview(folder, family(30), "--check");
    List<Object> widths = new ArrayList<>();
    for (byte[] font : List.of(ttf, Files.readAllBytes(folder.resolve("a.otf")))) {
      widths.add(
          BROWSER.evaluate(
              """
              new FontFace('f%1$d', Uint8Array.from(atob('%2$s'), (c) => c.charCodeAt(0))).load().then((face) => {
                document.fonts.add(face);
                const canvas = document.createElement('canvas').getContext('2d');
                canvas.font = '2048px f%1$d';
                return Math.round(canvas.measureText('AVATAR office').width);
              })"""
                  .formatted(widths.size(), Base64.getEncoder().encodeToString(font))));
    }
    assertThat(widths.get(1)).isEqualTo(widths.get(0));
  }
}
