package org.svgrefit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.svgrefit.testing.Curves.path;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.svg;
import static org.svgrefit.testing.Curves.wave;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.internal.format.xml.Gzip;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Refitted;

class InputTest {
  private static final String BODY = "<title>Größe</title>\n" + wave("");
  private static final String CLEAN = svg(BODY);

  private static byte[] refit(byte[] bytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Refit.with(RefitOptions.defaults()).stream(new ByteArrayInputStream(bytes), out);
    return out.toByteArray();
  }

  private static String refitted(String text) throws IOException {
    return text.replace(
        wave("").substring(1),
        new String(refit(CLEAN.getBytes(UTF_8)), UTF_8).replaceAll("(?s).*<(path[^>]*>).*", "$1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UTF-8 | BOM",
        "UTF-16LE | BOM",
        "UTF-16BE | BOM<?xml version='1.0' encoding='UTF-16'?>",
        "UTF-16LE | <?xml version='1.0' encoding='UTF-16'?>",
        "ISO-8859-1 | <?xml version='1.0' encoding='iso-8859-1'?>",
        "windows-1252 | <?xml version='1.0' encoding='windows-1252'?><!-- € -->",
        "UTF-8 | BLANK<?xml version='1.0'?>"
      })
  void aFileIsWrittenBackInItsOwnEncodingAndLineEnds(String charset, String head)
      throws IOException {
    String text =
        (head.replace("BOM", "\uFEFF").replace("BLANK", "\n\n") + CLEAN).replace("\n", "\r\n");
    assertThat(refit(text.getBytes(charset)))
        .isEqualTo(refitted(text).getBytes(charset))
        .hasSizeLessThan(text.length());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "windows-1252 | <!-- --> | 2: it is not valid UTF-8",
        "windows-1252 | <?xml version='1.0' encoding='UTF-8'?> | 2: it is not valid UTF-8",
        "UTF-8 | <?xml version='1.0' encoding='US-ASCII'?> | 2: it is not valid US-ASCII",
        "UTF-8 | <?xml version='1.0' encoding='UTF-16'?> | 1: it is not valid UTF-16",
        "UTF-8 | <?xml version='1.0' encoding='nonsense'?> | 1: Java cannot read and write its encoding, NONSENSE",
        "UTF-8 | BOM<?xml version='1.0' encoding='ISO-8859-1'?> | 1: it is saved as UTF-8, but declares the encoding ISO-8859-1",
        "UTF-16LE | BOM<?xml version='1.0' encoding='UTF-8'?> | 1: it is saved as UTF-16LE, but declares the encoding UTF-8"
      })
  void aFileThatIsNotInItsEncodingIsRefusedWithTheCause(String charset, String head, String cause)
      throws IOException {
    byte[] bytes = (head.replace("BOM", "\uFEFF") + CLEAN).getBytes(charset);
    assertThatThrownBy(() -> refit(bytes))
        .isInstanceOf(RefitException.class)
        .hasMessageStartingWith("stream:" + cause)
        .hasMessageContaining("save it as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16ThatSaysNothingOfItselfIsNamed(String charset) {
    assertThatThrownBy(() -> refit("<svg/>".getBytes(charset)))
        .hasMessageContaining("UTF-16 with no byte-order mark");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<svg width='400' height='400'><use xlink:href='#x'/>@</svg>",
        "<svg version='2.0' width='400' height='400'><feDropShadow/><sodipodi:namedview inkscape:a='1'/><flowRoot/>@</svg>",
        "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'missing.dtd' [ <!-- ]> <a> ' --> <!ENTITY ns 'http://www.w3.org/2000/svg'> <!ENTITY e '<g>]></g>'>]>"
            + "<svg xmlns='&ns;' width='400' height='400'><!-- <polyline> --><style><![CDATA[ <a> ]]></style><?pi <b> ?><g a='>'/>@</svg>"
      })
  void unusualMarkupComesThrough(String document) throws IOException {
    String text = document.replace("]></g>", "]]&gt;</g>").replace("@", wave(""));
    assertThat(new String(refit(text.getBytes(UTF_8)), UTF_8))
        .isEqualTo(refitted(text))
        .contains("<path");
  }

  @Test
  void gzipStaysGzip() throws IOException {
    assertThat(
            new GZIPInputStream(new ByteArrayInputStream(refit(Gzip.zip(CLEAN.getBytes(UTF_8)))))
                .readAllBytes())
        .isEqualTo(refit(CLEAN.getBytes(UTF_8)));
  }

