package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.svgrefit.geometry.Affine;

/** What passing through one element does to the walk, wherever the walk comes from. */
final class Step {
  private static final List<String> CSS_TRANSFORMS =
      List.of("transform", "scale", "rotate", "translate", "zoom", "offset-path");
  private static final List<String> VIEWPORT =
      List.of("viewBox", "preserveAspectRatio", "x", "y", "width", "height", "href");

  /** The properties that draw another element in this one's coordinates. */
  static final List<String> REFERRING = List.of("clip-path", "mask", "mask-image");

  static final String IN_PATTERN = "it is inside a pattern";

  final Affine transform;

  /** Whether its {@code x} and {@code y} move what is within. */
  final boolean shifts;

  /** Why the scale within is not worked out; empty if it is. */
  final String doubt;

  /** The clip paths, masks and text paths that are drawn in its coordinates. */
  final List<Item> referred = new ArrayList<>(0);

  /** What a {@code use} draws, or a text follows. */
  final List<Item> used;

  /** The paths that it moves along. */
  final List<Item> followed;

  /** Whether some renderers pass over its transform. */
  final boolean disputed;

  /** What it changes about how the shapes within are painted. */
  final UnaryOperator<PaintState> brush;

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
        item.name.equals("use") || item.name.equals("textPath") ? index.targets(item) : List.of();
    followed = index.motionPaths(item);
    disputed =
        Set.of("svg", "symbol", "mask").contains(item.name)
            || Transforms.isDisputed(item.attribute("transform"));
    REFERRING.forEach(property -> referred.addAll(index.named(item, property)));
    brush = PaintReader.of(item, index);
  }

  private static String doubt(Item item, Index index, boolean transformed) {
    boolean framed =
        item.name.equals("svg") || item.name.equals("symbol") || item.name.equals("use");
    if (item.isAnimated("transform") || (framed && VIEWPORT.stream().anyMatch(item::isAnimated))) {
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
    if (framed
        && item.parent != null
        && !(item.styled("width").isEmpty() && item.styled("height").isEmpty())) {
      return "CSS sizes its viewport";
    }
    if (index.referrers(item).contains("feImage")) {
      return "a filter draws it";
    }
    return switch (item.name) {
      case "clipPath", "mask" -> index.hasHiddenClips ? "a CSS variable may name it" : "";
      case "pattern" -> IN_PATTERN;
      case "marker", "foreignObject" -> "it is inside a " + item.name;
      case "" -> item.parent == null ? "" : "it is inside an element that is not SVG";
      default -> "";
    };
  }
}
