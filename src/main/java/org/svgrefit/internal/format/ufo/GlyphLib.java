package org.svgrefit.internal.format.ufo;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.font.Components;
import org.svgrefit.internal.format.xml.Elements;
import org.w3c.dom.Element;

/**
 * Reads what glyphsLib keeps in a glyph's lib: hints, corner components and the nodes' user data.
 */
final class GlyphLib {
  /** The key of the hints, among which are the corner components. */
  static final String HINTS = "com.schriftgestaltung.hints";

  private static final Pattern USER_DATA = Pattern.compile("\\.nodeUserData\\.(\\d{1,9})\\.\\d++$");

  /** The keys by which a hint names a contour and one of its nodes. */
  private static final List<String> REFERENCES = List.of("origin", "target", "other1", "other2");

  private GlyphLib() {}

  /** The numbers of the contours whose nodes are named by number. */
  static Set<Integer> numberedContours(Element glyph) {
    Set<Integer> contours = new HashSet<>();
    for (String key : lib(glyph).keySet()) {
      USER_DATA
          .matcher(key)
          .results()
          .forEach(found -> contours.add(Integer.parseInt(found.group(1))));
    }
    for (Map<String, Element> hint : hints(glyph)) {
      for (String key : REFERENCES) {
        // Four numbers name the crossing of two segments.
        List<Double> place = numbers(hint.get(key));
        IntStream.range(0, place.size() / 2)
            .forEach(i -> contours.add(place.get(2 * i).intValue()));
      }
    }
    return contours;
  }

  /** Notes the corner components of a glyph. */
  static void addCorners(String name, Element glyph, Components components) {
    for (Map<String, Element> hint : hints(glyph)) {
      Element base = hint.get("name");
      if (base != null) {
        components.add(name, base.getTextContent(), numbers(hint.get("scale")));
      }
    }
  }

  private static Map<String, Element> lib(Element glyph) {
    return Elements.children(glyph, "lib").stream()
        .flatMap(lib -> Elements.children(lib, "dict").stream())
        .findFirst()
        .map(GlyphLib::entries)
        .orElse(Map.of());
  }

  private static List<Map<String, Element>> hints(Element glyph) {
    return Stream.ofNullable(lib(glyph).get(HINTS))
        .flatMap(array -> Elements.children(array, "dict").stream())
        .map(GlyphLib::entries)
        .toList();
  }

  private static Map<String, Element> entries(Element dictionary) {
    List<Element> children = Elements.children(dictionary);
    Map<String, Element> entries = new HashMap<>();
    for (int i = 1; i < children.size(); i += 2) {
      entries.put(children.get(i - 1).getTextContent(), children.get(i));
    }
    return entries;
  }

  private static List<Double> numbers(@Nullable Element array) {
    return Stream.ofNullable(array)
        .flatMap(each -> Elements.children(each).stream())
        .map(item -> Glif.number(item.getTextContent(), -1))
        .toList();
  }
}
