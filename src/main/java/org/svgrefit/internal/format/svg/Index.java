package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.svg.style.Sheet;
import org.svgrefit.internal.format.xml.Elements;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;

/** A document's elements, its style sheets, and who refers to whom. */
final class Index {
  private static final Pattern READS_POINTS =
      Pattern.compile("[pP]oints|(?i:poly(line|gon))|\\bpath\\b|(tag|node|local)Name");
  private static final Pattern READS_PATH =
      Pattern.compile(
          "getAttribute(NS)?\\([^)]*[\"'`]d[\"'`]|attr\\(\\s*[\"'`]d[\"'`]\\s*\\)|[pP]athSeg|getPathData");

  /** The elements in document order; the first is the root. */
  final List<Item> items = new ArrayList<>();

  final Sheet sheet = new Sheet();

  /** Whether the document defines any marker. */
  boolean hasMarkers;

  /** Whether any clip path or mask is named through a CSS variable. */
  boolean hasHiddenClips;

  /**
   * Whether a script or an event handler may tell a polyline from a path, and whether one reads
   * path data.
   */
  boolean scriptReadsPoints;

  boolean scriptReadsPaths;

  private final Map<String, Item> byId = new HashMap<>();

  /** For each id, the names of the elements whose {@code href} refers to it. */
  private final Map<String, Set<String>> referrers = new HashMap<>();

  /** For each element that moves along paths, the {@code mpath} elements that name them. */
  private final Map<Item, List<Item>> motions = new HashMap<>();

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
    items.forEach(this::noteSource);
    items.forEach(this::noteReferences);
    for (Node node = root.getPreviousSibling(); node != null; node = node.getPreviousSibling()) {
      sheet.external |=
          node instanceof ProcessingInstruction instruction
              && instruction.getTarget().equals("xml-stylesheet");
    }
  }

  /**
   * Notes scripts, and the style sheets and animations that say what values the others may have.
   */
  private void noteSource(Item item) {
    switch (Elements.name(item.element)) {
      case "style" -> sheet.add(Objects.requireNonNullElse(item.element.getTextContent(), ""));
      case "link" -> sheet.external |= item.attribute("rel").contains("stylesheet");
      case "script" -> {
        scriptReadsPoints |=
            !(item.attribute("href") + item.attribute("xlink:href") + item.attribute("src"))
                .isEmpty();
        noteScript(Objects.requireNonNullElse(item.element.getTextContent(), ""));
      }
      case "marker" -> hasMarkers = true;
      case "animate", "set", "animateTransform", "animateMotion" -> noteAnimation(item);
      default -> {}
    }
    Elements.attributes(item.element)
        .forEach(
            (name, value) -> {
              if (name.startsWith("on")) {
                noteScript(value);
              }
            });
  }

  private void noteScript(String code) {
    scriptReadsPoints |= READS_POINTS.matcher(code).find();
    scriptReadsPaths |= READS_PATH.matcher(code).find();
  }

  private void noteAnimation(Item animation) {
    Item animated = animation.target().isEmpty() ? animation.parent : byId.get(animation.target());
    if (animated == null) {
      return;
    }
    String attribute =
        animation.name.length() > "animate".length()
            ? "transform"
            : animation.attribute("attributeName").strip();
    List<String> values =
        Stream.of("from", "to", "by", "values")
            .flatMap(name -> Arrays.stream(animation.attribute(name).split(";")))
            .map(String::strip)
            .filter(value -> !value.isEmpty())
            .toList();
    animated.animate(attribute.substring(attribute.indexOf(':') + 1), values);
    if (attribute.equals("class")) {
      sheet.addClasses(animated.element, String.join(" ", values));
    }
    for (Item child : animation.children) {
      if (child.name.equals("mpath")) {
        motions.computeIfAbsent(animated, unused -> new ArrayList<>()).add(child);
      }
    }
  }

  private void noteReferences(Item item) {
    item.targets()
        .forEach(id -> referrers.computeIfAbsent(id, unused -> new HashSet<>()).add(item.name));
    motionPaths(item)
        .forEach(
            path -> referrers.computeIfAbsent(path.id(), unused -> new HashSet<>()).add("mpath"));
    for (String property : Step.REFERRING) {
      hasHiddenClips |=
          item.values(property).stream()
              .anyMatch(value -> value.toLowerCase(Locale.ROOT).contains("var("));
    }
  }

  /** The elements that its {@code href} may name. */
  List<Item> targets(Item item) {
    return item.targets().stream().map(byId::get).filter(Objects::nonNull).toList();
  }

  /** The paths that an element moves along. */
  List<Item> motionPaths(Item item) {
    List<Item> paths = new ArrayList<>(named(item, "offset-path"));
    paths.addAll(named(item, "offset"));
    motions.getOrDefault(item, List.of()).forEach(link -> paths.addAll(targets(link)));
    return paths;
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
      References.in(value).stream().map(byId::get).filter(Objects::nonNull).forEach(named::add);
    }
    return named;
  }
}
