package org.svgrefit.internal.format.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Changes a live DOM, Batik's or any other. */
public final class DomEditor implements Editor {
  @Override
  public int line(Element element) {
    return 0;
  }

  @Override
  public Optional<String> written(Element element, String attribute) {
    return Optional.of(element.getAttribute(attribute));
  }

  @Override
  public void set(Element element, String attribute, String value) {
    Attr present = element.getAttributeNode(attribute);
    if (present != null && present.getSpecified()) {
      present.setValue(value);
    } else {
      element.setAttributeNS(null, attribute, value);
    }
  }

  @Override
  public void setWritten(Element element, String attribute, String value) {
    set(element, attribute, value);
  }

  @Override
  public void becomePath(Element element, List<String> attributes, String data) {
    Element path = pathLike(element);
    NamedNodeMap all = element.getAttributes();
    for (int i = 0; i < all.getLength(); i++) {
      Attr attribute = (Attr) all.item(i);
      if (attribute.getSpecified()
          && attribute.getLocalName() == null
          && !attributes.contains(attribute.getName())) {
        path.setAttribute(attribute.getName(), attribute.getValue());
      } else if (attribute.getSpecified() && !attributes.contains(attribute.getName())) {
        path.setAttributeNS(attribute.getNamespaceURI(), attribute.getName(), attribute.getValue());
      }
    }
    set(path, "d", data);
    for (Node child = element.getFirstChild(); child != null; child = element.getFirstChild()) {
      path.appendChild(child);
    }
    element.getParentNode().replaceChild(path, element);
  }

  private static Element pathLike(Element element) {
    String name = element.getTagName();
    return element
        .getOwnerDocument()
        .createElementNS(
            element.getNamespaceURI(), name.substring(0, name.indexOf(':') + 1) + "path");
  }

  @Override
  public void remove(Element element) {
    element.getParentNode().removeChild(element);
  }

  @Override
  public void addPathBefore(Element element, Map<String, String> attributes) {
    Element path = pathLike(element);
    attributes.forEach((name, value) -> set(path, name, value));
    element.getParentNode().insertBefore(path, element);
  }
}
