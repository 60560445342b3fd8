package org.svgrefit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.Message;
import org.svgrefit.report.Report;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Refitted;

class MessagesTest {
  private static final String DISC =
      Curves.svg(
          Curves.path(
              Curves.staircase(point -> point.distance(new Point(200.3, 199.6)) < 80, 1), true));

  @Test
  void aHintNamesAFlagAndGoesOnceItIsGiven() {
    assertThat(Command.piped(DISC, "-").err().lines())
        .contains(
            "<stdin>: these look like pixel staircases; --preset auto would take --preset trace");
    assertThat(Command.piped(DISC, "-", "--preset", "auto").err())
        .contains("-> 4 segments")
        .doesNotContain("would take");
  }

  @Test
  void theCommandGivesTheLibrarysHints() throws IOException {
    assertThat(Command.piped(DISC, "-").err())
        .startsWith(
            Refitted.of(DISC).messages().replace("test.svg", "<stdin>") + System.lineSeparator());
  }

  @Test
  void aRunThatChangesNothingSaysWhy() {
    assertThat(Command.piped(Curves.svg("<path d='" + Curves.HEART + "'/>"), "-").err())
        .contains("nothing changed, because it is made of curves already; --refit-curves");
    assertThat(Command.piped(Curves.svg(Curves.wave("marker-mid='url(#m)'")), "-").err())
        .contains("nothing changed, because it has a marker at each vertex");
    assertThat(Command.piped(Curves.svg("<text>a</text>"), "-").err())
        .contains("because no path, polyline, polygon or glyph was found");
    assertThat(Command.piped(Curves.svg(Curves.wave("")), "-").err())
        .doesNotContain("nothing changed");
  }

  @Test
  void warningsOfOneKindFoldUnlessAllAreAskedFor() {
    String drawing = Curves.svg(Curves.wave("marker-mid='url(#m)'").repeat(9) + "<path d='?'/>");
    assertThat(Command.piped(drawing, "-").err())
        .containsOnlyOnce("left as it is, because it has a marker")
        .contains("(9 warnings like this; -v lists them)", "is broken");
    assertThat(
            Command.piped(drawing, "-", "-v")
                .err()
                .lines()
                .filter(line -> line.contains("left as it is, because it has a marker")))
        .hasSize(9);
  }

  @Test
  void aGlyphWithNoNameIsShownByItsCodePoint() {
    String font = Curves.svg("<font><glyph unicode='&#xf0fb;' d='M0 0H9V9Z'/></font>");
    assertThat(Command.piped(font, "-", "-v").err()).contains("U+F0FB: unchanged");
  }

  @Test
  void brokenShapesFoldWhateverTheyQuote() {
    String broken =
        "<path d='M0 0 a'/><path d='?'/><path d='M0 0L9 9 oops'/><polygon points='1 2 3'/>";
    assertThat(Command.piped(Curves.svg(broken), "-").err())
        .containsOnlyOnce("left as it is")
        .contains("(4 warnings like this");
  }

  @Test
  void aMessageCarriesItsShapeAndItsPlaceInPixels(@TempDir Path folder) throws IOException {
    String drawing =
        Curves.svg(
            "<path d='M0 300H9V309Z'/><g fill='none' stroke='red'><path d='M10 20H96'/><path d='M96.5 20H200V90'/></g>");
    Report report =
        Refitted.read(drawing.getBytes(UTF_8), "join-lines", "tolerance=0.1mm").report();
    Message gap = report.messages().get(0);
    assertThat(gap.text()).startsWith("a gap of 0.132 mm at (25.");
    assertThat(gap.kind()).startsWith("open gap").doesNotContain("mm");
    assertThat(gap.shape()).hasValue(1);
    assertThat(gap.place().orElseThrow().distance(new Point(96.25, 20))).isLessThan(0.26);

    Path json = folder.resolve("report.json");
    Command.piped(drawing, "-", "--join-lines", "-t", "0.1mm", "--report", json);
    assertThat(Files.readString(json).replaceAll("\\s", ""))
        .containsPattern("\"shape\":1,\"place\":\\{\"x\":96\\.\\d+,\"y\":20\\.0}");
  }

  @Test
  void numbersInAnIdAreNoPlace() throws IOException {
    Message broken =
        Refitted.body("<path id='a (3, 4)' d='M0 0 (1, 2)'/>").report().messages().get(0);
    assertThat(broken.shape()).hasValue(0);
    assertThat(broken.place()).isEmpty();
  }

  @Test
  void aCheckSaysWhatWouldChange() {
    assertThat(Command.piped(Curves.svg(Curves.wave("")), "-", "--check").err())
        .contains("refit: 1 of 1 file would change: ");
  }
}
