package org.svgrefit.internal.format.svg;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.svgrefit.internal.format.svg.style.Sheet;
import org.svgrefit.report.RefitException;

/**
 * Keeps a document's style rules from changing the look of the elements that take a picture's
 * place.
 */
final class RuleGuard {
  /** The elements that a trace is made of. */
  private static final Set<String> NEW_NAMES =
      Set.of(
          "g",
          "svg",
          "path",
          "rect",
          "circle",
          "ellipse",
          "defs",
          "linearGradient",
          "radialGradient",
          "stop");

  /**
   * The properties that paint shapes and no image, each with the value under which a traced shape
   * is as it was drawn.
   */
  private static final Map<String, String> NEUTRAL =
      Map.ofEntries(
          Map.entry("stroke", "none"),
          Map.entry("fill-opacity", "1"),
          Map.entry("fill-rule", "nonzero"),
          Map.entry("marker", "none"),
          Map.entry("marker-start", "none"),
          Map.entry("marker-mid", "none"),
          Map.entry("marker-end", "none"),
          Map.entry("shape-rendering", "auto"),
          Map.entry("stroke-dasharray", "none"),
          Map.entry("stroke-linecap", "butt"),
          Map.entry("stroke-linejoin", "miter"),
          Map.entry("stroke-miterlimit", "4"),
          Map.entry("vector-effect", "none"),
          Map.entry("overflow", "hidden"));

  /**
   * The properties that each traced element sets for itself where they matter, and those that
   * change no shape's look.
   */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "fill|stroke-(width|opacity|dashoffset)|stop-.*|paint-order|clip-rule|color|font.*|text-.*|(letter|word)-spacing|line-height"
              + "|white-space|.*-baseline|cursor|pointer-events|user-select|box-sizing|(margin|padding|background).*|--.*");

  private RuleGuard() {}

  /**
   * The properties that each new element must set against the rules; or the reason why the image
   * must stay.
   */
  static Map<String, String> resets(Item image, Sheet sheet, String file) throws RefitException {
    if (sheet.external) {
      throw new RefitException(
          file, 0, "an external style sheet may restyle the shapes that would take its place");
    }
    if (sheet.countsSiblingsByName("g")) {
      throw new RefitException(file, 0, "a style sheet tells it from a group among its siblings");
    }
    Map<String, String> resets = new TreeMap<>();
    for (String property : sheet.propertiesWithin(image.element, NEW_NAMES)) {
      boolean harmless = HARMLESS.matcher(property).matches();
      if ((!harmless && !NEUTRAL.containsKey(property))
          || (sheet.isImportant(property) && (!harmless || property.matches("fill|st.*")))) {
        throw new RefitException(
            file,
            0,
            "a style sheet may set " + property + " on the shapes that would take its place");
      }
      Optional.ofNullable(NEUTRAL.get(property)).ifPresent(value -> resets.put(property, value));
    }
    return resets;
  }
}
