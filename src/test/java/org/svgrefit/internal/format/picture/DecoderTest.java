package org.svgrefit.internal.format.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.svgrefit.testing.Scenes;

/** Each picture's pixels, as a browser shows them. */
class DecoderTest {
  private static Picture read(byte[] file) throws RefitException {
    return Decoder.read(file, PictureType.of(file).orElseThrow(), "a");
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  private static byte[] zipped(byte[] plain) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream zip = new DeflaterOutputStream(out)) {
      zip.write(plain);
    }
    return out.toByteArray();
  }

  private static String zipped(String digits) throws IOException {
    return HexFormat.of().formatHex(zipped(hex(digits)));
  }

  /**
   * A PNG of two pixels in a row, with chunks that are given as a name and hexadecimal digits. It
   * has no end mark.
   */
  private static byte[] png(String depthAndType, String... chunks) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(hex("89504e470d0a1a0a"));
    for (String chunk :
        Stream.concat(
                Stream.of("IHDR 00000002 00000001 " + depthAndType + "000000"), Stream.of(chunks))
            .toList()) {
      byte[] data = hex(chunk.substring(4));
      file.writeBytes(
          ByteBuffer.allocate(data.length + 12)
              .putInt(data.length)
              .put(chunk.substring(0, 4).getBytes(StandardCharsets.US_ASCII))
              .put(data)
              .array());
    }
    return file.toByteArray();
  }

  private static byte[] flat(String format) throws IOException {
    return Rasters.file(
        Scenes.of(16, 16, (x, y) -> 0xff808080), BufferedImage.TYPE_INT_RGB, format);
  }

  private static byte[] inserted(byte[] file, int at, byte[] more) {
    return ByteBuffer.allocate(file.length + more.length)
        .put(file, 0, at)
        .put(more)
        .put(file, at, file.length - at)
        .array();
  }

  private static void assertPixel(Picture picture, int x, int argb) {
    assertThat(Rasters.distance(picture.bitmap().at(x, 0), argb))
        .as("%08x", picture.bitmap().at(x, 0))
        .isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"01, 40", "02, 30", "04, 0f"})
  void oneOfAFewGreysIsTransparent(String depth, String row) throws IOException {
    Picture picture = read(png(depth + "00", "tRNS 0000", "IDAT " + zipped("00" + row)));
    assertPixel(picture, 0, 0);
    assertPixel(picture, 1, 0xffffffff);
  }

  @ParameterizedTest
  @CsvSource({
    "gAMA 000186a0, , ffbcbcbc, ff00bc00",
    "gAMA 0000b18f, , ff808080, ff008000",
    "gAMA 000186a0, sRGB 00, ff808080, ff008000",
    "gAMA 00000000, , ff808080, ff008000",
    "gAMA 0000b18f, cHRM 00007a26 00008084 0000fa00 000080e8 00005208 00011558 00003a98 00001770, ff818181, ff008100"
  })
  void gammaAndChromaticitiesApply(String gamma, String other, String grey, String green)
      throws IOException {
    Picture picture =
        read(
            png(
                "0802",
                gamma,
                other == null ? "zTXt 6100 07 ff" : other,
                "IDAT " + zipped("00 808080 008000")));
    assertPixel(picture, 0, Integer.parseUnsignedInt(grey, 16));
    assertPixel(picture, 1, Integer.parseUnsignedInt(green, 16));
  }

  @Test
  void aWiderRedIsRedder() throws IOException {
    String adobe = "cHRM 00007a26 00008084 0000fa00 000080e8 00005208 00011558 00003a98 00001770";
    assertPixel(
        read(png("0802", "gAMA 0000b18f", adobe, "IDAT " + zipped("00 800000 000000"))),
        0,
        0xff960000);
  }

  @Test
  void aGreyProfileApplies() throws IOException {
    String linear =
        HexFormat.of().formatHex(zipped(ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData()));
    assertPixel(
        read(png("0800", "iCCP 6100 00" + linear, "IDAT " + zipped("00 80 00"))), 0, 0xffbcbcbc);
    assertPixel(read(png("0800", "iCCP", "IDAT " + zipped("00 80 00"))), 0, 0xff808080);
  }

  @Test
  void aBmpsProfileApplies() throws IOException {
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    ByteBuffer bmp = ByteBuffer.allocate(142 + profile.length).order(ByteOrder.LITTLE_ENDIAN);
    bmp.put(hex("424d"))
        .putInt(bmp.capacity())
        .putInt(0)
        .putInt(138)
        .putInt(124)
        .putInt(1)
        .putInt(1)
        .put(hex("0100 1800"));
    bmp.putInt(70, 0x4D424544)
        .putInt(126, 128)
        .putInt(130, profile.length)
        .put(138, hex("80808000"))
        .put(142, profile);
    assertPixel(read(bmp.array()), 0, 0xffbcbcbc);
  }

  @Test
  void greyWithAssociatedAlphaKeepsItsShade() throws IOException {
    ComponentColorModel model =
        new ComponentColorModel(ColorSpace.getInstance(ColorSpace.CS_GRAY), true, true, 3, 0);
    BufferedImage image =
        new BufferedImage(model, model.createCompatibleWritableRaster(1, 1), true, null);
    image.getRaster().setPixel(0, 0, new int[] {50, 128});
    assertThat(Pixmaps.bitmap(image).at(0, 0)).isEqualTo(0x80323232);
  }

  @Test
  void anAnimationsOwnFirstFrameIsShown() throws IOException {
    String frame = "fcTL 00000000 00000001 00000001 00000001 00000000 0001 0001 0000";
    Picture picture =
        read(
            png(
                "0800",
                "acTL 00000001 00000000",
                "IDAT " + zipped("00 11 22"),
                frame,
                "fdAT 00000001" + zipped("00 77")));
    assertPixel(picture, 0, 0);
    assertPixel(picture, 1, 0xff777777);
  }

  @Test
  void aGifsFrameLiesOnItsCanvas() throws IOException {
    Bitmap canvas =
        read(hex(
                "474946383961 0500 0300 800000 ff0000 000000 2c 0300 0100 0100 0100 00 02 02 4401 00 3b"))
            .bitmap();
    assertThat(List.of(canvas.width, canvas.height, canvas.at(3, 1), canvas.at(0, 0)))
        .containsExactly(5, 3, 0xffff0000, 0);
  }

  /**
   * The lossy fixture as the one frame of an animation, at (4, 2), with alpha that is stored as
   * differences from the left.
   */
  @Test
  void aWebpKeepsItsCanvasAndAlphaThatIsNotCompressed() throws IOException {
    byte[] lossy = Files.readAllBytes(Path.of("src/test/resources/fixtures/pictures/lossy.webp"));
    Bitmap plain = read(lossy).bitmap();
    int start = new String(lossy, StandardCharsets.ISO_8859_1).indexOf("VP8 ");
    int alpha = 1 + plain.width * plain.height;
    int frame = 16 + 8 + alpha + alpha % 2 + lossy.length - start;
    ByteBuffer file = ByteBuffer.allocate(38 + frame).order(ByteOrder.LITTLE_ENDIAN);
    file.put(hex("52494646"))
        .putInt(30 + frame)
        .put(hex("57454250 56503858 0a000000 12000000 c70000 c70000 414e4d46"))
        .putInt(frame);
    file.put(hex("020000 010000"))
        .put(
            hex(
                "%02x0000 %02x0000 00000000 414c5048"
                    .formatted(plain.width - 1, plain.height - 1)));
    file.putInt(alpha)
        .put(hex("04 40 10"))
        .put(file.capacity() - lossy.length + start, lossy, start, lossy.length - start);
    Bitmap canvas = read(file.array()).bitmap();
    assertThat(
            List.of(
                canvas.width,
                canvas.at(3, 2),
                canvas.at(4, 2) >>> 24,
                canvas.at(5, 2) >>> 24,
                canvas.at(5, 3) >>> 24))
        .containsExactly(200, 0, 0x40, 0x50, 0x40);
  }

  @Test
  void aJpegNeedsNoEndMarkOrProfileAndHasOneFrame() throws IOException {
    byte[] jpeg = flat("jpeg");
    assertPixel(read(Arrays.copyOf(jpeg, jpeg.length - 2)), 15, 0xff808080);
    assertPixel(
        read(inserted(jpeg, 20, hex("ffe2 000e 4943435f50524f46494c4500"))), 15, 0xff808080);
    assertThat(read(inserted(jpeg, jpeg.length, jpeg)).hasMoreFrames()).isFalse();
  }

  @Test
  void aProgressiveJpegNeedsAllItsScans() throws IOException {
    byte[] jpeg =
        Files.readAllBytes(Path.of("src/test/resources/fixtures/pictures/progressive.JPG"));
    assertThat(read(Arrays.copyOf(jpeg, jpeg.length - 2)).png()).isEqualTo(read(jpeg).png());
    int lastScan = new String(jpeg, StandardCharsets.ISO_8859_1).lastIndexOf("\u00ff\u00da");
    assertThatThrownBy(() -> read(Arrays.copyOf(jpeg, lastScan))).hasMessageContaining("cut off");
  }

  @ParameterizedTest
  @CsvSource({
    "02 001c 001c, 1, 1",
    "02 0025 0026, 1, 1",
    "01 0060 0030, 1, 2",
    "00 0002 0001, 1, 2",
    "01 00c0 0060, 0.5, 1"
  })
  void aRoundedUsualResolutionIsNoneButAPixelKeepsItsShape(
      String density, double width, double height) throws IOException {
    byte[] jpeg = ByteBuffer.wrap(flat("jpeg")).put(13, hex(density)).array();
    assertThat(read(jpeg).pixelSize()).isEqualTo(new Point(width, height));
  }

  @Test
  void aCompressionThatIsLackingIsNoDamage() throws IOException {
    byte[] tiff = flat("tiff");
    int entry = new String(tiff, StandardCharsets.ISO_8859_1).indexOf("\1\3\0\3\0\0\0\1");
    assertThatThrownBy(() -> read(ByteBuffer.wrap(tiff).putChar(entry + 8, (char) 50_000).array()))
        .hasMessageContaining("convert it to PNG")
        .hasMessageNotContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "0000001c 66747970 61766966 00000000 61766966 6d696631 6d696166, AVIF",
    "00000018 66747970 68656963 00000000 6d696631 68656963, HEIC",
    "00000100 0100 1010 0000 0100 2000 3c000000, ICO",
    "50340a 3820310a 3c, PBM",
    "38425053 0001 000000000000 0003 3c000000, PSD"
  })
  void otherFormatsAreNamed(String head, String format) {
    assertThatThrownBy(() -> Refitted.read(Arrays.copyOf(hex(head), 64)))
        .hasMessageContainingAll(format, "convert it to PNG");
  }
}
