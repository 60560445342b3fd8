package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.cli.Browser.AFTER;
import static org.svgrefit.cli.Browser.BEFORE;
import static org.svgrefit.cli.Browser.MARK;
import static org.svgrefit.testing.Curves.svg;
import static org.svgrefit.testing.Curves.wave;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.svgrefit.testing.Rasters;

/** What the page says and draws of drawings and pictures. */
class PreviewTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final String NAME = "<img src=x onerror=document.title=1>@DATA@.svg";
  private static final String TRIANGLE = "<path id='flag' d='M300 300h50v50z'/>";

  @TempDir Path folder;

  private Path file(String name, String body) throws IOException {
    return Files.writeString(folder.resolve(name), svg(body));
  }

  @Test
  void thePageDrawsBothSidesAndUsersTextStaysText() throws IOException {
    Path drawing =
        file(
            NAME,
            "<script>top.document.title=2</script><rect x='100' width='99' height='99' fill='#f0f'/>"
                + wave("fill='none'")
                + "<path id='&lt;/script>&lt;b>' d='?'/>"
                + "<symbol id='&lt;i>'><image href='x' onerror='top.document.title=3'/><path d='M0 0h50v50z'/></symbol>");
    assertThat(BROWSER.preview(folder, drawing, "--check").status()).isEqualTo(1);

    assertThat(BROWSER.title()).isEqualTo("refit preview");
    assertThat(BROWSER.text("#name")).endsWith(NAME);
    assertThat(BROWSER.text("#segments")).isEqualTo("163 → 5");
    assertThat(BROWSER.text("#messages")).startsWith("</script><b>: left as it is");
    assertThat(BROWSER.texts("img, b, image, #entries i")).isEmpty();
    assertThat(BROWSER.pixels("#first", BEFORE, 250)).hasSizeGreaterThan(500);
    assertThat(BROWSER.pixels("#second", AFTER, 250)).hasSizeGreaterThan(20);
    assertThat(BROWSER.pixels("#second", 0xff00ff, 60)).hasSizeGreaterThan(500);
    assertThat(BROWSER.text("#legend")).contains("Before", "After", "Node", "Largest deviation");
  }

  @Test
  void itOpensOnTheDrawingAndNotOnItsBackground() throws IOException {
    BROWSER.preview(
        folder,
        file(
            "small.svg",
            "<path fill='#fff' d='M0 0H400V400H0Z'/>" + wave("fill='none' transform='scale(.1)'")),
        "--check");
    // The wave is 32 px wide, on a page of 400.
    assertThat(BROWSER.zoom()).isGreaterThan(1000);
  }

  @Test
  void filesThatFailedOrStayedAreListedWithTheCause() throws IOException {
    file("a.svg", wave(""));
    file("b.svg", "<g>");
    file("c.svg", TRIANGLE);
    BROWSER.preview(folder, folder, "--check");
    assertThat(BROWSER.texts("#files small:last-child"))
        .containsExactly("failed", "160 → 2 segments", "unchanged");
    assertThat(BROWSER.text("#total"))
        .isEqualTo("3 files: 1 failed, 1 changed, 1 unchanged; 163 → 5 segments");
    assertThat(BROWSER.text("#why")).startsWith("It failed").contains("</g>").endsWith("(line 3)");
    assertThat(BROWSER.find("#panes").isDisplayed()).isFalse();

    BROWSER.click("#files button:nth-child(3)");
    BROWSER.reload();
    assertThat(BROWSER.text("#name")).endsWith("c.svg");
    assertThat(BROWSER.text("#why"))
        .startsWith("Nothing changed, because it has only a few straight segments");
  }

  @Test
  void aShapeThatStayedSaysWhyAndLeadsToItsPlace() throws IOException {
    BROWSER.preview(folder, file("a.svg", TRIANGLE + wave("id='wave'")), "--check");
    assertThat(BROWSER.texts("#entries button")).hasSize(2).endsWith("flag | unchanged");
    assertThat(BROWSER.text("#messages")).startsWith("flag stays, because it has only a few");
    double whole = BROWSER.zoom();
    BROWSER.click("#messages button");
    assertThat(BROWSER.text("#why")).startsWith("It stays, because it has only a few");
    assertThat(BROWSER.text("#segments")).isEqualTo("3 → 3");
    assertThat(BROWSER.zoom()).isGreaterThan(5 * whole);
  }

  @Test
  void aWarningLeadsToItsOwnShapeAmongNamelessOnesInOneLine() throws IOException {
    BROWSER.preview(
        folder,
        file("a.svg", wave("") + "<path d='M10 300h50v50z'/><path d='M90 300h9v50h-9z'/>"),
        "--check",
        "--baseline",
        "320");
    BROWSER.click("#messages .warning:nth-child(2) button");
    assertThat(BROWSER.text("#segments")).isEqualTo("4 → 4");
  }

  @Test
  void aWarningThatNamesAPointInMillimetresLeadsThere() throws IOException {
    Path drawing =
        file(
            "a.svg",
            "<g stroke='#000'><line x1='9' y1='9' x2='300' y2='9'/><line x1='300' y1='9' x2='300' y2='200'/>"
                + "<line x1='300' y1='200.6' x2='9' y2='300'/></g>");
    BROWSER.preview(folder, drawing, "--check", "--join-lines", "-t", "0.1mm");
    BROWSER.click("#messages .warning button");
    Rectangle ring = BROWSER.extent("#first", MARK);
    // A node at the gap lies near the ring.
    assertThat(BROWSER.pixels("#first", BEFORE, 250))
        .anyMatch(pixel -> pixel.getLocation().distance(ring.getCenterX(), ring.getCenterY()) < 25);
    assertThat(BROWSER.zoom()).isGreaterThan(4000);
  }

  @Test
  void eachStopKeepsTheUsersUnitAndItsCommandGivesItsCount() throws IOException {
    Path drawing =
        file(
            "a.svg",
            "<polyline points='"
                + IntStream.range(0, 300)
                    .mapToObj(
                        x ->
                            String.format(
                                Locale.ROOT,
                                "%d,%.2f",
                                x,
                                99 + 30 * Math.sin(x / 9.0) + Math.sin(x / 2.0) / 4))
                    .collect(Collectors.joining(" "))
                + "'/>");
    BROWSER.preview(folder, drawing, "-o", folder.resolve("out.svg"), "-t", "0.05mm");
    assertThat(BROWSER.texts("#stops button"))
        .map(text -> text.split(" \\|")[0])
        .containsExactly("0.013 mm", "0.025 mm", "0.05 mm", "0.1 mm", "0.2 mm");
    assertThat(BROWSER.text("#tolerance")).isEqualTo("0.05 mm");
    String own = BROWSER.text("#segments");

    BROWSER.type("#stop", Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    String count = BROWSER.text("#segments");
    assertThat(count).isNotEqualTo(own);
    assertThat(BROWSER.find("#stop").getDomAttribute("aria-valuetext")).isEqualTo("0.2 mm");
    assertThat(BROWSER.text("#files small:last-child")).isEqualTo(count + " segments");
    String command = BROWSER.text("#command");
    assertThat(command).contains(" -t 0.2mm ");
    assertThat(Command.run((Object[]) command.substring("refit ".length()).split(" ")).err())
        .contains(count.replace("→", "->"));

    BROWSER.reload();
    assertThat(BROWSER.text("#segments")).isEqualTo(count);
  }

  @Test
  void aReloadAfterAnotherRunShowsWhatThatOneWrote() throws IOException {
    Path drawing = file("a.svg", wave(""));
    Path output = folder.resolve("out.svg");
    BROWSER.preview(folder, drawing, "-o", output, "-t", "0.5");
    Command.run(drawing, "-o", output, "-t", "2", "--preview", folder.resolve("page.html"));
    BROWSER.reload();
    assertThat(BROWSER.text("#tolerance")).isEqualTo("2 px");
    assertThat(BROWSER.text("#stops [aria-current=true] .own")).isEqualTo("written");
    BROWSER.click("#stops button");
    assertThat(BROWSER.text("#advice")).startsWith("This is not what was written");
  }

  @Test
  void fitShowsWhatIsNoPath() throws IOException {
    String disc = "<circle cx='350' cy='350' r='20' fill='#f0f'/>";
    BROWSER.preview(folder, file("a.svg", wave("transform='scale(.1)'") + disc), "--check");
    Rectangle drawn = BROWSER.extent("#second", 0xff00ff);
    assertThat(drawn.width).isCloseTo((int) (0.4 * BROWSER.zoom()), within(3));
  }

  @Test
  void outlinesLieOnTheirShapesUnderACssSize() throws IOException {
    Path drawing =
        Files.writeString(
            folder.resolve("a.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100' style='width:400px;height:400px'>"
                + "<path fill='#f0f' d='M20 20h60v50h-60z'/></svg>");
    BROWSER.preview(folder, drawing, "--check");
    assertOutlineIsOn(0xff00ff);
  }

  @Test
  void aShapeUnderACssTransformHasNoOutlineInTheWrongPlace() throws IOException {
    String moved = wave("style='transform:translate(9px,200px)' fill='#0f0'");
    BROWSER.preview(
        folder, file("a.svg", moved + "<path fill='#f0f' d='M9 9h90v50h-90z'/>"), "--check");
    assertOutlineIsOn(0xff00ff);
    assertThat(BROWSER.extent("#second", 0x00ff00).isEmpty()).isFalse();
  }

  private static void assertOutlineIsOn(int colour) throws IOException {
    Rectangle shape = BROWSER.extent("#second", colour);
    Rectangle outline = BROWSER.extent("#second", AFTER);
    assertThat(outline.width).isGreaterThan(50).isCloseTo(shape.width, within(8));
    assertThat(outline.getCenterX()).isCloseTo(shape.getCenterX(), within(2.0));
    assertThat(outline.getCenterY()).isCloseTo(shape.getCenterY(), within(2.0));
  }

  @Test
  void aPictureOpensInTrueColoursAndGetsNoOutlines() throws IOException {
    Path picture =
        Files.write(
            folder.resolve("a.png"),
            Rasters.png(
                "<circle cx='54' cy='64' r='40' fill='#080'/><rect x='64' y='44' width='50' height='40' fill='#fff'/>"));
    BROWSER.preview(folder, picture, "-o", folder.resolve("a.svg"));
    assertThat(BROWSER.pixels("#first", 0x008800, 255)).hasSizeGreaterThan(10_000);
    assertThat(BROWSER.pixels("#second", 0x008800, 255)).hasSizeGreaterThan(10_000);
    assertThat(BROWSER.find("#first").getCssValue("background-image")).contains("conic-gradient");

    BROWSER.click("#nodes");
    assertThat(BROWSER.pixels("#first", BEFORE, 60)).isEmpty();
    assertThat(BROWSER.pixels("#first", 0x008800, 100)).isEmpty();
    assertThat(BROWSER.pixels("#second", AFTER, 250)).isNotEmpty();

    BROWSER.click("#entries button");
    assertThat(BROWSER.text("#bytes")).matches("\\d+");
    assertThat(BROWSER.text("#entries")).doesNotContain("0.0000");
  }

  @Test
  void aStopThatChangesNothingSaysWhy() throws IOException {
    Path drawing = file("it's.svg", TRIANGLE);
    BROWSER.preview(folder, drawing, "-i", "-t", "0.1%");
    BROWSER.click("#stops button");
    assertThat(BROWSER.texts("#stops button")).startsWith("0.025% | unchanged");
    assertThat(BROWSER.text("#why")).startsWith("Nothing changed, because");
    assertThat(BROWSER.text("#command"))
        .startsWith("refit '")
        .endsWith("it'\\''s.svg' -t 0.025% -i");
  }

  @Test
  void noCommandIsOfferedForAnInputThatIsGone() throws IOException {
    BROWSER.preview(folder, file("a.svg", wave("")), "-i", "--skip", ".a");
    BROWSER.click("#stops button:last-child");
    assertThat(BROWSER.text("#advice")).contains("replaced its input", "a copy of the original");
    assertThat(BROWSER.text("#command")).isEqualTo("-t 1 --skip .a");
  }

  @Test
  void whereOneSideHasTooManyNodesNeitherShowsThem() throws IOException {
    Path drawing =
        file(
            "a.svg",
            IntStream.range(0, 130)
                .mapToObj(
                    i ->
                        wave(
                            "fill='none' transform='translate(%d %d) scale(.08)'"
                                .formatted(i % 12 * 32, i / 12 * 32)))
                .collect(Collectors.joining()));
    BROWSER.preview(folder, drawing, "--check");
    assertThat(BROWSER.text("#crowded")).isEqualTo("Zoom in to see the nodes");
    int shown = BROWSER.pixels("#second", AFTER, 100).size();
    BROWSER.click("#picture");
    BROWSER.click("#nodes");
    assertThat(BROWSER.pixels("#second", AFTER, 100)).hasSize(shown);
  }

  @Test
  void eachCopyHasOutlinesAndIsInView() throws IOException {
    Path drawing =
        file(
            "a.svg",
            "<defs>"
                + wave("id='w' fill='none' transform='scale(.1)'")
                + "</defs><use href='#w'/><use href='#w' transform='rotate(180 200 200)'/>");
    BROWSER.preview(folder, drawing, "--check");
    Rectangle drawn = BROWSER.extent("#second", AFTER);
    assertThat(BROWSER.zoom()).isLessThan(130);
    assertThat(drawn.getWidth())
        .isCloseTo(0.92 * BROWSER.canvas("#second").getWidth(), within(12.0));
  }

  @Test
  void aSpriteSheetsSymbolsLieApartInTheirOwnColours() throws IOException {
    Path drawing =
        Files.writeString(
            folder.resolve("a.svg"),
            "<svg xmlns='http://www.w3.org/2000/svg' style='display:none'>"
                + "<symbol id='red' viewBox='0 0 400 400' fill='#f00'>"
                + wave("")
                + "</symbol>"
                + "<symbol id='green' viewBox='0 0 400 400'>"
                + wave("fill='#0f0'")
                + "</symbol>"
                + "<defs><g id='pink' fill='#f0f'>"
                + wave("")
                + "</g></defs></svg>");
    BROWSER.preview(folder, drawing, "--check");
    Rectangle red = BROWSER.extent("#second", 0xff0000);
    Rectangle green = BROWSER.extent("#second", 0x00ff00);
    Rectangle pink = BROWSER.extent("#second", 0xff00ff);
    assertThat(red.width)
        .isGreaterThan(100)
        .isCloseTo(green.width, within(3))
        .isCloseTo(pink.width, within(3));
    assertThat(red.intersects(green) || green.intersects(pink) || pink.intersects(red)).isFalse();

    BROWSER.clickAt((int) green.getCenterX(), (int) green.getCenterY());
    assertThat(BROWSER.text("#entry")).isEqualTo("green");
    assertThat(BROWSER.extent("#second", 0xff0000).isEmpty()).isTrue();
  }

  @Test
  void aPictureShowsItsDifferenceAndWhereItIsClear() throws IOException {
    Path picture = Files.write(folder.resolve("a.png"), Rasters.png(Rasters.FACE));

    BROWSER.preview(folder, picture, "--colors", "1", "-o", folder.resolve("a.svg"));

    assertThat(BROWSER.text("#difference")).matches("[1-9]\\d*\\.\\d\\d levels");
    assertThat(BROWSER.text("#legend")).contains("Clearly unlike the picture");
  }

  @Test
  void thePaletteShowsAGradient() throws IOException {
    Path picture =
        Files.write(
            folder.resolve("a.png"),
            Rasters.png(
                "<linearGradient id='g'><stop stop-color='#f00'/><stop offset='1' stop-color='#00f'/></linearGradient><rect width='128' height='128' fill='url(#g)'/><circle cx='64' cy='64' r='20' fill='#fff'/>"));
    BROWSER.preview(folder, picture, "-o", folder.resolve("a.svg"));

    assertThat(BROWSER.texts("#palette li"))
        .hasSize(3)
        .startsWith("1 colour, 1 gradient")
        .anyMatch(text -> text.matches("linear, #f.000. to #0.00f."));
  }

  @Test
  void aPictureHasSharpPixelsUnderItsOutlinesAndAPalette() throws IOException {
    Path picture =
        Files.write(
            folder.resolve("a.png"),
            Rasters.png(
                "<rect width='128' height='128' fill='#fff'/><circle cx='64' cy='64' r='40' fill='#080'/>"));
    BROWSER.preview(folder, picture, "-o", folder.resolve("a.svg"));
    assertThat(BROWSER.texts("#palette li")).containsExactly("2 colours", "#ffffff", "#008800");

    BROWSER.click("#worst");
    assertThat(BROWSER.pixels("#second", AFTER, 100)).isNotEmpty();
    BROWSER.click("#beside");
    // A pixel is 32 wide here, and smoothing would give each column its own shade.
    BufferedImage shown = BROWSER.canvas("#first");
    long steps =
        IntStream.range(1, shown.getWidth())
            .filter(
                x ->
                    IntStream.range(0, shown.getHeight())
                        .anyMatch(y -> shown.getRGB(x, y) != shown.getRGB(x - 1, y)))
            .count();
    assertThat(steps).isBetween(1L, shown.getWidth() / 16L);
  }
}
