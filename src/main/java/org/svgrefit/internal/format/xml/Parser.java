package org.svgrefit.internal.format.xml;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.svgrefit.report.RefitException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/**
 * Runs the JDK's XML parser with nothing external allowed, and with our limits in place of its own.
 */
final class Parser {
  /**
   * The JDK's defaults differ by version, and those of JDK 25 refuse real drawings. Zero is none.
   */
  private static final Map<String, Integer> LIMITS =
      Map.of(
          "entityExpansionLimit",
          Limits.ENTITY_REFERENCES,
          "totalEntitySizeLimit",
          Limits.ENTITY_CHARACTERS,
          "maxGeneralEntitySizeLimit",
          0,
          "maxParameterEntitySizeLimit",
          0,
          "entityReplacementLimit",
          0,
          "elementAttributeLimit",
          Limits.ATTRIBUTES,
          "maxElementDepth",
          0,
          "maxXMLNameLimit",
          Limits.NAME);

  private static final Pattern HTML =
      Pattern.compile("(?i)(?:<\\?xml[^>]*+>\\s*+)?<(?:!doctype\\s++html|html|head|body)\\b");

  private static final String CUT_OFF = "the file is cut off: it ends before its elements do";

  private Parser() {}

  static DomBuilder parse(String text, String file, boolean verbatim) throws RefitException {
    int start = text.startsWith("\357\273\277") ? 3 : 0;
    while (start < text.length()
        && (text.charAt(start) == '\uFEFF' || " \t\r\n".indexOf(text.charAt(start)) >= 0)) {
      start++;
    }
    int skipped = (int) text.substring(0, start).chars().filter(c -> c == '\n').count();
    if (start == text.length()) {
      throw new RefitException(file, 1, "the file is empty");
    }
    if (HTML.matcher(text).region(start, text.length()).lookingAt()) {
      throw new RefitException(
          file, skipped + 1, "this is an HTML page, not SVG; save the drawing itself");
    }
    if (text.startsWith("\0", start) || text.startsWith("\0", start + 1)) {
      throw new RefitException(
          file, 1, "it is binary, or UTF-16 with no byte-order mark; save it as UTF-8");
    }
    if (text.charAt(start) != '<') {
      throw new RefitException(file, skipped + 1, "this is not XML: it does not begin with '<'");
    }
    DomBuilder builder = new DomBuilder(verbatim);
    try (Reader characters = new Characters(text.substring(start), builder)) {
      reader(builder, text.contains("<!ENTITY")).parse(new InputSource(characters));
      return builder;
    } catch (SAXParseException e) {
      throw new RefitException(file, skipped + Math.max(1, e.getLineNumber()), describe(e));
    } catch (CutOff e) {
      throw new RefitException(file, (int) text.lines().count(), CUT_OFF);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new RefitException(file, 0, "the XML cannot be read: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw new RefitException(file, 0, "its entities nest too deeply");
    }
  }

  private static XMLReader reader(DomBuilder builder, boolean hasEntities)
      throws SAXException, ParserConfigurationException {
    XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
    reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
    reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    reader.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
    reader.setProperty("http://xml.org/sax/properties/declaration-handler", builder);
    for (Map.Entry<String, Integer> limit : LIMITS.entrySet()) {
      // The JDK counts &amp; and its like as well, of which a file without entities may have any
      // number.
      boolean applies = hasEntities || !limit.getKey().startsWith("total");
      reader.setProperty(
          "http://www.oracle.com/xml/jaxp/properties/" + limit.getKey(),
          applies ? limit.getValue().toString() : "0");
    }
    reader.setContentHandler(builder);
    reader.setEntityResolver(builder);
    reader.setErrorHandler(builder);
    return reader;
  }

  private static String describe(SAXParseException e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof DomBuilder.PastLimit) {
      return message;
    }
    if (message.startsWith("JAXP00010001")) {
      return Limits.passed(Limits.ENTITY_REFERENCES, "entity expansions");
    }
    if (message.startsWith("JAXP00010004")) {
      return Limits.passed(Limits.ENTITY_CHARACTERS, "characters of entity expansion");
    }
    boolean cut =
        message.contains("must start and end within the same entity")
            || message.startsWith("Premature end");
    return cut ? CUT_OFF : "the XML is not well-formed: " + message;
  }

  /** Text for the parser. JDK 17 prints a stack trace if it sees the end within a DOCTYPE. */
  private static final class Characters extends StringReader {
    private final DomBuilder builder;

    Characters(String text, DomBuilder builder) {
      super(text);
      this.builder = builder;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      if (count < 0 && builder.inDoctype) {
        throw new CutOff();
      }
      return count;
    }
  }

  private static final class CutOff extends IOException {
    private static final long serialVersionUID = 1;
  }
}
