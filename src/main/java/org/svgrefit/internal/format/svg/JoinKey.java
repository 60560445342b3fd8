package org.svgrefit.internal.format.svg;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.svg.style.Declarations;
import org.svgrefit.internal.format.xml.Elements;

/**
 * What pieces must have in common to be joined.
 *
 * @param parent their parent
 * @param attributes their attributes, but for those that may differ
 */
record JoinKey(@Nullable Item parent, Map<String, String> attributes) {
  /** What is added to a {@code style} whose fill is turned off. */
  static final String NO_FILL = ";fill:none";

  static final String IMPORTANT = "!important";

  /** The attributes that pieces of one style may differ in. */
  private static final Set<String> OWN =
      Set.of("x1", "y1", "x2", "y2", "d", "points", "id", "fill", "sodipodi:nodetypes");

  static JoinKey of(Item item) {
    Map<String, String> attributes = Elements.attributes(item.element);
    attributes.keySet().removeAll(OWN);
    attributes.replaceAll(
        (name, value) -> value.replace(NO_FILL + IMPORTANT, "").replace(NO_FILL, ""));
    attributes.values().removeIf(String::isEmpty);
    return new JoinKey(item.parent, attributes);
  }

  /** How it differs from another, in words; empty if it does not. */
  String difference(JoinKey other) {
    return !Objects.equals(parent, other.parent)
        ? "they are in different groups"
        : firstDifference(attributes, other.attributes)
            .map(
                name ->
                    name.equals("style")
                        ? firstDifference(
                                Declarations.of(attributes.getOrDefault(name, "")),
                                Declarations.of(other.attributes.getOrDefault(name, "")))
                            .orElse(name)
                        : name)
            .map(name -> "their " + name + " differs")
            .orElse("");
  }

  private static Optional<String> firstDifference(
      Map<String, String> one, Map<String, String> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream())
        .filter(name -> !Objects.equals(one.get(name), other.get(name)))
        .min(Comparator.naturalOrder());
  }
}
