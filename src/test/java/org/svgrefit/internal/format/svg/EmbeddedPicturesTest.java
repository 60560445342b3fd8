package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.svgrefit.testing.Rasters.page;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.apache.batik.anim.dom.SAXSVGDocumentFactory;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.batik.RefitTranscoder;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.w3c.dom.Document;

class EmbeddedPicturesTest {
  private static String image(String attributes, byte[] png) {
    return "<image id='i' "
        + attributes
        + " xlink:href='data:image/png;base64,"
        + Base64.getEncoder().encodeToString(png)
        + "'/>";
  }

  private static String image(String attributes) throws IOException {
    return image(attributes, Rasters.png(Rasters.FACE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "x='10' y='20' width='100' height='64' | translate(28 20) scale(.5)",
        "width='64' height='128' preserveAspectRatio='none' | scale(.5 1)",
        "x='25%' width='64' height='100' preserveAspectRatio='xMinYMax' | translate(32 36) scale(.5)",
        "width='64' height='64' transform='translate(64) rotate(30)' | translate(64) rotate(30) scale(.5)"
      })
  void theShapesLieWhereThePictureDid(String attributes, String transform) throws IOException {
    Refitted traced =
        Refitted.of(
            page("<!-- a --><g stroke='red'>" + image(attributes) + "</g><!-- b -->"),
            "trace-images");

    assertThat(traced.text())
        .contains("<!-- a --><g stroke='red'><g id='i'", "</g></g><!-- b -->")
        .doesNotContain("<image");
    assertThat(
            Rasters.differingArea(
                traced.text(), page("<g transform='" + transform + "'>" + Rasters.FACE + "</g>")))
        .isLessThan(8);
  }

  @Test
  void aSliceAClipAndAnOpacityStillApply() throws IOException {
    String clip =
        "<clipPath id='c' clipPathUnits='objectBoundingBox'><rect width='.5' height='1'/></clipPath>";
    Refitted traced =
        Refitted.of(
            page(
                clip
                    + image(
                        "width='128' height='60' preserveAspectRatio='xMidYMin slice' opacity='.5' clip-path='url(#c)'")),
            "trace-images");
    String wanted =
        "<clipPath id='c'><rect width='64' height='60'/></clipPath><g opacity='.5' clip-path='url(#c)'>"
            + Rasters.FACE
            + "</g>";

    assertThat(Rasters.differingArea(traced.text(), page(wanted))).isLessThan(8);
  }

  @Test
  void aLinkedOrBrokenPictureStays() throws IOException {
    String svg =
        page(
            "<image width='9' height='9' href='a.png'/>\n"
                + image("", Arrays.copyOf(Rasters.png(Rasters.FACE), 300)));
    Refitted traced = Refitted.of(svg, "trace-images");

    assertThat(traced.text()).isEqualTo(svg);
    assertThat(traced.messages())
        .containsPattern("test.svg:2: .*it is linked")
        .containsPattern("test.svg:3: .*cut off");
  }

  @Test
  void withoutTheOptionOrTheSelectorItStays() throws IOException {
    String svg = page(image("width='64' height='64'") + "<path id='p' d='M0 0h9'/>");

    assertThat(Refitted.of(svg).text()).isEqualTo(svg);
    assertThat(Refitted.of(svg, "trace-images", "only=#p").text()).isEqualTo(svg);
  }

  @Test
  void theLimitOnPixelsIsTheDocuments() throws IOException {
    byte[] large = Rasters.png(Rasters.FACE);
    ByteBuffer.wrap(large).putInt(16, 10_000).putInt(20, 10_000);

    assertThatThrownBy(() -> Refitted.of(page(image("", large) + image("", large)), "trace-images"))
        .hasMessageContainingAll("together", "150 million");
  }

  @Test
  void theTranscoderTracesInBatiksOwnDocument() throws IOException, TranscoderException {
    Document document =
        new SAXSVGDocumentFactory(null)
            .createDocument(null, new StringReader(page(image("width='128' height='128'"))));
    RefitTranscoder transcoder = new RefitTranscoder();
    transcoder.addTranscodingHint(RefitTranscoder.KEY_TRACE_IMAGES, true);
    transcoder.transcode(new TranscoderInput(document), new TranscoderOutput(document));

    assertThat(document.getElementById("i").getTagName()).isEqualTo("g");
    assertThat(document.getElementById("i").getElementsByTagName("circle").getLength())
        .isEqualTo(3);
  }

  private static Refitted traced(String uri) throws IOException {
    return Refitted.of(
        page("<image width='128' height='128' href='" + uri + "'/>"), "trace-images");
  }

  @Test
  void eachSpellingOfTheDataGivesTheSameShapes() throws IOException {
    byte[] png = Rasters.png(Rasters.FACE);
    String plain = Base64.getEncoder().encodeToString(png);
    String wanted = traced("data:image/png;base64," + plain).text();
    assertThat(wanted).doesNotContain("<image");
    for (String uri :
        List.of(
            "data:image/png;base64,\n"
                + Base64.getMimeEncoder().encodeToString(png).replace("\r\n", "&#10;  "),
            "data:image/png;base64," + plain.replace("+", "%2B").replace("=", "%3D"),
            "data:image/png;base64," + plain.replace("=", ""),
            "data:image/png;charset=utf-8;base64," + plain,
            "DATA:;BASE64," + plain,
            "data:image/png; base64," + plain,
            "data:image/png," + HexFormat.of().withPrefix("%").formatHex(png))) {
      assertThat(traced(uri).text()).as(uri.substring(0, 40)).isEqualTo(wanted);
    }
  }

  @Test
  void aLinkedFileThatExistsIsNotRead(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a,b.png"), Rasters.png(Rasters.FACE));
    assertThat(traced(file.toUri().toString()).messages()).contains("it is linked");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path,circle,rect{stroke:#000;stroke-width:5;fill:none}",
        "*{stroke:#000;fill-opacity:.3}",
        "g>*{fill:red;font-size:9px}",
        ".a{opacity:.2}"
      })
  void rulesForShapesDoNotReachTheTrace(String css) throws IOException {
    Refitted traced =
        Refitted.of(
            page("<style>" + css + "</style>" + image("width='128' height='128'")), "trace-images");
    assertThat(traced.text()).doesNotContain("<image");
    assertThat(Rasters.differingArea(traced.text(), page(Rasters.FACE))).isLessThan(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g{opacity:.5} | width='9' | may set opacity",
        "path{fill:red!important} | width='9' | may set fill",
        "g+rect{fill:red} | width='9' | among its siblings",
        "@import 'a.css'; | width='9' | external style sheet",
        "a{} | width='8em' height='9' | depends on a font"
      })
  void aPictureStaysWhereItsLookCouldChange(String css, String size, String reason)
      throws IOException {
    Refitted left = Refitted.of(page("<style>" + css + "</style>" + image(size)), "trace-images");
    assertThat(left.text()).isEqualTo(left.input());
    assertThat(left.messages()).contains(reason);
  }

  @Test
  void aGroupAroundItKeepsItsBoundingBox() throws IOException {
    String clip =
        "<clipPath id='c' clipPathUnits='objectBoundingBox'><rect width='.3' height='1'/></clipPath><g clip-path='url(#c)'>";
    Refitted traced =
        Refitted.of(page(clip + image("width='128' height='128'") + "</g>"), "trace-images");
    assertThat(traced.text()).doesNotContain("<image");
    assertThat(
            Rasters.differingArea(
                traced.text(),
                page(
                    clip + "<rect width='128' height='128' fill='none'/>" + Rasters.FACE + "</g>")))
        .isLessThan(8);
  }

  @Test
  void aPictureInAPatternIsTraced() throws IOException {
    String svg =
        page(
            "<rect width='128' height='128' fill='url(#p)'/><defs><pattern id='p' patternContentUnits='objectBoundingBox' width='1' height='1'>"
                + "<use xlink:href='#i' transform='scale(.0078125)'/></pattern>"
                + image("width='128' height='128'").replace(";base64,", "; base64 ,")
                + "</defs>");
    Refitted traced = Refitted.of(svg, "trace-images");
    assertThat(traced.text()).doesNotContain("<image");
    assertThat(Rasters.differingArea(traced.text(), page(Rasters.FACE))).isLessThan(12);
    assertThat(Refitted.of(svg, "trace-images", "tolerance=1").messages())
        .contains("give no tolerance");
  }
}
