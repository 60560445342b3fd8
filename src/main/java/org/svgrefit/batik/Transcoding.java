package org.svgrefit.batik;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Objects;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.dom.AbstractDocument;
import org.apache.batik.dom.util.DOMUtilities;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.util.ParsedURL;
import org.jspecify.annotations.Nullable;
import org.svgrefit.Refit;
import org.svgrefit.Result;
import org.svgrefit.internal.format.xml.Decoded;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.ContentHandler;
import org.xml.sax.XMLFilter;

/** Carries one refit from any kind of Batik input to any kind of output. */
final class Transcoding {
  private final Refit refit;
  private final TranscoderOutput output;

  Transcoding(Refit refit, TranscoderOutput output) {
    this.refit = refit;
    this.output = output;
  }

  private boolean wantsText() {
    return output.getOutputStream() != null
        || output.getWriter() != null
        || output.getURI() != null;
  }

  Report from(TranscoderInput input) throws IOException {
    Document given = input.getDocument();
    if (given != null && !wantsText()) {
      Document document = given == output.getDocument() ? given : (Document) given.cloneNode(true);
      Report report = refit.document(document);
      deliver(document, given.getDocumentURI() == null ? input.getURI() : given.getDocumentURI());
      return report;
    }
    Result result = read(input);
    if (output.getOutputStream() != null) {
      result.writeTo(output.getOutputStream());
    } else if (output.getWriter() != null) {
      output.getWriter().append(result.outputText().replaceFirst("^\uFEFF", "")).flush();
    } else if (output.getURI() != null) {
      result.writeTo(path(output.getURI()));
    } else {
      deliver(Markup.verbatim(result.outputText(), result.report().file()), input.getURI());
    }
    return result.report();
  }

  private Result read(TranscoderInput input) throws IOException {
    String name = Objects.requireNonNullElse(input.getURI(), "input");
    StringWriter text = new StringWriter();
    if (input.getDocument() != null) {
      write(input.getDocument(), text);
    } else if (input.getInputStream() != null) {
      return refit.read(input.getInputStream(), name);
    } else if (input.getReader() != null) {
      input.getReader().transferTo(text);
    } else if (input.getURI() != null) {
      return refit.read(path(name));
    } else {
      throw new RefitException(name, 0, "there is no stream, reader, file URI or document in it");
    }
    // A byte-order mark that a reader has left would hide the declaration.
    byte[] bytes = Decoded.encode(text.toString().replaceFirst("^\uFEFF", ""), name);
    return refit.read(new ByteArrayInputStream(bytes), name);
  }

  /** Batik's writer takes only its own documents. */
  private static void write(Document document, StringWriter text) throws IOException {
    if (document instanceof AbstractDocument) {
      DOMUtilities.writeDocument(document, text);
    } else {
      copy(document, new StreamResult(text));
    }
  }

  private static void copy(Document document, javax.xml.transform.Result to) throws IOException {
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(document), to);
    } catch (TransformerException e) {
      throw new IOException("the document cannot be written: " + e.getMessage(), e);
    }
  }

  /** The file that a URI names as Batik reads it, whether or not its characters are escaped. */
  private static Path path(String uri) throws RefitException {
    if (!uri.matches("(?s)[A-Za-z][\\w+.-]+:.*")) {
      return Path.of(uri);
    }
    ParsedURL url = new ParsedURL(uri);
    String host = Objects.requireNonNullElse(url.getHost(), "");
    if (!"file".equalsIgnoreCase(url.getProtocol())
        || !(host.isEmpty() || host.equalsIgnoreCase("localhost"))) {
      throw new RefitException(
          uri, 0, "only file: URIs of this machine are opened, since refit never uses the network");
    }
    String escaped =
        Objects.requireNonNullElse(url.getPath(), "")
            .replaceAll("%(?!\\p{XDigit}{2})", "%25")
            .replace("+", "%2B");
    return new File(URLDecoder.decode(escaped, UTF_8)).toPath();
  }

  /**
   * Hands a document over. It keeps its address and its style sheets, which its relative references
   * need.
   */
  private void deliver(Document document, @Nullable String uri) throws IOException {
    Document target = output.getDocument();
    XMLFilter filter = output.getXMLFilter();
    if (filter != null) {
      copy(
          document,
          new SAXResult(
              filter instanceof ContentHandler handler ? handler : filter.getContentHandler()));
      return;
    }
    if (target == null) {
      target = document;
      output.setDocument(document);
    } else if (target != document) {
      replaceContent(target, document);
    }
    if (uri != null && Objects.requireNonNullElse(target.getDocumentURI(), "").isEmpty()) {
      target.setDocumentURI(uri);
    }
  }

  private static void replaceContent(Document target, Document source) {
    for (Node node = target.getFirstChild(), next; node != null; node = next) {
      next = node.getNextSibling();
      if (node.getNodeType() != Node.DOCUMENT_TYPE_NODE) {
        target.removeChild(node);
      }
    }
    for (Node node = source.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node.getNodeType() != Node.DOCUMENT_TYPE_NODE) {
        target.appendChild(target.importNode(node, true));
      }
    }
  }
}
