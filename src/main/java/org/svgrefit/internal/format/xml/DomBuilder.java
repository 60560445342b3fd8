package org.svgrefit.internal.format.xml;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.batik.dom.GenericDOMImplementation;
import org.apache.batik.dom.GenericDocument;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Builds Batik's generic DOM from the parser's events. It binds namespaces itself, leniently, since
 * files with no {@code xmlns} or an undeclared {@code xlink} are common, and Batik's own factory
 * refuses them.
 */
final class DomBuilder extends DefaultHandler2 {
  private static final String XMLNS = "http://www.w3.org/2000/xmlns/";

  private static final Map<String, String> USUAL =
      Map.of(
          "xml",
          "http://www.w3.org/XML/1998/namespace",
          "xmlns",
          XMLNS,
          "xlink",
          "http://www.w3.org/1999/xlink",
          "svg",
          "http://www.w3.org/2000/svg");

  final GenericDocument document =
      new GenericDocument(null, GenericDOMImplementation.getDOMImplementation());

  /** The elements that stand in the text, in order: all but those that entities gave rise to. */
  final List<Element> written = new ArrayList<>();

  /** The prefixes in force, for each open element. */
  private final Deque<Map<String, String>> scopes = new ArrayDeque<>(List.of(USUAL));

  /** Whether the parser is past the start of a DOCTYPE, and not yet at the root element. */
  boolean inDoctype;

  private final StringBuilder characters = new StringBuilder();
  private final boolean verbatim;
  private Node parent = document;
  private int entityDepth;
  private int fromEntities;
  private int declared;
  private @Nullable Locator locator;
  private @Nullable PlainElement latest;

  /** With {@code verbatim}, it keeps what a refit does not look at: comments and white space. */
  DomBuilder(boolean verbatim) {
    this.verbatim = verbatim;
  }

  @Override
  public void comment(char[] text, int start, int length) {
    if (parent == document && document.getDocumentElement() == null) {
      // What stands before the root may name the program that wrote the file.
      document.appendChild(document.createComment(new String(text, start, length)));
    } else if (verbatim && parent != document) {
      flush();
      parent.appendChild(document.createComment(new String(text, start, length)));
    }
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    inDoctype = false;
    flush();
    if (scopes.size() > Limits.DEPTH) {
      throw new PastLimit(Limits.passed(Limits.DEPTH, "nested elements"), locator);
    }
    if (entityDepth > 0 && ++fromEntities > Limits.ENTITY_ELEMENTS) {
      throw new PastLimit(Limits.passed(Limits.ENTITY_ELEMENTS, "elements from entities"), locator);
    }
    scopes.push(scope(attributes));
    try {
      Element element = element(name, attributes);
      parent = parent.appendChild(element);
      if (entityDepth == 0) {
        written.add(element);
      }
    } catch (DOMException e) {
      throw new SAXParseException(
          "The element \"" + name + "\" has a name or an attribute that namespaces do not allow.",
          locator,
          e);
    }
  }

  private Element element(String name, Attributes attributes) {
    if (!verbatim && PlainElement.suits(attributes)) {
      latest = new PlainElement(namespace(name, true), name, document, attributes, latest);
      return latest;
    }
    Element element = document.createElementNS(namespace(name, true), name);
    for (int i = 0; i < attributes.getLength(); i++) {
      element.setAttributeNS(
          namespace(attributes.getQName(i), false), attributes.getQName(i), attributes.getValue(i));
    }
    return element;
  }

  private Map<String, String> scope(Attributes attributes) {
    Map<String, String> outer = scopes.element();
    Map<String, String> scope = null;
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      if (name.equals("xmlns") || name.startsWith("xmlns:")) {
        scope = scope == null ? new HashMap<>(outer) : scope;
        scope.put(
            name.substring(Math.min(name.length(), "xmlns:".length())), attributes.getValue(i));
      }
    }
    return scope == null ? outer : scope;
  }

  private @Nullable String namespace(String name, boolean ofElement) {
    int colon = name.indexOf(':');
    if (colon < 0 && !ofElement) {
      return name.equals("xmlns") ? XMLNS : null;
    }
    String prefix = name.substring(0, Math.max(0, colon));
    String bound = scopes.element().getOrDefault(prefix, "");
    return !bound.isEmpty() ? bound : colon < 0 ? null : "urn:undeclared:" + prefix;
  }

  @Override
  public void endElement(String uri, String local, String name) {
    flush();
    scopes.pop();
    parent = parent.getParentNode();
  }

  @Override
  public void characters(char[] text, int start, int length) {
    characters.append(text, start, length);
  }

  private void flush() {
    String text = characters.toString();
    characters.setLength(0);
    if (verbatim ? !text.isEmpty() : !text.isBlank()) {
      parent.appendChild(document.createTextNode(text));
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (target.equals("xml-stylesheet")) {
      parent.appendChild(document.createProcessingInstruction(target, data));
    }
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) {
    inDoctype = true;
  }

  @Override
  public void internalEntityDecl(String name, String value) throws SAXException {
    if (++declared > Limits.ENTITIES) {
      throw new PastLimit(Limits.passed(Limits.ENTITIES, "declared entities"), locator);
    }
  }

  @Override
  public void startEntity(String name) {
    entityDepth++;
  }

  @Override
  public void endEntity(String name) {
    entityDepth--;
  }

  @Override
  public InputSource resolveEntity(String name, String publicId, String base, String systemId) {
    return new InputSource(new StringReader(""));
  }

  /** A limit that the input has passed. */
  static final class PastLimit extends SAXParseException {
    private static final long serialVersionUID = 1;

    PastLimit(String message, @Nullable Locator locator) {
      super(message, locator);
    }
  }
}
