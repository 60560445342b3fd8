package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;

/** What passing through one element does to the walk, wherever the walk comes from. */
final class Step {
  private static final List<String> CSS_TRANSFORMS =
      List.of("transform", "scale", "rotate", "translate", "zoom", "offset-path");
  private static final List<String> VIEWPORT =
      List.of("viewBox", "preserveAspectRatio", "x", "y", "width", "height", "href", "xlink:href");

  /** The properties that draw another element in this one's coordinates. */
  static final List<String> REFERRING = List.of("clip-path", "mask", "mask-image");

  final Affine transform;

  /** Whether its {@code x} and {@code y} move what is within. */
  final boolean shifts;

  /** Why the scale within is not worked out; empty if it is. */
  final String doubt;

  /** The clip paths, masks and text paths that are drawn in its coordinates. */
  final List<Item> referred = new ArrayList<>(0);

  final @Nullable Item used;
  private final Set<Stroke> set = EnumSet.noneOf(Stroke.class);
  private final Set<Stroke> cleared = EnumSet.noneOf(Stroke.class);

  Step(Item item, Index index) {
    Optional<Affine> parsed = Transforms.parse(item.attribute("transform"));
    transform = parsed.orElse(Affine.IDENTITY);
    doubt =
        parsed.isEmpty()
            ? "its transform cannot be read"
            : doubt(item, index, !transform.equals(Affine.IDENTITY));
    shifts =
        (item.name.equals("use") || (item.name.equals("svg") && item.parent != null))
            && (item.element.hasAttribute("x") || item.element.hasAttribute("y"));
    used =
        item.name.equals("use") || item.name.equals("textPath") ? index.byId(item.target()) : null;
    REFERRING.forEach(property -> referred.addAll(index.named(item, property)));
    for (Stroke stroke : Stroke.values()) {
      if (stroke.maySet(item)) {
        set.add(stroke);
      } else if (stroke.clears(item)) {
        cleared.add(stroke);
      }
    }
  }

  private static String doubt(Item item, Index index, boolean transformed) {
    boolean framed =
        item.name.equals("svg") || item.name.equals("symbol") || item.name.equals("use");
    if (item.animated.contains("transform")
        || (framed && VIEWPORT.stream().anyMatch(item.animated::contains))) {
      return "its transform is animated";
    }
    if (CSS_TRANSFORMS.stream().anyMatch(item::mayBeStyled)
        || (transformed
            && !(item.values("transform-origin").isEmpty()
                && item.styled("transform").isEmpty()))) {
      return "CSS transforms it";
    }
    if (item.attribute(item.name.equals("mask") ? "maskContentUnits" : "clipPathUnits")
        .strip()
        .equals("objectBoundingBox")) {
      return "it is in objectBoundingBox units";
    }
    if (index.referrers(item).contains("feImage")) {
      return "a filter draws it";
    }
    return switch (item.name) {
      case "clipPath", "mask" -> index.hasHiddenClips ? "a CSS variable may name it" : "";
      case "marker", "pattern", "foreignObject" -> "it is inside a " + item.name;
      case "" -> item.parent == null ? "" : "it is inside an element that is not SVG";
      default -> "";
    };
  }

  /** The stroke properties within, given those outside. */
  Set<Stroke> strokes(Set<Stroke> outside) {
    if (set.isEmpty() && cleared.isEmpty()) {
      return outside;
    }
    Set<Stroke> strokes = EnumSet.copyOf(set);
    outside.stream().filter(stroke -> !cleared.contains(stroke)).forEach(strokes::add);
    return strokes;
  }
}
