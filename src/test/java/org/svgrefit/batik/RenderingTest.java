package org.svgrefit.batik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.svg;

import java.io.IOException;
import java.util.Base64;
import org.apache.batik.transcoder.TranscoderException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;

class RenderingTest {
  private static final String DISC =
      svg(
          "<polygon points=\""
              + Curves.text(ring(200, 200, 16, angle -> 150))
              + "\" fill='navy'/>");

  private static String asking(String attributes) {
    return DISC.replace(
        "<svg ", "<svg xmlns:r='" + RefitBridgeExtension.NAMESPACE + "' " + attributes + " ");
  }

  @Test
  void aRefittedDrawingLooksTheSame() throws IOException, TranscoderException {
    String bracket =
        Refitted.sample("bracket.svg")
            .replace("<svg ", "<svg shape-rendering='geometricPrecision' ");
    assertThat(
            Pictures.difference(
                Pictures.render(bracket), Pictures.render(Refitted.of(bracket).text())))
        .isBetween(1, 70);
  }

  @Test
  void batikTracesPicturesForADocumentThatAsks() throws IOException, TranscoderException {
    String svg =
        Rasters.page(
            "<image width='512' height='512' xlink:href='data:image/png;base64,"
                + Base64.getEncoder().encodeToString(Rasters.png(Rasters.FACE))
                + "'/>");
    String asking =
        svg.replace(
            "<svg ",
            "<svg xmlns:r='" + RefitBridgeExtension.NAMESPACE + "' r:trace-images='true' ");

    assertThat(Pictures.render(asking))
        .isEqualTo(Pictures.render(Refitted.of(svg, "trace-images").text()));
  }

  @Test
  void batikDrawsCurvesForADocumentThatAsks() throws IOException, TranscoderException {
    int[] asked = Pictures.render(asking("r:tolerance='4'"));
    assertThat(asked).isEqualTo(Pictures.render(Refitted.of(DISC, "tolerance=4").text()));
    assertThat(Pictures.difference(asked, Pictures.render(DISC))).isEqualTo(255);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"tolerance='4'", "r:tolerance='4' r:enabled='false'", "r:tolerance='wide'"})
  void otherDocumentsAreDrawnAsTheyAre(String attributes) throws IOException, TranscoderException {
    assertThat(Pictures.render(asking(attributes))).isEqualTo(Pictures.render(DISC));
  }
}
