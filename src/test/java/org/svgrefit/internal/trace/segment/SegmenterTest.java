package org.svgrefit.internal.trace.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.svgrefit.testing.Scenes;

class SegmenterTest {
  private static List<Integer> colors(int size, String body) throws IOException {
    Regions regions = Segmenter.regions(Scenes.observed(size, body));
    return IntStream.range(0, regions.count())
        .mapToObj(region -> regions.paint(region).mean() & 0xffffff)
        .toList();
  }

  @Test
  void twoNearColorsStayTwo() throws IOException {
    assertThat(colors(48, "<circle cx='24' cy='24' r='15' fill='#fafafa'/>"))
        .containsExactly(0xffffff, 0xfafafa);
  }

  @Test
  void aBlendThatEqualsAThirdColorIsNoRegion() throws IOException {
    assertThat(colors(64, "<path d='M4 4h20.5v50H4z'/><path d='M40 4h20v50H40z' fill='#808080'/>"))
        .containsExactly(0xffffff, 0, 0x808080);
  }

  @Test
  void aLineThatFillsNoPixelIsWholeAndTakesAKnownInk() throws IOException {
    assertThat(
            colors(
                64,
                "<path d='M4 4h12v12H4z' fill='#036'/><path d='M4 30L60 41' stroke='#036' stroke-width='.7'/>"))
        .containsExactly(0xffffff, 0x003366, 0x003366);
  }

  @Test
  void aPaleRuleBesideBlackKeepsItsOwnColor() throws IOException {
    assertThat(colors(96, "<path d='M4 4h12v12H4z'/><path d='M4 40h88v1H4z' fill='#ddd'/>"))
        .containsExactly(0xffffff, 0, 0xdddddd);
  }

  @Test
  void theSeamBetweenShapesThatAbutIsNoLine() throws IOException {
    assertThat(
            colors(
                48,
                "<path d='M4 4h20l3 40H4z' fill='#c00'/><path d='M24 4H44v40H27z' fill='#00c'/>"))
        .containsExactly(0xffffff, 0xcc0000, 0x0000cc);
  }
}
