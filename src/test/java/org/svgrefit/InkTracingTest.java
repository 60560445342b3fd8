package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Rasters.fills;

import java.io.IOException;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.svgrefit.testing.Scans;

/** A photograph of a page comes out as a few inks on paper of one colour. */
class InkTracingTest {
  private static final String LOOPS = Scans.loops(new Random(1));

  private static Result traced(String paper, String body, String... settings) throws IOException {
    return Refit.with(Refitted.options(settings))
        .trace(Scans.photograph(Scans.page(paper, body), new Random(2)));
  }

  @ParameterizedTest
  @CsvSource({"#ece8e0, #1c2a63", "#202020, #f0f0f0"})
  void aPenIsOneShapeOnOnePage(String paper, String pen) throws IOException {
    Result result = traced(paper, Scans.stroke(LOOPS, pen, 3.5));

    assertThat(Set.copyOf(fills(result.outputText()))).hasSize(2);
    assertThat(Rasters.outlines(result.outputText()))
        .as("the page, the stroke and its five loops")
        .hasSize(7);
    assertThat(result.report().messages())
        .noneMatch(message -> message.text().contains("photograph"));
  }

  @Test
  void twoPensAreTwoColors() throws IOException {
    String svg =
        traced(
                Scans.PAPER,
                Scans.stroke(LOOPS, "#222", 3.5) + Scans.stroke("M20 112H300", "#d02020", 3.5))
            .outputText();

    assertThat(Set.copyOf(fills(svg)))
        .hasSize(3)
        .anyMatch(fill -> Rasters.distance(0xff000000 | Integer.decode(fill), 0xffd02020) < 40);
  }

  @Test
  void whatShowsThroughIsLeftOut() throws IOException {
    String svg =
        traced(
                Scans.PAPER,
                Scans.stroke("M20 12H300M20 116H300", "#cfccc6", 4)
                    + Scans.stroke(LOOPS, "#222", 3.5),
                "drop-background")
            .outputText();

    assertThat(fills(svg)).hasSize(1);
  }

  @Test
  void whatIsWhiterThanItsGroundIsNotLost() throws IOException {
    String svg =
        traced(
                "#b0b0b0",
                "<circle cx='60' cy='64' r='30' fill='#fff'/>"
                    + Scans.stroke("M120 20L200 100", "#111", 3.5))
            .outputText();

    assertThat(Rasters.draw(svg, Scans.WIDTH).getRGB(60, 64) & 0xff).isGreaterThan(220);
  }

  @Test
  void aTileThatFillsTheFrameIsNoBackground() throws IOException {
    byte[] tile =
        Rasters.png(
            "<rect width='128' height='128' fill='#fff'/><rect width='128' height='128' rx='24' fill='#1565c0'/>");

    assertThat(fills(Refitted.read(tile, "drop-background").outputText()))
        .containsExactly("#1565c0");
    assertThat(fills(Refitted.read(tile, "drop-background", "background=blue").outputText()))
        .containsOnly("#ffffff");
  }
}
