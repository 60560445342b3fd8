package org.svgrefit.internal.format.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Walks a DOM without recursion. */
public final class Elements {
  private Elements() {}

  /** An element's name without its prefix. */
  public static String name(Element element) {
    String name = element.getTagName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** An element's attributes, by the names that they are written with. */
  public static Map<String, String> attributes(Element element) {
    Map<String, String> attributes = new HashMap<>();
    if (element instanceof PlainElement plain) {
      plain.attributeNames().forEach(name -> attributes.put(name, plain.getAttribute(name)));
    } else {
      NamedNodeMap all = element.getAttributes();
      for (int i = 0; i < all.getLength(); i++) {
        attributes.put(all.item(i).getNodeName(), all.item(i).getNodeValue());
      }
    }
    return attributes;
  }

  /** The elements directly within a node. */
  public static List<Element> children(Node parent) {
    List<Element> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  /** The elements of one name directly within a node. */
  public static List<Element> children(Node parent, String name) {
    return children(parent).stream().filter(child -> name(child).equals(name)).toList();
  }

  /** An element and all within it, in document order. */
  public static List<Element> within(Element root) {
    List<Element> all = new ArrayList<>();
    Node node = root;
    while (node != null) {
      if (node instanceof Element element) {
        all.add(element);
      }
      Node next = node.getFirstChild();
      for (Node up = node; next == null && up != root; up = up.getParentNode()) {
        next = up.getNextSibling();
      }
      node = next;
    }
    return all;
  }
}
