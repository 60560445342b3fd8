package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Point;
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
}
