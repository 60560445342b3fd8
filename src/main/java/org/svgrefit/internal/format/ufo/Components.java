package org.svgrefit.internal.format.ufo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.format.xml.Elements;
import org.w3c.dom.Element;

/** Finds how large each glyph is drawn as a component of others. */
final class Components {
  private record Use(String base, double scale) {}

  private final Map<String, List<Use>> uses = new HashMap<>();

  /** Notes the components of a glyph. A number that cannot be read counts as the default. */
  void add(String name, Element glyph) {
    for (Element outline : Elements.children(glyph, "outline")) {
      for (Element component : Elements.children(outline, "component")) {
        Affine map =
            new Affine(
                number(component, "xScale", 1),
                number(component, "xyScale", 0),
                number(component, "yxScale", 0),
                number(component, "yScale", 1),
                0,
                0);
        uses.computeIfAbsent(name, unused -> new ArrayList<>())
            .add(new Use(component.getAttribute("base"), map.stretch()));
      }
    }
  }

  private static double number(Element component, String attribute, double usual) {
    try {
      double value = Double.parseDouble(component.getAttribute(attribute));
      return Double.isFinite(value) ? value : usual;
    } catch (NumberFormatException e) {
      return usual;
    }
  }

  /**
   * The largest scale of each glyph that is ever enlarged, through any depth of components. A cycle
   * draws nothing, and is not followed.
   */
  Map<String, Double> largest() {
    Map<String, Integer> users = new HashMap<>();
    uses.values().forEach(list -> list.forEach(use -> users.merge(use.base, 1, Integer::sum)));
    Deque<String> ready =
        new ArrayDeque<>(uses.keySet().stream().filter(name -> !users.containsKey(name)).toList());
    Map<String, Double> largest = new HashMap<>();
    for (String name = ready.poll(); name != null; name = ready.poll()) {
      for (Use use : uses.getOrDefault(name, List.of())) {
        double scale = use.scale * largest.getOrDefault(name, 1.0);
        if (scale > 1 + 1e-9) {
          largest.merge(use.base, scale, Math::max);
        }
        if (users.merge(use.base, -1, Integer::sum) == 0) {
          ready.add(use.base);
        }
      }
    }
    return largest;
  }
}
