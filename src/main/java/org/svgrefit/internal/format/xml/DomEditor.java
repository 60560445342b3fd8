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
    set(renamed(element, "path", attributes), "d", data);
  }

  @Override
  public void becomeGroup(Element element, List<String> attributes, List<NewElement> children) {
    Element group = renamed(element, "g", attributes);
    children.forEach(child -> append(group, child));
  }

  private void append(Element parent, NewElement child) {
    Element added = sibling(parent, child.name());
    child.attributes().forEach((name, value) -> set(added, name, value));
    child.children().forEach(inner -> append(added, inner));
    parent.appendChild(added);
  }

  /**
   * Puts an element of another name in place of one, with its children and its other attributes.
   */
  private static Element renamed(Element element, String name, List<String> attributes) {
    Element path = sibling(element, name);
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
    for (Node child = element.getFirstChild(); child != null; child = element.getFirstChild()) {
      path.appendChild(child);
    }
    element.getParentNode().replaceChild(path, element);
    return path;
  }

  private static Element sibling(Element element, String local) {
    String name = element.getTagName();
    return element
        .getOwnerDocument()
        .createElementNS(
            element.getNamespaceURI(), name.substring(0, name.indexOf(':') + 1) + local);
  }

  @Override
  public void remove(Element element) {
    element.getParentNode().removeChild(element);
  }

  @Override
  public void addPathBefore(Element element, Map<String, String> attributes) {
    Element path = sibling(element, "path");
    attributes.forEach((name, value) -> set(path, name, value));
    element.getParentNode().insertBefore(path, element);
  }
}
