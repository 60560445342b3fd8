package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.svg.style.Sheet;
import org.svgrefit.internal.format.xml.Elements;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;

/** A document's elements, its style sheets, and who refers to whom. */
final class Index {
  private static final Pattern URL = Pattern.compile("url\\(\\s*+[\"']?#([^)\"'\\s]++)");

  /** The elements in document order; the first is the root. */
  final List<Item> items = new ArrayList<>();

  final Sheet sheet = new Sheet();

  /** Whether the document defines any marker. */
  boolean hasMarkers;

  /** Whether any clip path or mask is named through a CSS variable. */
  boolean hasHiddenClips;

  private final Map<String, Item> byId = new HashMap<>();

  /** For each id, the names of the elements whose {@code href} refers to it. */
  private final Map<String, Set<String>> referrers = new HashMap<>();

  Index(Element root) {
    IdentityHashMap<Node, Item> byElement = new IdentityHashMap<>();
    Map<String, Map<String, String>> styles = new HashMap<>();
    for (Element element : Elements.within(root)) {
      Item parent = byElement.get(element.getParentNode());
      Item item = new Item(element, items.size(), parent, sheet, styles);
      byElement.put(element, item);
      items.add(item);
      if (parent != null) {
        parent.children.add(item);
      }
      byId.putIfAbsent(item.id(), item);
    }
    byId.remove("");
    items.forEach(this::note);
    for (Node node = root.getPreviousSibling(); node != null; node = node.getPreviousSibling()) {
      sheet.external |=
          node instanceof ProcessingInstruction instruction
              && instruction.getTarget().equals("xml-stylesheet");
    }
  }

  private void note(Item item) {
    String target = item.target();
    if (!target.isEmpty()) {
      referrers.computeIfAbsent(target, unused -> new HashSet<>()).add(item.name);
    }
    for (String property : List.of("offset-path", "offset")) {
      named(item, property)
          .forEach(
              path -> referrers.computeIfAbsent(path.id(), unused -> new HashSet<>()).add("mpath"));
    }
    for (String property : Step.REFERRING) {
      hasHiddenClips |= item.values(property).stream().anyMatch(value -> value.contains("var("));
    }
    Item animated = target.isEmpty() ? item.parent : byId.get(target);
    switch (Elements.name(item.element)) {
      case "style" -> sheet.add(Objects.requireNonNullElse(item.element.getTextContent(), ""));
      case "link" -> sheet.external |= item.attribute("rel").contains("stylesheet");
      case "marker" -> hasMarkers = true;
      case "animate", "set", "animateTransform", "animateMotion" -> {
        if (animated != null) {
          animated.animate(
              item.name.length() > "animate".length()
                  ? "transform"
                  : item.attribute("attributeName").strip());
        }
      }
      default -> {}
    }
  }

  Item root() {
    return items.get(0);
  }

  @Nullable Item byId(String id) {
    return byId.get(id);
  }

  /** The names of the elements that refer to this one by {@code href}. */
  Set<String> referrers(Item item) {
    return referrers.getOrDefault(item.id(), Set.of());
  }

  /** The elements that a property of an element may name with {@code url(#id)}. */
  List<Item> named(Item item, String property) {
    List<Item> named = new ArrayList<>(0);
    for (String value : item.values(property)) {
      URL.matcher(value)
          .results()
          .map(url -> byId.get(Item.fragment(url.group(1))))
          .filter(Objects::nonNull)
          .forEach(named::add);
    }
    return named;
  }
}
