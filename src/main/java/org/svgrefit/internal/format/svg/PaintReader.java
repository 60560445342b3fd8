package org.svgrefit.internal.format.svg;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.svgrefit.internal.format.svg.path.Cursor;

/** Reads what one element's properties do to the {@link PaintState} that it inherits. */
final class PaintReader {
  private static final List<String> PAINTS = List.of("fill", "stroke");
  private static final List<String> EFFECTS = List.of("filter", "mask", "mask-image", "clip-path");

  /** A width in ems is taken at the usual font size. */
  private static final double FONT_SIZE = 16;

  private PaintReader() {}

  static UnaryOperator<PaintState> of(Item item, Index index) {
    Set<Decoration> on = EnumSet.noneOf(Decoration.class);
    Set<Decoration> off = EnumSet.noneOf(Decoration.class);
    for (Decoration decoration : Decoration.values()) {
      if (decoration.maySet(item)) {
        on.add(decoration);
      } else if (decoration.clears(item)) {
        off.add(decoration);
      }
    }
    Set<String> boxed = new HashSet<>();
    Set<String> unboxed = new HashSet<>();
    for (String paint : PAINTS) {
      if (index.named(item, paint).stream().anyMatch(PaintReader::isBoxed)) {
        boxed.add(paint);
      } else if (item.declares(paint) && !own(item, paint).isEmpty()) {
        unboxed.add(paint);
      }
    }
    EFFECTS.stream().filter(effect -> isBoxed(item, effect, index)).forEach(boxed::add);
    UnaryOperator<Boolean> stroked = flag(item, "stroke", value -> !value.equals("none"));
    UnaryOperator<Boolean> mitered =
        flag(item, "stroke-linejoin", value -> !value.equals("round") && !value.equals("bevel"));
    UnaryOperator<Boolean> angular = flag(item, "stroke-linejoin", value -> !value.equals("round"));
    UnaryOperator<Boolean> flat = flag(item, "stroke-linecap", value -> !value.equals("round"));
    OptionalDouble width =
        own(item, "stroke-width").stream()
            .mapToDouble(PaintReader::width)
            .filter(Double::isFinite)
            .reduce((one, other) -> Math.abs(one) > Math.abs(other) ? one : other);
    OptionalDouble limit =
        own(item, "stroke-miterlimit").stream()
            .mapToDouble(value -> new Cursor(value).number())
            .filter(value -> value >= 1)
            .reduce((earlier, later) -> later);
    boolean surely = item.declares("stroke-width");
    return outer ->
        new PaintState(
            changed(outer.decorations(), on, off),
            stroked.apply(outer.stroked()),
            width.isPresent() && (surely || Math.abs(width.getAsDouble()) > Math.abs(outer.width()))
                ? width.getAsDouble()
                : outer.width(),
            mitered.apply(outer.mitered()),
            angular.apply(outer.angular()),
            limit.orElse(outer.miterLimit()),
            flat.apply(outer.flat()),
            changed(outer.boxed(), boxed, unboxed));
  }

  private static <T> Set<T> changed(Set<T> outer, Set<T> on, Set<T> off) {
    return on.isEmpty() && outer.isEmpty()
        ? outer
        : Stream.concat(on.stream(), outer.stream().filter(each -> !off.contains(each)))
            .collect(Collectors.toSet());
  }

  /** The values that may hold for a property, other than its parent's. */
  private static List<String> own(Item item, String property) {
    List<String> values = item.values(property);
    return values.isEmpty()
        ? values
        : values.stream()
            .map(value -> value.toLowerCase(Locale.ROOT))
            .filter(value -> !value.isEmpty() && !value.equals("inherit"))
            .toList();
  }

  /** Whether something may be so within the element, given whether it may be outside. */
  private static UnaryOperator<Boolean> flag(Item item, String property, Predicate<String> so) {
    List<String> values = own(item, property);
    return values.stream().anyMatch(so)
        ? outer -> true
        : !values.isEmpty() && item.declares(property) ? outer -> false : UnaryOperator.identity();
  }

  private static double width(String value) {
    return value.endsWith("%")
        ? -Viewport.length(value, 1, 1)
        : Viewport.lengthAt(value, FONT_SIZE);
  }

  private static boolean isBoxed(Item item, String effect, Index index) {
    List<String> values = own(item, effect);
    // CSS's own shapes and gradients are laid out on the box too, but its filter functions are not.
    return !values.isEmpty()
        && (index.named(item, effect).stream().anyMatch(PaintReader::isBoxed)
            || (!effect.equals("filter")
                && values.stream()
                    .anyMatch(value -> value.contains("(") && !value.contains("url("))));
  }

  /**
   * Whether a paint or an effect may be in units of the bounding box, which most are unless they
   * say so.
   */
  private static boolean isBoxed(Item resource) {
    return Stream.of("clipPathUnits", "maskContentUnits", "primitiveUnits", "patternContentUnits")
            .anyMatch(units -> resource.attribute(units).strip().equals("objectBoundingBox"))
        || (!resource.name.equals("clipPath")
            && Stream.of("gradientUnits", "patternUnits", "filterUnits", "maskUnits")
                .noneMatch(units -> resource.attribute(units).strip().equals("userSpaceOnUse")));
  }
}
