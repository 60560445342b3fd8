package org.svgrefit.internal.format.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * A document's text together with its DOM. Changes are spliced into the text; the DOM stays as
 * read.
 */
public final class Markup implements Editor {
  private static final Pattern ENTITY = Pattern.compile("&(?!#|(?:amp|lt|gt|quot|apos);)");
  private static final Pattern ESCAPED_SPACE =
      Pattern.compile("&#(?:0*+(?:9|10|13|32)|x0*+(?:9|[aAdD]|20));");

  private record Replacement(int start, int end, String text) {}

  private final String text;
  private final Document document;
  private final IdentityHashMap<Element, Tag> tags = new IdentityHashMap<>();
  private final List<Replacement> splices = new ArrayList<>();

  private Markup(String text, DomBuilder built) {
    this.text = text;
    document = built.document;
    List<Tag> found = TagScanner.scan(text);
    for (int i = 0; i < found.size(); i++) {
      tags.put(built.written.get(i), found.get(i));
    }
  }

  /** Reads a document, or says in which line it is not one. */
  public static Markup parse(String text, String file) throws RefitException {
    return new Markup(text, Parser.parse(text, file, false));
  }

  /** A document's DOM for others to use, with its comments and white space. */
  public static Document verbatim(String text, String file) throws RefitException {
    return Parser.parse(text, file, true).document;
  }

  /** The DOM, without comments or white space between elements. */
  public Document document() {
    return document;
  }

  /** The text with all changes made. */
  public String edited() {
    splices.sort(Comparator.comparingInt(Replacement::start).thenComparingInt(Replacement::end));
    StringBuilder edited = new StringBuilder();
    int at = 0;
    for (Replacement splice : splices) {
      edited.append(text, at, splice.start).append(splice.text);
      at = splice.end;
    }
    return edited.append(text, at, text.length()).toString();
  }

  /** Whether an element stands in the text, and does not come from an entity. */
  public boolean isWritten(Element element) {
    return tags.containsKey(element);
  }

  private Tag tag(Element element) {
    return Objects.requireNonNull(tags.get(element), "an element from an entity cannot be changed");
  }

  @Override
  public int line(Element element) {
    return isWritten(element) ? tag(element).line : 0;
  }

  @Override
  public Optional<String> written(Element element, String attribute) {
    Tag.Slot slot = isWritten(element) ? tag(element).slot(text, attribute) : null;
    if (slot == null) {
      return isWritten(element) && !element.hasAttribute(attribute)
          ? Optional.of("")
          : Optional.empty();
    }
    String value = element.getAttribute(attribute);
    if (value.length() == slot.end() - slot.start() && text.startsWith(value, slot.start())) {
      return Optional.of(value);
    }
    String raw = text.substring(slot.start(), slot.end());
    if (raw.indexOf('&') < 0) {
      return Optional.of(raw);
    }
    if (ENTITY.matcher(raw).find()) {
      return Optional.empty();
    }
    return Optional.of(ESCAPED_SPACE.matcher(raw).replaceAll("").indexOf('&') < 0 ? raw : value);
  }

  @Override
  public void set(Element element, String attribute, String value) {
    setWritten(element, attribute, escape(value));
  }

  @Override
  public void setWritten(Element element, String attribute, String value) {
    Tag tag = tag(element);
    Tag.Slot slot = tag.slot(text, attribute);
    splices.add(
        slot == null
            ? new Replacement(
                tag.attributesEnd, tag.attributesEnd, " " + attribute + "=\"" + value + "\"")
            : new Replacement(slot.start(), slot.end(), value));
  }

  @Override
  public void becomePath(Element element, List<String> attributes, String data) {
    Tag tag = tag(element);
    rename(element, "path");
    boolean placed = false;
    for (String attribute : attributes) {
      Tag.Slot slot = tag.slot(text, attribute);
      if (slot != null && placed) {
        splices.add(new Replacement(blankStart(slot.name()), slot.end() + 1, ""));
      } else if (slot != null) {
        splices.add(new Replacement(slot.name(), slot.name() + attribute.length(), "d"));
        splices.add(new Replacement(slot.start(), slot.end(), data));
        placed = true;
      }
    }
    if (!placed) {
      setWritten(element, "d", data);
    }
  }

  private void rename(Element element, String name) {
    Tag tag = tag(element);
    int local = Elements.name(element).length();
    splices.add(new Replacement(tag.nameEnd - local, tag.nameEnd, name));
    if (tag.endTag >= 0) {
      int nameEnd = tag.endTag + 1 + tag.nameEnd - tag.start;
      splices.add(new Replacement(nameEnd - local, nameEnd, name));
    }
  }

  private static String prefix(Element element) {
    return element.getTagName().substring(0, element.getTagName().indexOf(':') + 1);
  }

  @Override
  public void becomeGroup(Element element, List<String> attributes, List<NewElement> children) {
    Tag tag = tag(element);
    rename(element, "g");
    for (String attribute : attributes) {
      Tag.Slot slot = tag.slot(text, attribute);
      if (slot != null) {
        splices.add(new Replacement(blankStart(slot.name()), slot.end() + 1, ""));
      }
    }
    String indent = indent(element);
    String content =
        children.stream()
                .map(child -> child.markup(prefix(element), indent))
                .collect(Collectors.joining())
            + indent;
    splices.add(
        tag.endTag >= 0
            ? new Replacement(tag.endTag, tag.endTag, content)
            : new Replacement(
                tag.end - "/>".length(), tag.end, ">" + content + "</" + prefix(element) + "g>"));
  }

  @Override
  public void remove(Element element) {
    splices.add(new Replacement(blankStart(tag(element).start), tag(element).end, ""));
  }

  @Override
  public void addPathBefore(Element element, Map<String, String> attributes) {
    int at = blankStart(tag(element).start);
    splices.add(
        new Replacement(
            at,
            at,
            new NewElement("path", attributes, List.of())
                .markup(prefix(element), indent(element))));
  }

  /** The white space before an element, with its line end. */
  public String indent(Element element) {
    String blank = text.substring(blankStart(tag(element).start), tag(element).start);
    int lineEnd = Math.max(blank.lastIndexOf('\n'), blank.lastIndexOf('\r'));
    return blank.substring(Math.max(0, lineEnd - (blank.startsWith("\r\n", lineEnd - 1) ? 1 : 0)));
  }

  /** An element as it is written. */
  public String source(Element element) {
    return text.substring(tag(element).start, tag(element).end);
  }

  /** Puts markup in place of an element. */
  public void replace(Element element, String markup) {
    splices.add(new Replacement(tag(element).start, tag(element).end, markup));
  }

  private int blankStart(int offset) {
    int start = offset;
    while (start > 0 && text.charAt(start - 1) <= ' ') {
      start--;
    }
    return start;
  }

  /** Text as an attribute's value, safe within either quotes and in any encoding. */
  public static String escape(String value) {
    StringBuilder escaped = new StringBuilder();
    value
        .codePoints()
        .forEach(
            c -> {
              if (c < ' ' || c > '~' || "&<>\"'".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else {
                escaped.append((char) c);
              }
            });
    return escaped.toString();
  }
}
