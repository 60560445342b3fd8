package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.font.CodePoints;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.style.Declarations;
import org.svgrefit.internal.format.svg.style.Sheet;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.selection.Selection;
import org.svgrefit.options.Selector;
import org.w3c.dom.Element;

/** One element, with what the walk needs of it read once, however often it is drawn. */
final class Item {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final String XLINK = "http://www.w3.org/1999/xlink";

  final Element element;

  /** Its place in the document, from 0. */
  final int number;

  /** Its name; empty for an element of another namespace. */
  final String name;

  final @Nullable Item parent;
  final List<Item> children = new ArrayList<>(0);

  /**
   * The attributes that are animated, with the values that they take; for motion and transforms,
   * {@code transform}.
   */
  private Map<String, List<String>> animated = Map.of();

  private final Map<String, String> style;
  private final Sheet sheet;
  private final boolean stored;

  Item(
      Element element,
      int number,
      @Nullable Item parent,
      Sheet sheet,
      Map<String, Map<String, String>> styles) {
    this.element = element;
    this.number = number;
    this.parent = parent;
    this.sheet = sheet;
    String namespace = element.getNamespaceURI();
    name =
        namespace == null || namespace.isEmpty() || namespace.equals(SVG)
            ? Elements.name(element)
            : "";
    stored =
        name.equals("defs")
            || name.equals("symbol")
            || (parent != null && parent.stored && !name.equals("font"));
    style = styles.computeIfAbsent(element.getAttribute("style"), Declarations::of);
  }

  String attribute(String attribute) {
    return element.getAttribute(attribute);
  }

  /** The id that its {@code href} may name in this document, or nothing. */
  String target() {
    return References.id(href());
  }

  /** Its {@code href}, with or without XLink's prefix. */
  String href() {
    String href =
        element.hasAttribute("href") ? attribute("href") : element.getAttributeNS(XLINK, "href");
    return href == null || href.isEmpty() ? attribute("xlink:href") : href;
  }

  /** That id, and those that an animation sets. */
  List<String> targets() {
    return Stream.concat(
            Stream.of(target()),
            animated.getOrDefault("href", List.of()).stream().map(References::id))
        .filter(id -> !id.isEmpty())
        .distinct()
        .toList();
  }

  /** Its {@code id}, or else its {@code xml:id}, or nothing. */
  String id() {
    return element.hasAttribute("id")
        ? attribute("id")
        : Objects.requireNonNullElse(element.getAttributeNS(XMLConstants.XML_NS_URI, "id"), "");
  }

  String geometryAttribute() {
    return hasPoints() ? "points" : "d";
  }

  boolean hasPoints() {
    return name.equals("polyline") || name.equals("polygon");
  }

  /**
   * The values that CSS may give a property: those of rules, then that of its own {@code style}.
   */
  List<String> styled(String property) {
    List<String> ruled = sheet.values(element, property);
    String own = style.get(property);
    return own == null ? ruled : Stream.concat(ruled.stream(), Stream.of(own)).toList();
  }

  /** All the values that may hold for a property, the likeliest last. */
  List<String> values(String property) {
    List<String> styled = styled(property);
    List<String> still =
        style.containsKey(property) || !element.hasAttribute(property)
            ? styled
            : Stream.concat(Stream.of(attribute(property).strip()), styled.stream()).toList();
    return animated.isEmpty() && keyframes(property).isEmpty()
        ? still
        : Stream.of(animated.getOrDefault(property, List.of()), keyframes(property), still)
            .flatMap(List::stream)
            .toList();
  }

  private List<String> keyframes(String property) {
    List<String> values = sheet.keyframes(property);
    return values.isEmpty() || (styled("animation").isEmpty() && styled("animation-name").isEmpty())
        ? List.of()
        : values;
  }

  /** Whether a property is certain to be set here, and not only by a rule that may reach it. */
  boolean declares(String property) {
    return style.containsKey(property) || element.hasAttribute(property);
  }

  /** Whether CSS may give a property a value other than {@code none}, by a rule or an animation. */
  boolean mayBeStyled(String property) {
    for (String value : styled(property)) {
      if (!value.equalsIgnoreCase("none")) {
        return true;
      }
    }
    return !keyframes(property).isEmpty();
  }

  /** The likeliest value of an inherited property, or {@code initial} where nothing sets it. */
  String inherited(String property, String initial) {
    for (Item item = this; item != null; item = item.parent) {
      List<String> values = item.values(property);
      if (!values.isEmpty() && !values.get(values.size() - 1).equals("inherit")) {
        return values.get(values.size() - 1);
      }
    }
    return initial;
  }

  /** Whether it lies in {@code defs} or a {@code symbol}, and so is drawn only by reference. */
  boolean isStored() {
    return stored;
  }

  boolean isGlyph() {
    return name.equals("glyph") || name.equals("missing-glyph");
  }

  /** Its id, or for a glyph its name or else its code points. */
  String label() {
    return !isGlyph()
        ? attribute("id")
        : Stream.of(
                attribute("glyph-name"),
                attribute("id"),
                CodePoints.of(attribute("unicode").codePoints()))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(name);
  }

  private boolean isNamedBy(Selector selector) {
    return Selection.picksGlyph(selector.toString(), label())
        || (label().startsWith("U+")
            && Selection.picksGlyph(selector.toString(), attribute("unicode")));
  }

  /**
   * Reads a text as its geometry attribute: path data, or the points of a polyline or a polygon.
   */
  PathData readGeometry(String text) {
    return hasPoints() ? PathData.ofPoints(text, name.equals("polygon")) : PathData.ofPath(text);
  }

  /** Whether one of these selectors picks it or an ancestor. */
  boolean isPicked(List<Selector> selectors) {
    for (Item item = this; item != null && !selectors.isEmpty(); item = item.parent) {
      for (Selector selector : selectors) {
        if (Selection.picksElement(
                selector.toString(), item.name, item.attribute("id"), item.attribute("class"))
            || (item.isGlyph() && item.isNamedBy(selector))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Notes that an animation gives an attribute these values. */
  void animate(String attribute, List<String> values) {
    animated = new HashMap<>(animated);
    animated.merge(
        attribute, values, (old, more) -> Stream.concat(old.stream(), more.stream()).toList());
  }

  boolean isAnimated(String attribute) {
    return animated.containsKey(attribute);
  }
}
