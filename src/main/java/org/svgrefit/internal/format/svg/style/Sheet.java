package org.svgrefit.internal.format.svg.style;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.xml.Elements;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A cautious scan of style sheets: where a rule <em>may</em> reach an element, it is taken to. Only
 * the names, classes and ids in a selector are looked at. Batik's own engine throws on modern
 * colours, then loses later rules, and fetches imports.
 */
public final class Sheet {
  private static final Pattern NAME = Pattern.compile("([.#:]?)([\\w\\-\\P{ASCII}]++)");
  private static final Pattern BY_GEOMETRY =
      Pattern.compile("\\[\\s*+(?:\\w*+\\|)?(points\\b|d\\s*+])|-of-type");
  private static final Pattern BY_DATA = Pattern.compile("\\[\\s*+d\\s*+[~|^$*]?=");
  private static final Pattern BY_PLACE = Pattern.compile("[+~]|-child|-of-type|:has|:empty|\\[");

  private static final Pattern BY_SIBLINGS = Pattern.compile("[+~](?!=)|-of-type|:has");

  /** The names, .classes and #ids that a selector asks of an element, and of its ancestors. */
  private record Reach(List<String> needs, List<String> above) {}

  private record Rule(Reach reach, String value, int order) {}

  /** By property, then by the rarest thing that is asked for, or by nothing. */
  private final Map<String, Map<String, List<Rule>>> rules = new HashMap<>();

  /** The values that keyframes give each property. */
  private final Map<String, List<String>> animated = new HashMap<>();

  /** The classes that an animation may give an element. */
  private final Map<Element, String> laterClasses = new HashMap<>();

  private final Set<String> names = new HashSet<>();
  private final Renaming renaming = new Renaming();
  private final Map<List<Object>, Boolean> alikeAsPath = new HashMap<>();
  private final Set<String> important = new HashSet<>();
  private int count;

  /** Whether a selector looks at the names of siblings. */
  private boolean bySiblings;

  /** Whether rules may come from a file that we do not open. */
  public boolean external;

  /** Whether a selector looks at geometry attributes or counts elements by type. */
  private boolean byGeometry;

  /** Whether a selector looks at the text of {@code d}. */
  public boolean byData;

  /** Whether a selector looks at siblings or attributes, which joining lines changes. */
  public boolean byPlace;

  public void add(String css) {
    Deque<String> preludes = new ArrayDeque<>();
    Deque<String> around = new ArrayDeque<>();
    Deque<StringBuilder> bodies = new ArrayDeque<>(List.of(new StringBuilder()));
    StringBuilder piece = new StringBuilder();
    Deque<Boolean> inKeyframes = new ArrayDeque<>(List.of(false));
    for (String token : Declarations.tokens(css)) {
      if (token.equals("{")) {
        String prelude = piece.toString().strip();
        inKeyframes.push(
            inKeyframes.element()
                || prelude.toLowerCase(Locale.ROOT).matches("(?s)@[-\\w]*?keyframes.*"));
        preludes.push(prelude.startsWith("@") ? "*" : prelude);
        if (!prelude.startsWith("@") && !inKeyframes.element()) {
          scanSelector(prelude);
          bodies.push(renaming.open(prelude, around));
        } else {
          bodies.push(bodies.element().append(prelude).append('{'));
        }
        around.push(prelude);
      } else if (token.equals("}") || token.equals(";")) {
        declare(preludes.peek(), piece.toString(), inKeyframes.element());
        bodies.element().append(piece.toString().isBlank() ? "" : piece.toString().strip() + ";");
        if (token.equals("}") && preludes.poll() != null) {
          inKeyframes.pop();
          bodies.pop();
          around.pop();
        }
      } else {
        piece.append(token);
        continue;
      }
      piece.setLength(0);
    }
    declare(preludes.peek(), piece.toString(), inKeyframes.element());
    bodies.element().append(piece);
  }

  private void scanSelector(String selector) {
    NAME.matcher(selector)
        .results()
        .forEach(
            name ->
                names.add(
                    name.group(1).isEmpty()
                        ? name.group().toLowerCase(Locale.ROOT)
                        : name.group()));
    byGeometry |= BY_GEOMETRY.matcher(selector).find() || selector.contains("\\");
    byData |= BY_DATA.matcher(selector).find();
    bySiblings |= BY_SIBLINGS.matcher(selector).find();
    byPlace |= BY_PLACE.matcher(selector).find();
  }

  private void declare(@Nullable String selectors, String declaration, boolean keyframe) {
    external |= declaration.toLowerCase(Locale.ROOT).contains("@import");
    Map.Entry<String, String> parsed = Declarations.one(declaration);
    if (parsed != null && keyframe) {
      animated.computeIfAbsent(parsed.getKey(), unused -> new ArrayList<>()).add(parsed.getValue());
    } else if (parsed != null && selectors != null) {
      if (declaration.contains("!")) {
        important.add(parsed.getKey());
      }
      Map<String, List<Rule>> ofProperty =
          rules.computeIfAbsent(parsed.getKey(), unused -> new HashMap<>());
      for (Reach reach : reaches(selectors)) {
        ofProperty
            .computeIfAbsent(
                reach.needs.isEmpty() ? "" : reach.needs.get(reach.needs.size() - 1),
                unused -> new ArrayList<>())
            .add(new Rule(reach, parsed.getValue(), count++));
      }
    }
  }

