package org.svgrefit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Outline;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;

/** Pictures as people save them. Each shows the same red box on white. */
class PictureFormatsTest {
  private static final String BOX = "M8.5 8.5h16v24h-16z";

  @TempDir Path folder;

  private static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/fixtures/pictures", name));
  }

  private static byte[] saved(int type, String format) throws IOException {
    return Rasters.file(
        Rasters.draw(Rasters.page("<path d='" + BOX + "' fill='#c02030'/>"), 128), type, format);
  }

  private static void assertBox(byte[] file, double within) throws IOException {
    List<Outline> outlines = Rasters.outlines(Refitted.read(file, "drop-background").outputText());

    assertThat(outlines).hasSize(1);
    assertThat(Measure.distance(outlines.get(0), Measure.outlines(BOX).get(0))).isLessThan(within);
  }

  @ParameterizedTest
  @CsvSource({
    "png, " + BufferedImage.TYPE_INT_RGB + ", 0.05",
    "png, " + BufferedImage.TYPE_USHORT_GRAY + ", 0.3",
    "png, " + BufferedImage.TYPE_BYTE_BINARY + ", 0.75",
    "gif, " + BufferedImage.TYPE_INT_RGB + ", 0.05",
    "bmp, " + BufferedImage.TYPE_INT_RGB + ", 0.05",
    "tiff, " + BufferedImage.TYPE_INT_RGB + ", 0.05",
    "jpeg, " + BufferedImage.TYPE_INT_RGB + ", 0.4"
  })
  void eachFormatIsKnownByItsContent(String format, int type, double within) throws IOException {
    assertBox(saved(type, format), within);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lossless.webp",
        "lossy.webp",
        "cmyk.jpg",
        "progressive.JPG",
        "turned.jpg",
        "frames.gif"
      })
  void otherProgramsFilesAreRead(String name) throws IOException {
    assertBox(fixture(name), 0.4);
  }

  @Test
  void furtherFramesAreMentioned() throws IOException {
    assertThat(Refitted.read(fixture("frames.gif")).report().messages())
        .singleElement()
        .asString()
        .contains("the first is traced");
  }

  @Test
  void aStatedResolutionGivesMillimetres() throws IOException {
    assertThat(Refitted.read(fixture("scan.png")).outputText())
        .contains("width=\"6.4mm\" height=\"4.8mm\" viewBox=\"0 0 64 48\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp", "tiff", "jpeg", "webp"})
  void aPictureThatIsCutOffGivesAnErrorAndNoFile(String format) throws IOException {
    byte[] whole =
        format.equals("webp") ? fixture("lossy.webp") : saved(BufferedImage.TYPE_INT_RGB, format);
    Path in =
        Files.write(folder.resolve("cut." + format), Arrays.copyOf(whole, whole.length * 3 / 4));

    assertThatThrownBy(() -> Refit.with(Refitted.options()).file(in, folder.resolve("cut.svg")))
        .isInstanceOf(RefitException.class)
        .hasMessageContainingAll("cut." + format, "cut off or damaged");
    assertThat(folder.resolve("cut.svg")).doesNotExist();
  }

  @Test
  void tooManyPixelsAreRefusedFromTheHeader() throws IOException {
    byte[] header = Arrays.copyOf(saved(BufferedImage.TYPE_INT_RGB, "png"), 60);
    ByteBuffer.wrap(header).putInt(16, 20_000).putInt(20, 20_000);

    assertThatThrownBy(() -> Refitted.read(header)).hasMessageContaining("150 million pixels");
  }

  @Test
  void aPictureIsNeverWrittenOver() throws IOException {
    Path in = Files.write(folder.resolve("a.png"), fixture("scan.png"));

    assertThatThrownBy(() -> Refit.with(Refitted.options()).file(in, in))
        .hasMessageContaining("not written over a picture");
    assertThat(in).hasBinaryContent(fixture("scan.png"));
  }

  @Test
  void anAnimatedPngIsKnownByItsChunk() throws IOException {
    byte[] still = saved(BufferedImage.TYPE_INT_RGB, "png");
    byte[] control = ByteBuffer.allocate(12).put("acTL".getBytes(US_ASCII)).putInt(2).array();
    CRC32 sum = new CRC32();
    sum.update(control);
    int header = 33;
    byte[] animated =
        ByteBuffer.allocate(still.length + 20)
            .put(still, 0, header)
            .putInt(8)
            .put(control)
            .putInt((int) sum.getValue())
            .put(still, header, still.length - header)
            .array();
    assertThat(Refitted.read(still).report().messages()).isEmpty();
    assertThat(Refitted.read(animated).report().messages())
        .singleElement()
        .asString()
        .contains("the first is traced");
  }
}
