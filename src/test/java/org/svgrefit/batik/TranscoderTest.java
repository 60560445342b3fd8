package org.svgrefit.batik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.svgrefit.testing.Curves.svg;
import static org.svgrefit.testing.Curves.wave;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.anim.dom.SAXSVGDocumentFactory;
import org.apache.batik.transcoder.DefaultErrorHandler;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.options.Setting;
import org.svgrefit.options.Topology;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

class TranscoderTest {
  private static final String DRAWING =
      "<?xml version='1.0' encoding='ISO-8859-1'?>"
          + svg("<!-- é -->" + wave("id='w'").replace("/>", "><title>é</title></polyline>"));
  private static final byte[] BYTES = DRAWING.getBytes(StandardCharsets.ISO_8859_1);

  @TempDir Path folder;
  private final RefitTranscoder transcoder = new RefitTranscoder();
  private String wanted;

  @BeforeEach
  void setHints() throws IOException {
    transcoder.addTranscodingHint(RefitTranscoder.KEY_TOLERANCE, 0.5f);
    transcoder.addTranscodingHint(RefitTranscoder.KEY_TOPOLOGY, Topology.IGNORE);
    transcoder.addTranscodingHint(RefitTranscoder.KEY_CLAMP, List.of("x>=40.2", "y<=390"));
    wanted =
        Refitted.read(BYTES, "tolerance=0.5", "topology=ignore", "clamp=x>=40.2,y<=390")
            .outputText();
  }

  private static Document document() throws IOException {
    return new SAXSVGDocumentFactory(null).createDocument(null, new ByteArrayInputStream(BYTES));
  }

  private TranscoderInput input(String kind) throws IOException {
    return switch (kind) {
      case "stream" -> new TranscoderInput(new ByteArrayInputStream(BYTES));
      case "reader" -> new TranscoderInput(new StringReader(DRAWING));
      case "uri" ->
          new TranscoderInput(Files.write(folder.resolve("in put.svg"), BYTES).toUri().toString());
      default -> new TranscoderInput(document());
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"stream", "reader", "uri"})
  void textGivesTheCommandsBytes(String kind) throws IOException, TranscoderException {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    StringWriter writer = new StringWriter();
    transcoder.transcode(input(kind), new TranscoderOutput(stream));
    transcoder.transcode(input(kind), new TranscoderOutput(writer));
    transcoder.transcode(
        input(kind), new TranscoderOutput(folder.resolve("out.svg").toUri().toString()));
    assertThat(writer).hasToString(wanted);
    assertThat(folder.resolve("out.svg"))
        .binaryContent()
        .isEqualTo(stream.toByteArray())
        .isEqualTo(wanted.getBytes(StandardCharsets.ISO_8859_1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stream", "document"})
  void documentsAndFiltersGetTheSameGeometry(String kind) throws IOException, TranscoderException {
    String data = wanted.replaceAll("(?s).* d=\"([^\"]*)\".*", "$1");
    for (TranscoderOutput output :
        List.of(new TranscoderOutput(), new TranscoderOutput(document()))) {
      transcoder.transcode(input(kind), output);
      Element path = (Element) output.getDocument().getElementsByTagName("path").item(0);
      assertThat(List.of(path.getAttribute("d"), path.getAttribute("id"), path.getTextContent()))
          .containsExactly(data, "w", "é");
    }
    List<String> seen = new ArrayList<>();
    transcoder.transcode(
        input(kind),
        new TranscoderOutput(
            new XMLFilterImpl() {
              @Override
              public void startElement(
                  String uri, String local, String name, Attributes attributes) {
                seen.add(attributes.getValue("d"));
              }
            }));
    assertThat(seen).contains(data);
    StringWriter writer = new StringWriter();
    transcoder.transcode(input(kind), new TranscoderOutput(writer));
    assertThat(writer.toString()).contains(data, "<!-- é -->");
  }

  @Test
  void aDocumentIsChangedOnlyWhereItIsTheOutput() throws IOException, TranscoderException {
    Document document = document();
    transcoder.transcode(new TranscoderInput(document), new TranscoderOutput());
    assertThat(document.getElementById("w").getTagName()).isEqualTo("polyline");
    transcoder.transcode(new TranscoderInput(document), new TranscoderOutput(document));
    assertThat(document.getElementById("w").getTagName()).isEqualTo("path");
  }

  @Test
  void warningsAndFailuresGoToTheHandler() throws TranscoderException {
    List<String> warnings = new ArrayList<>();
    transcoder.setErrorHandler(
        new DefaultErrorHandler() {
          @Override
          public void warning(TranscoderException warning) {
            warnings.add(warning.getMessage());
          }
        });
    transcoder.transcode(
        new TranscoderInput(new StringReader(svg("<path d='?'/>"))), new TranscoderOutput());
    assertThat(warnings).singleElement().asString().startsWith("input:2: ");
    assertThatThrownBy(
            () ->
                transcoder.transcode(
                    new TranscoderInput("https://example.invalid/a.svg"), new TranscoderOutput()))
        .hasMessageContaining("only file: URIs");
  }

  @Test
  void everyOptionHasAKey() throws ReflectiveOperationException {
    for (Setting setting : Setting.values()) {
      assertThat(RefitTranscoder.class.getField("KEY_" + setting).get(null))
          .hasToString(setting.key());
    }
  }

  private static Document ofTheJdk(String text)
      throws IOException, ParserConfigurationException, SAXException {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)));
  }

