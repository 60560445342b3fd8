package org.svgrefit.internal.format.xml;

import java.util.Arrays;
import java.util.List;
import org.apache.batik.dom.AbstractDocument;
import org.apache.batik.dom.GenericElementNS;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/**
 * An element whose attributes have no namespace, and are only read, by name or through {@link
 * Elements#attributes}. It keeps them as text, in a fifth of the memory that their nodes would
 * take.
 */
final class PlainElement extends GenericElementNS {
  private static final long serialVersionUID = 1;

  /** Up to this many attributes are searched one by one. */
  private static final int FEW = 16;

  private final String[] names;
  private final String[] values;

  /**
   * It shares what it can with the element {@code before} it, as a line begins where the last one
   * ended.
   */
  PlainElement(
      @Nullable String namespace,
      String name,
      AbstractDocument owner,
      Attributes attributes,
      @Nullable PlainElement before) {
    super(namespace, name, owner);
    String[] own = new String[attributes.getLength()];
    Arrays.setAll(own, attributes::getQName);
    names = before != null && Arrays.equals(own, before.names) ? before.names : own;
    List<String> known =
        before != null && names == before.names ? Arrays.asList(before.values) : List.of();
    values = new String[own.length];
    for (int i = 0; i < values.length; i++) {
      int same = known.indexOf(attributes.getValue(i));
      values[i] = same < 0 ? attributes.getValue(i) : known.get(same);
    }
  }

  /** Whether the attributes are few, and none has a prefix or declares a namespace. */
  static boolean suits(Attributes attributes) {
    for (int i = 0; i < attributes.getLength(); i++) {
      if (attributes.getQName(i).indexOf(':') >= 0 || attributes.getQName(i).equals("xmlns")) {
        return false;
      }
    }
    return attributes.getLength() <= FEW;
  }

  private int find(String name) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(name)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public boolean hasAttribute(String name) {
    return find(name) >= 0;
  }

  @Override
  public String getAttribute(String name) {
    int found = find(name);
    return found < 0 ? "" : values[found];
  }

  List<String> attributeNames() {
    return List.of(names);
  }
}
