package org.svgrefit.internal.format.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.w3c.dom.Element;

/** Changes elements: in a file's text, or in a live DOM. */
public interface Editor {
  /** The line of an element's start tag, or 0 where it has none. */
  int line(Element element);

  /**
   * An attribute's value with its white space as it was written; empty if it comes from an entity.
   */
  Optional<String> written(Element element, String attribute);

  /** Sets an attribute, in its place if it is there. Each may be set once. */
  void set(Element element, String attribute, String value);

  /** Sets an attribute to text like that of {@link #written}, whose white space is kept. */
  void setWritten(Element element, String attribute, String value);

  /**
   * Makes a {@code path} of an element, with {@code data} in place of these attributes. It is the
   * last change to it.
   */
  void becomePath(Element element, List<String> attributes, String data);

  /**
   * Makes a {@code g} of an element, without these attributes and with more children after its own.
   * It is the last change to it.
   */
  void becomeGroup(Element element, List<String> attributes, List<NewElement> children);

  /** Removes an element. */
  void remove(Element element);

  /** Adds a {@code path} with these attributes, just before an element. */
  void addPathBefore(Element element, Map<String, String> attributes);
}