  @Test
  void aDocumentOfTheJdkGoesToAWriter() throws Exception {
    StringWriter text = new StringWriter();
    transcoder.transcode(new TranscoderInput(ofTheJdk(DRAWING)), new TranscoderOutput(text));
    assertThat(Measure.outlinesIn(text.toString())).isEqualTo(Measure.outlinesIn(wanted));
    assertThat(text.toString()).contains("<title>é</title>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:%s/a+[1] 100%%.svg",
        "file://localhost%s/a+%%5B1%%5D%%20100%%25.svg",
        "FILE://%s/a+[1] 100%%.svg#part"
      })
  void opensTheUrisThatBatikDoes(String form) throws Exception {
    Files.write(folder.resolve("a+[1] 100%.svg"), BYTES);
    for (Path place :
        form.startsWith("file:%")
            ? List.of(folder, Path.of("").toAbsolutePath().relativize(folder))
            : List.of(folder)) {
      StringWriter text = new StringWriter();
      transcoder.transcode(new TranscoderInput(form.formatted(place)), new TranscoderOutput(text));
      assertThat(text).hasToString(wanted);
    }
  }

  @Test
  void anOutputDocumentKeepsItsAddressAndItsStyleSheets() throws Exception {
    String text =
        "<?xml-stylesheet href='a.css'?>"
            + svg(Curves.path(Curves.sampled(Curves.WAVE, 50), false));
    Path file = Files.writeString(folder.resolve("a.svg"), text);
    String uri = file.toUri().toString();
    Document given = ofTheJdk(text);
    given.setDocumentURI(uri);
    Document batiks = new SAXSVGDocumentFactory(null).createDocument(uri, new StringReader(text));
    for (TranscoderInput input :
        List.of(
            new TranscoderInput(uri), new TranscoderInput(given), new TranscoderInput(batiks))) {
      for (TranscoderOutput output :
          List.of(new TranscoderOutput(), new TranscoderOutput(ofTheJdk("<a/>")))) {
        transcoder.transcode(input, output);
        assertThat(output.getDocument().getDocumentURI()).endsWith(file.toString());
        assertThat(output.getDocument().getFirstChild().getNodeName()).isEqualTo("xml-stylesheet");
        assertThat(output.getDocument().getDocumentElement().getLocalName()).isEqualTo("svg");
      }
    }
  }

  @Test
  void aReadersTextMustFitTheEncodingThatItDeclares() throws TranscoderException {
    StringWriter out = new StringWriter();
    transcoder.transcode(
        new TranscoderInput(new StringReader("\uFEFF" + DRAWING)), new TranscoderOutput(out));
    assertThat(out.toString()).contains("<title>é</title>");
    assertThatThrownBy(
            () ->
                transcoder.transcode(
                    new TranscoderInput(new StringReader(DRAWING.replace('é', '€'))),
                    new TranscoderOutput(out)))
        .hasMessageContaining("characters that its encoding, ISO-8859-1, lacks");
    assertThatThrownBy(
            () ->
                transcoder.transcode(
                    new TranscoderInput(
                        new StringReader(DRAWING.replace("ISO-8859-1", "nonsense"))),
                    new TranscoderOutput(out)))
        .hasMessageContaining("cannot write the encoding that it declares");
  }
}
