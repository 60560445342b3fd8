package org.svgrefit.internal.trace.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Box;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.segment.Labels;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Scenes;

class ComparisonTest {
  private static final String BOX = "M8.25 8h20v20.5h-20z";

  private static Bitmap drawn(String... shapes) {
    Renderer renderer = new Renderer(48, 48);
    renderer.paint(Measure.outlines("M0 0h48v48H0z"), new Paint.Solid(-1), true);
    Stream.of(shapes)
        .forEach(data -> renderer.paint(Measure.outlines(data), new Paint.Solid(0xff000000), true));
    return renderer.drawn();
  }

  @Test
  void aPixelGetsTheAreaThatAShapeCoversOfIt() {
    Bitmap box = drawn(BOX);

    assertThat(List.of(box.at(8, 10), box.at(28, 10), box.at(28, 28), box.at(9, 9)))
        .containsExactly(0xff404040, 0xffbfbfbf, 0xffdfdfdf, 0xff000000);
  }

  @Test
  void anEdgeThatIsALittleOffRefutesNothing() throws IOException {
    Observation picture = Scenes.observed(48, "<path d='M8.7 8.4h20v20.5h-20z'/>");

    assertThat(new Comparison(drawn(BOX), picture.bitmap, picture).refuted.isEmpty()).isTrue();
  }

  @Test
  void aLostPartIsRefutedAtItsPlaceAndMendedWithAKnownPaint() throws IOException {
    Observation picture = Scenes.observed(48, "<path d='" + BOX + "M38 40h4v3h-4z'/>");
    Comparison comparison = new Comparison(drawn(BOX), picture.bitmap, picture);
    Labels blank =
        new Labels(
            picture,
            List.of(new Paint.Solid(-1), new Paint.Solid(0xff000000)),
            new int[48 * 48],
            pixel -> true);
    Labels mended = Mending.relabelled(blank, comparison.refuted);

    assertThat(comparison.places()).containsExactly(new Box(38, 40, 42, 43));
    assertThat(mended.paints).hasSize(2);
    assertThat(IntStream.of(mended.of).sum()).isEqualTo(12);
  }
}