  @Test
  void oneBrokenShapeStaysAndTheRestIsDone() throws IOException {
    Refitted refitted =
        Refitted.body(BODY + "\n<path id='bad' d='M0 0L9 9 oops'/><polygon points='1 2 3'/>");
    assertThat(refitted.text()).contains("d='M0 0L9 9 oops'").doesNotContain("<polyline");
    assertThat(refitted.messages())
        .hasLineCount(2)
        .startsWith("test.svg:4: bad: ")
        .contains("\"oops\" at character 10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | 1: the file is empty",
        "~~<svg>~<g> | 4: the file is cut off",
        "<!DOCTYPE svg [~<!ENTITY a 'b | 2: the file is cut off",
        "<svg>~<g></svg> | 2: the XML is not well-formed",
        "<!DOCTYPE html><p> | 1: this is an HTML page",
        "%PDF-1.4 | 1: this is not SVG but a PDF",
        "PK\3\4zip | 1: this is not SVG but a ZIP archive",
        "<a/> | 1: this is not SVG: its root is <a>",
        "hello | 1: this is not XML"
      })
  void aBadFileIsRefusedWithItsLineAndCause(String text, String message) {
    assertThatThrownBy(() -> Refitted.of(text.replace('~', '\n')))
        .isInstanceOf(RefitException.class)
        .hasMessageStartingWith("test.svg:" + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE svg><svg/>",
        "<!DOCTYPE svg[]><svg/>",
        "<!DOCTYPE svg SYSTEM 'a.dtd'><svg/>",
        "<?xml version='1.0'?><!DOCTYPE svg PUBLIC 'a' 'b' [ <!ENTITY c 'd'> <!--e--> ] ><svg>&c;</svg>"
      })
  void aFileCutAnywhereIsRefusedAndNothingIsPrinted(String whole) throws IOException {
    assertThat(Refitted.of(whole).text()).isEqualTo(whole);
    PrintStream usual = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      for (int length = 1; length < whole.length(); length++) {
        String cut = whole.substring(0, length);
        assertThatThrownBy(() -> Refitted.of(cut), cut).hasMessageStartingWith("test.svg:1: the ");
        assertThat(printed.toString(UTF_8)).as(cut).isEmpty();
      }
    } finally {
      System.setErr(usual);
    }
  }

  @Test
  void inputPastALimitIsRefusedByItsName() throws IOException {
    assertThatThrownBy(() -> Refitted.body("<g>".repeat(3000)))
        .hasMessageContaining("limit of 2,000 nested elements");
    String laughs =
        IntStream.range(1, 10)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
            .collect(Collectors.joining());
    assertThatThrownBy(
            () -> Refitted.of("<!DOCTYPE svg [<!ENTITY e0 'ha'>" + laughs + "]><svg>&e9;</svg>"))
        .hasMessageContaining("entity expansion");
    String uses =
        IntStream.range(1, 10)
            .mapToObj(
                i ->
                    "<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(10) + "</g>")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> Refitted.body("<g id='g0'/>" + uses))
        .hasMessageContaining("limit of 3,000,000 elements drawn through <use>");
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    for (int i = 0; i < 130; i++) {
      bomb.writeBytes(Gzip.zip(new byte[1 << 20]));
    }
    assertThatThrownBy(() -> refit(bomb.toByteArray()))
        .hasMessageContaining("size limit of 128 MiB");
  }

  @Test
  void realDepthAndManyEntitiesAreWithinTheLimits() throws IOException {
    String deep =
        "<g class='&c;'>".repeat(1500)
            + wave("")
            + "</g>".repeat(1500)
            + "<g class='&c;'/>".repeat(5000);
    assertThat(Refitted.of("<!DOCTYPE svg [<!ENTITY c 'x'>]>" + svg(deep)).report().changed())
        .isTrue();
  }

  @Test
  void nothingExternalIsOpened(@TempDir Path folder) throws IOException {
    String uri = Files.writeString(folder.resolve("trap"), "<<< not XML").toUri().toString();
    String text =
        "<?xml-stylesheet href='@'?><!DOCTYPE svg SYSTEM '@' [<!ENTITY e SYSTEM '@'><!ENTITY % p SYSTEM '@'>%p;]>"
            + svg("&e;<image href='@'/>" + path(sampled(Curves.WAVE, 80), false));
    assertThat(Refitted.of(text.replace("@", uri)).assertWithin(0.25).report().changed()).isTrue();
  }
}
