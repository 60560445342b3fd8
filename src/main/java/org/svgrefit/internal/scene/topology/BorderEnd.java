package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.Lengths;

/** One end of a border, from which it is seen as leading away. */
record BorderEnd(Border border, boolean atStart) {
  /** The most ends at a junction among which one can tell which runs on into which. */
  static final int MOST_AT_JUNCTION = 6;

  /** The ends of these borders, by the junction that they lie at. */
  static Collection<List<BorderEnd>> byJunction(List<Border> borders) {
    Map<Integer, List<BorderEnd>> ends = new LinkedHashMap<>();
    for (Border border : borders) {
      if (border.start != null) {
        ends.computeIfAbsent(border.first, unused -> new ArrayList<>())
            .add(new BorderEnd(border, true));
      }
      if (border.end != null) {
        ends.computeIfAbsent(border.last, unused -> new ArrayList<>())
            .add(new BorderEnd(border, false));
      }
    }
    return ends.values();
  }

  /** The turn of a way that comes in against one heading and leaves along the other. */
  static double turn(Point one, Point other) {
    return one.times(-1).angleTo(other);
  }

  int vertex() {
    return atStart ? border.first : border.last;
  }

  BorderEnd opposite() {
    return new BorderEnd(border, !atStart);
  }

  @Nullable Anchor anchor() {
    return atStart ? border.start : border.end;
  }

  Point heading() {
    return border.fit.heading(atStart);
  }

  boolean isSteerable() {
    return border.fit.isSteerable(atStart);
  }

  /** The input's segment at an index counted from this end, running away from it. */
  Segment segment(int index) {
    return atStart
        ? border.input.segment(index)
        : border.input.segment(border.input.size() - 1 - index).reversed();
  }

  /** The direction of the input, taken to its first vertex beyond any tight bend. */
  Point farHeading() {
    Point origin = segment(0).start();
    int index = 0;
    while (index + 1 < border.input.size()
        && segment(index).end().distance(origin) < Lengths.BEND * border.options.tolerance) {
      index++;
    }
    return segment(index) instanceof Line line
        ? line.end().minus(origin)
        : segment(0).startDirection();
  }
}
