package org.svgrefit.batik;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXResult;
import org.apache.batik.dom.util.DOMUtilities;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.svgrefit.Refit;
import org.svgrefit.Result;
import org.svgrefit.internal.format.xml.Decoded;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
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
      deliver(document);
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
      deliver(Markup.verbatim(result.outputText(), result.report().file()));
    }
    return result.report();
  }

  private Result read(TranscoderInput input) throws IOException {
    String name = Objects.requireNonNullElse(input.getURI(), "input");
    StringWriter text = new StringWriter();
    if (input.getDocument() != null) {
      DOMUtilities.writeDocument(input.getDocument(), text);
    } else if (input.getInputStream() != null) {
      return refit.read(input.getInputStream(), name);
    } else if (input.getReader() != null) {
      input.getReader().transferTo(text);
    } else if (input.getURI() != null) {
      return refit.read(path(name));
    } else {
      throw new RefitException(name, 0, "there is no stream, reader, file URI or document in it");
    }
    return refit.read(new ByteArrayInputStream(Decoded.encode(text.toString())), name);
  }

  private static Path path(String uri) throws RefitException {
    if (uri.toLowerCase(Locale.ROOT).startsWith("file:")) {
      return Path.of(URI.create(uri.replace(" ", "%20")));
    }
    if (uri.matches("[A-Za-z][\\w+.-]+:.*")) {
      throw new RefitException(
          uri, 0, "only file: URIs are opened, since refit never uses the network");
    }
    return Path.of(uri);
  }

  private void deliver(Document document) throws IOException {
    Document target = output.getDocument();
    XMLFilter filter = output.getXMLFilter();
    if (filter != null) {
      try {
        TransformerFactory.newDefaultInstance()
            .newTransformer()
            .transform(
                new DOMSource(document),
                new SAXResult(
                    filter instanceof ContentHandler handler
                        ? handler
                        : filter.getContentHandler()));
      } catch (TransformerException e) {
        throw new IOException("the XML filter failed: " + e.getMessage(), e);
      }
    } else if (target == null) {
      output.setDocument(document);
    } else if (target != document) {
      Element root = (Element) target.importNode(document.getDocumentElement(), true);
      if (target.getDocumentElement() != null) {
        target.removeChild(target.getDocumentElement());
      }
      target.appendChild(root);
    }
  }
}
