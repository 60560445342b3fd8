package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.report.Message;
import org.svgrefit.report.Report;
import org.svgrefit.report.Summary;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.svgrefit.testing.Scenes;

/** A trace looks like its picture when Batik draws it, or else says where it does not. */
class LikenessTest {
  /** The ways in which a picture arrives. */
  enum Saving {
    PNG,
    JPEG,
    DITHER;

    byte[] file(BufferedImage picture) throws IOException {
      return Rasters.file(
          this == DITHER ? Scenes.dithered(picture, 6) : picture,
          BufferedImage.TYPE_INT_RGB,
          this == JPEG ? "jpeg" : "png");
    }
  }

  static Stream<Arguments> scenes() {
    return IntStream.range(0, Integer.getInteger("seeds", 5))
        .boxed()
        .flatMap(seed -> Stream.of(Saving.values()).map(saving -> Arguments.of(seed, saving)));
  }

  @ParameterizedTest
  @MethodSource("scenes")
  void thinLinesAndSmallLettersComeBack(int seed, Saving saving) throws IOException {
    int size = new int[] {24, 32, 56, 96, 140}[seed % 5];
    BufferedImage picture = Rasters.draw(Scenes.drawing(size, new Random(seed * 7919L)), size);
    Result result = Refitted.read(saving.file(picture));
    BufferedImage drawn = Rasters.draw(result.outputText(), size);
    assertThat(Scenes.unlike(drawn, picture))
        .isLessThanOrEqualTo(saving == Saving.PNG ? 1 : size / 4);
    assertThat(IntStream.of(Rasters.pixels(drawn)).map(pixel -> pixel >>> 24).min()).hasValue(255);
    assertThat(Measure.outlinesIn(result.outputText()))
        .allMatch(outline -> Measure.line(outline).isSimple());
    assertThat(result.report().messages())
        .noneMatch(message -> message.text().contains("photograph"));
  }

  @Test
  void theReportedDifferenceIsTheOneThatAnotherRendererSees() throws IOException {
    BufferedImage picture = Rasters.draw(Scenes.drawing(96, new Random(1)), 96);
    Result result = Refitted.read(Saving.DITHER.file(picture));
    int[] given = Rasters.pixels(Scenes.dithered(picture, 6));
    int[] drawn = Rasters.pixels(Rasters.draw(result.outputText(), 96));
    double mean =
        IntStream.range(0, given.length)
            .mapToDouble(i -> Argb.distance(given[i], drawn[i]))
            .average()
            .orElseThrow();

    assertThat(result.report().pictures().get(0).difference().mean())
        .isCloseTo(mean, within(0.1 * mean));
    assertThat(new Summary().add(result.report()).toString())
        .containsPattern(
            ", \\d+\\.\\d\\d levels from the picture with \\d+ pixels? clearly unlike it$");
  }

  @Test
  void aPhotographIsCalledSoAndWhatCannotBeMendedHasItsPlace() throws IOException {
    Random random = new Random(3);
    BufferedImage noise =
        Scenes.of(300, 130, (x, y) -> x < 170 ? -1 : random.nextInt() | 0xff000000);
    Report report = Refit.with(Refitted.options()).trace(noise).report();

    assertThat(report.messages())
        .extracting(Message::text)
        .anyMatch(text -> text.contains("photograph"));
    assertThat(report.messages())
        .anyMatch(
            message ->
                message.text().contains("clearly unlike")
                    && message.place().orElseThrow().x() > 170);
    assertThat(report.pictures().get(0).difference().mean()).isGreaterThan(30);
  }

  @Test
  void aPageThatWasDroppedIsNoDifference() throws IOException {
    Report report =
        Refitted.read(
                Rasters.png("<rect width='128' height='128' fill='#fff'/>" + Rasters.FACE),
                "drop-background")
            .report();

    assertThat(report.pictures().get(0).difference().mean()).isLessThan(1);
  }

  @Test
  void aDifferenceThatWasAskedForIsMeasuredButIsNoWarning() throws IOException {
    Report report = Refitted.read(Rasters.png(Rasters.FACE), "colors=yellow,black").report();

    assertThat(report.messages()).isEmpty();
    assertThat(report.pictures().get(0).difference().refuted()).isGreaterThan(300);
    assertThat(report.pictures().get(0).difference().places())
        .anyMatch(box -> box.minX() < 50 && box.maxX() > 80 && box.maxY() > 90);
  }
}
