package org.svgrefit.internal.format.xml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An element that is to be added to a document, in the namespace of its parent. */
public record NewElement(String name, Map<String, String> attributes, List<NewElement> children) {
  /** It as markup, with a prefix before each name and {@code indent} before each tag. */
  public String markup(String prefix, String indent) {
    StringBuilder text = new StringBuilder(indent).append('<').append(prefix).append(name);
    attributes.forEach(
        (key, value) ->
            text.append(' ').append(key).append("=\"").append(Markup.escape(value)).append('"'));
    if (children.isEmpty()) {
      return text.append("/>").toString();
    }
    text.append('>');
    children.forEach(child -> text.append(child.markup(prefix, indent)));
    return text.append(indent).append("</").append(prefix).append(name).append('>').toString();
  }

  /**
   * The same, with these properties in its own style and each descendant's, beneath those that are
   * there.
   */
  public NewElement styled(Map<String, String> properties) {
    if (properties.isEmpty()) {
      return this;
    }
    Map<String, String> more = new LinkedHashMap<>(attributes);
    more.merge("style", style(properties), (own, added) -> added + ";" + own);
    return new NewElement(
        name, more, children.stream().map(child -> child.styled(properties)).toList());
  }

  /** Some properties as the value of a style attribute. */
  public static String style(Map<String, String> properties) {
    return properties.entrySet().stream()
        .map(each -> each.getKey() + ":" + each.getValue())
        .collect(Collectors.joining(";"));
  }
}
