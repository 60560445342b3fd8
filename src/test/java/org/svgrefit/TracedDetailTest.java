package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Outline;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.svgrefit.testing.Scenes;

/** What is only a few pixels across comes back as it was drawn. */
class TracedDetailTest {
  private static String traced(BufferedImage picture, String... settings) throws IOException {
    return Refit.with(Refitted.options(settings)).trace(picture).outputText();
  }

  private static String traced(int size, String body, String... settings) throws IOException {
    return traced(Rasters.draw(Scenes.onWhite(size, body), size), settings);
  }

  /** The outlines on the page. */
  private static List<Outline> drawn(String svg) throws IOException {
    List<Outline> all = Rasters.outlines(svg);
    return all.subList(1, all.size());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.55, 0.8})
  void aSmallSquareIsSquareAndASmallDiscIsRound(double offset) throws IOException {
    String at = " transform='translate(" + offset + " 0.4)'/>";
    Outline square = drawn(traced(24, "<path d='M8 8h4.4v4.4H8z'" + at)).get(0);
    Outline disc = drawn(traced(24, "<circle cx='10' cy='10' r='2.5'" + at)).get(0);

    assertThat(square.isPolyline()).isTrue();
    assertThat(square.size()).isEqualTo(4);
    assertThat(Measure.area(square).getArea()).isCloseTo(4.4 * 4.4, within(1.0));
    assertThat(Measure.corners(disc)).isEmpty();
  }

  @Test
  void linesThatCrossKeepTheirColors() throws IOException {
    String svg =
        traced(
            80,
            "<g stroke-width='1.4'><path d='M5 10L75 62' stroke='#d62728'/><path d='M5 70L75 14' stroke='#1f77b4'/><path d='M30 4L44 76' stroke='#2ca02c'/></g>");
    List<Integer> found =
        Rasters.fills(svg).stream()
            .distinct()
            .map(fill -> 0xff000000 | Integer.parseInt(fill.substring(1), 16))
            .toList();

    assertThat(found).hasSize(4);
    for (int ink : new int[] {0xffd62728, 0xff1f77b4, 0xff2ca02c}) {
      assertThat(found).anyMatch(color -> Rasters.distance(color, ink) <= 8);
    }
  }

  @Test
  void aHairlineIsOneEvenRing() throws IOException {
    List<Outline> rings =
        drawn(traced(80, "<circle cx='40.2' cy='39.7' r='30' fill='none' stroke='#000'/>"));

    assertThat(rings).hasSize(2);
    assertThat(Measure.distance(rings.get(0), rings.get(1))).isCloseTo(1, within(0.2));
  }

  @Test
  void aLineOfOneBitIsOneShapeWithStraightSides() throws IOException {
    List<Outline> line =
        drawn(
            traced(
                Scenes.of(
                    200, 90, (x, y) -> x > 9 && x < 190 && y == 10 + x * 3 / 8 ? 0xff000000 : -1)));

    assertThat(line).hasSize(1);
    assertThat(line.get(0).size()).isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 9})
  void theModulesOfACodeStaySquareAtAnySize(int side) throws IOException {
    BitSet modules = BitSet.valueOf(new Random(side).longs(16).toArray());
    BufferedImage code =
        Scenes.of(
            25 * side + 1,
            25 * side + 1,
            (x, y) ->
                x > 0 && y > 0 && modules.get((y - 1) / side * 25 + (x - 1) / side)
                    ? 0xff000000
                    : -1);

    assertThat(Rasters.pixels(Rasters.draw(traced(code), code.getWidth())))
        .isEqualTo(Rasters.pixels(code));
  }

  @Test
  void aDiscThatTouchesTheFrameIsStillACircle() throws IOException {
    Outline disc = drawn(traced(64, "<circle cx='32' cy='32' r='32' fill='#c00'/>")).get(0);

    assertThat(disc.size()).isEqualTo(4);
    assertThat(Measure.farthest(Curves.ring(32, 32, 90, angle -> 32), disc)).isLessThan(0.12);
  }

  @Test
  void twoHundredColorsAreNoMoreOfAPhotographThanTwo() throws IOException {
    String dots =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    "<circle cx='%d' cy='%d' r='3.7' fill='rgb(%d,%d,%d)'/>"
                        .formatted(
                            6 + i % 15 * 10,
                            6 + i / 15 * 10,
                            i % 6 * 40,
                            i / 6 % 6 * 40,
                            i / 36 * 40))
            .collect(Collectors.joining());

    assertThat(Set.copyOf(Rasters.fills(traced(152, dots)))).hasSize(201);
  }

  @Test
  void aSoftShapeLeavesTheOthersSharp() throws IOException {
    String svg =
        traced(
            160,
            "<filter id='f' x='-1' y='-1' width='3' height='3'><feGaussianBlur stdDeviation='6'/></filter><circle cx='80' cy='70' r='45' fill='#139' filter='url(#f)'/><path d='M20.3 150.4h9v3h-9z'/>");
    Outline bar = Measure.outlines("M20.3 150.4h9v3h-9z").get(0);

    assertThat(drawn(svg)).anyMatch(outline -> Measure.distance(outline, bar) < 0.2);
  }

  @Test
  void anEnlargedLogoGainsNoHalo() throws IOException {
    BufferedImage large = new BufferedImage(192, 192, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = large.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    pen.drawImage(
        Rasters.draw(
            Scenes.onWhite(
                64,
                "<circle cx='32' cy='32' r='26' fill='#369'/><path d='M20 24h24v7H20z' fill='#fc4'/>"),
            64),
        0,
        0,
        192,
        192,
        null);

    assertThat(Rasters.fills(traced(large))).hasSize(3);
  }
}