  private static List<Reach> reaches(String selectors) {
    List<Reach> reaches = new ArrayList<>();
    boolean simple = selectors.chars().noneMatch(c -> "\\\"'|&".indexOf(c) >= 0);
    for (String selector :
        simple ? withoutBrackets(selectors).split(",", -1) : new String[] {"*"}) {
      String[] parts = selector.strip().split("[\\s>+~]++", -1);
      List<String> above =
          selector.contains("+") || selector.contains("~")
              ? List.of()
              : Arrays.stream(parts, 0, parts.length - 1)
                  .flatMap(part -> names(part).stream())
                  .filter(name -> !name.equals("html") && !name.equals("body"))
                  .toList();
      reaches.add(new Reach(names(parts[parts.length - 1]), above));
    }
    return reaches;
  }

  private static String withoutBrackets(String selectors) {
    StringBuilder plain = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < selectors.length(); i++) {
      char c = selectors.charAt(i);
      depth += c == '(' || c == '[' ? 1 : 0;
      plain.append(depth <= 0 ? c : '*');
      depth -= c == ')' || c == ']' ? 1 : 0;
    }
    return plain.toString();
  }

  /** Takes it that an element may also have these classes. */
  public void addClasses(Element element, String classes) {
    laterClasses.merge(element, " " + classes, String::concat);
  }

  private void addNames(Element element, Set<String> names) {
    names.add(Elements.name(element));
    names.add("#" + element.getAttribute("id"));
    for (String name :
        (element.getAttribute("class") + laterClasses.getOrDefault(element, ""))
            .split("\\s+", -1)) {
      names.add("." + name);
    }
  }

  private boolean liesWithin(Element element, List<String> above) {
    Set<String> names = new HashSet<>();
    for (Element each = element;
        !above.isEmpty() && each.getParentNode() instanceof Element parent;
        each = parent) {
      addNames(parent, names);
    }
    return names.containsAll(above);
  }

  private static List<String> names(String compound) {
    return NAME.matcher(compound)
        .results()
        .map(MatchResult::group)
        .filter(name -> !name.startsWith(":"))
        .toList();
  }

  /** Whether a line, a polyline or a polygon keeps its style if it becomes a path. */
  public boolean stylesAsPath(Element element) {
    Set<String> own = new HashSet<>();
    addNames(element, own);
    own.retainAll(names);
    own.addAll(List.of(Renaming.ANY_SHAPE, Elements.name(element)));
    Predicate<Reach> reaches =
        reach -> own.containsAll(reach.needs) && liesWithin(element, reach.above);
    return !byGeometry
        && alikeAsPath.computeIfAbsent(
            Arrays.asList(own, element.getParentNode()),
            unused ->
                renaming.isHarmless(
                    Elements.name(element),
                    selector -> reaches(selector).stream().anyMatch(reaches)));
  }

  /** Whether any selector holds this element name, .class or #id. */
  public boolean mentions(String name) {
    return names.contains(name);
  }

  /** The values that any keyframes give a property. */
  public List<String> keyframes(String property) {
    return animated.getOrDefault(property, List.of());
  }

  /** The values that rules may give a property of an element, in the order of the sheets. */
  public List<String> values(Element element, String property) {
    Map<String, List<Rule>> ofProperty = rules.get(property);
    if (ofProperty == null) {
      return List.of();
    }
    Set<String> own = new HashSet<>(List.of(""));
    addNames(element, own);
    return own.stream()
        .flatMap(key -> ofProperty.getOrDefault(key, List.of()).stream())
        .filter(rule -> own.containsAll(rule.reach.needs) && liesWithin(element, rule.reach.above))
        .sorted(Comparator.comparingInt(Rule::order))
        .map(Rule::value)
        .toList();
  }

  /**
   * The properties that rules may give new elements with these names and no class or id, where
   * {@code group} becomes a {@code g} that holds them. Rules that the group gains count too.
   */
  public Set<String> propertiesWithin(Element group, Set<String> newNames) {
    Set<String> own = new HashSet<>(Set.of("g"));
    addNames(group, own);
    Set<String> ancestors = new HashSet<>(newNames);
    for (Node each = group; each instanceof Element element; each = each.getParentNode()) {
      addNames(element, ancestors);
    }
    Predicate<Reach> reaches =
        reach ->
            (newNames.containsAll(reach.needs)
                    || (reach.needs.contains("g") && own.containsAll(reach.needs)))
                && ancestors.containsAll(reach.above);
    return rules.entrySet().stream()
        .filter(
            property ->
                property.getValue().values().stream()
                    .flatMap(List::stream)
                    .map(Rule::reach)
                    .anyMatch(reaches))
        .map(Map.Entry::getKey)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether any rule marks a property as important, so that it outranks an element's own style. */
  public boolean isImportant(String property) {
    return important.contains(property);
  }

  /** Whether a selector may match other elements once one of their siblings has this name. */
  public boolean countsSiblingsByName(String name) {
    return bySiblings && (byGeometry || mentions(name));
  }

  /** Whether any rule sets a property. */
  public boolean sets(String property) {
    return rules.containsKey(property);
  }
}
