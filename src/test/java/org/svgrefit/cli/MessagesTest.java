package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;

class MessagesTest {
  private static final String DISC =
      Curves.svg(
          Curves.path(
              Curves.staircase(point -> point.distance(new Point(200.3, 199.6)) < 80, 1), true));

  @Test
  void aHintStatesTheGainThatItsFlagGives() {
    assertThat(Command.piped(DISC, "-").err())
        .contains("--preset auto would give 4 segments, within 1 px");
    assertThat(Command.piped(DISC, "-", "--preset", "auto").err())
        .contains("-> 4 segments")
        .doesNotContain("would give");
  }

  @Test
  void aHintThatGainsNothingIsNotGiven() {
    assertThat(Command.piped(DISC, "-", "-t", "0.1").err()).doesNotContain("--preset");
  }

  @Test
  void aLargeFileIsTriedOnASample() {
    String discs =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    "<g transform='translate("
                        + 200 * i
                        + ")'>"
                        + Curves.path(
                            Curves.staircase(
                                point -> point.distance(new Point(200.3, 199.6)) < 50 + i, 1),
                            true)
                        + "</g>")
            .collect(Collectors.joining());
    Matcher gain =
        Pattern.compile("would give about (\\d+) segments")
            .matcher(Command.piped(Curves.svg(discs), "-").err());
    assertThat(gain.find()).isTrue();
    assertThat(Integer.parseInt(gain.group(1))).isBetween(60, 240);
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
