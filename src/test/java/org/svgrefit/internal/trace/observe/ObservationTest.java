package org.svgrefit.internal.trace.observe;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Scenes;

class ObservationTest {
  private static final String DISC = "<circle cx='48' cy='48' r='30' fill='#4a7ab5'/>";

  private static BufferedImage disc() throws IOException {
    return Rasters.draw(Scenes.onWhite(96, DISC), 96);
  }

  @Test
  void aCleanPictureHasNoNoiseEvenAlongThinLines() throws IOException {
    Observation picture =
        Observation.of(Scenes.bitmap(Rasters.draw(Scenes.drawing(96, new Random(2)), 96)), false);

    assertThat(picture.noise.loss).isLessThan(0.01);
    assertThat(picture.isExact(48, 48)).isFalse();
    assertThat(picture.softness).isEqualTo(1);
  }

  @Test
  void grainIsMeasuredWhereItIs() throws IOException {
    NoiseMap noise = Observation.of(Scenes.bitmap(Scenes.dithered(disc(), 6)), false).noise;

    assertThat(noise.grain(48, 48)).isBetween(20.0, 100.0);
    assertThat(noise.grain(2, 2)).isZero();
  }

  @Test
  void theLossOfAJpegIsFoundWithoutItsHeaderAndFadesAwayFromEdges() throws IOException {
    BufferedImage saved =
        ImageIO.read(
            new ByteArrayInputStream(Rasters.file(disc(), BufferedImage.TYPE_INT_RGB, "jpeg")));
    NoiseMap noise = Observation.of(Scenes.bitmap(saved), false).noise;

    assertThat(noise.loss).isBetween(0.01, 0.15);
    assertThat(noise.bias2(18, 48)).isGreaterThan(2 * noise.bias2(48, 48));
  }

  @Test
  void repeatedPixelsAreOneCellAndExact() {
    Observation picture =
        Observation.of(
            Scenes.bitmap(Scenes.of(40, 40, (x, y) -> x / 4 > y / 4 ? -1 : 0xff000000)), false);

    assertThat(picture.cell).isEqualTo(4);
    assertThat(picture.isExact(5, 5)).isTrue();
  }
}
