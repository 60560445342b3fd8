package org.svgrefit.internal.format.svg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.scene.model.StrokeStyle;

/** Keeps pieces painted as they were, once they are joined. */
final class ChainPaint {
  private static final String ROUND_JOINS = ";stroke-linejoin:round";

  /** Square ends that meet more sharply than this reach further than their join would. */
  private static final double SQUARE = Math.toRadians(95);

  private final Index index;

  /** The largest turn at which a join paints what two ends did, to within the tolerance. */
  private final double unseen;

  /** Whether round joins can stand for round ends, since they would change no other corner. */
  private final boolean roundable;

  /** For a group of shapes that have one style, and a tolerance in their own units. */
  ChainPaint(Index index, List<Shape> group, double tolerance) {
    this.index = index;
    Item item = group.get(0).item;
    double reach =
        group.get(0).placing.strokes().stream().mapToDouble(StrokeStyle::reach).max().orElse(0);
    String cap = item.inherited("stroke-linecap", "butt");
    boolean round =
        cap.equalsIgnoreCase("round")
            && !item.inherited("stroke-linejoin", "miter").equalsIgnoreCase("round");
    // A miter that turns by θ reaches 1 / cos(θ/2) times as far as the stroke.
    unseen =
        round && reach > tolerance / 3
            ? 2 * StrictMath.acos(reach / (reach + tolerance))
            : cap.equalsIgnoreCase("square") && reach > tolerance ? SQUARE : Math.PI;
    roundable =
        round
            && group.stream()
                .flatMap(shape -> shape.data.subpaths().stream())
                .noneMatch(subpath -> hasCorner(subpath.outline()));
  }

  private boolean hasCorner(Outline outline) {
    int size = outline.size();
    return IntStream.range(outline.isClosed() ? 0 : 1, size)
        .anyMatch(
            i ->
                Math.abs(
                        outline
                            .segment((i + size - 1) % size)
                            .endDirection()
                            .turnTo(outline.segment(i).startDirection()))
                    > unseen);
  }

  /** The largest turn at which two pieces may be joined. */
  double mostTurn() {
    return roundable ? Math.PI : unseen;
  }

  /**
   * The attributes for an element that takes chains, whose joins turn by up to {@code sharpest}. It
   * now encloses an area, which must not be filled.
   */
  Map<String, String> attributes(Item item, double sharpest) {
    Map<String, String> attributes = new LinkedHashMap<>();
    String style = item.attribute("style");
    if (sharpest > unseen && item.styled("stroke-linejoin").isEmpty()) {
      attributes.put("stroke-linejoin", "round");
    } else if (sharpest > unseen) {
      style += ROUND_JOINS + priority(item, "stroke-linejoin");
    }
    if (!isUnfilled(item) || item.isStored()) {
      if (item.styled("fill").isEmpty()) {
        attributes.put("fill", "none");
      } else if (!style.contains(JoinKey.NO_FILL + JoinKey.IMPORTANT)) {
        style += JoinKey.NO_FILL + priority(item, "fill");
      }
    }
    if (!style.equals(item.attribute("style"))) {
      attributes.put("style", style);
    }
    return attributes;
  }

  private String priority(Item item, String property) {
    boolean contested =
        !index.sheet.values(item.element, property).isEmpty()
            || item.attribute("style").contains("!");
    return contested ? JoinKey.IMPORTANT : "";
  }

  /**
   * Whether an element is certain to have no fill. A rule that only may reach it proves nothing.
   */
  static boolean isUnfilled(Item item) {
    for (Item each = item;
        each != null && each.values("fill").stream().allMatch("none"::equals);
        each = each.parent) {
      if (each.declares("fill")) {
        return true;
      }
    }
    return false;
  }
}
