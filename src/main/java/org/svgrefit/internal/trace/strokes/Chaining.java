package org.svgrefit.internal.trace.strokes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;

/** Follows linked limbs into whole strokes. */
final class Chaining {
  private Chaining() {}

  static List<CentreLine> of(List<Limb> limbs) {
    Set<Limb> done = new HashSet<>();
    List<CentreLine> lines = new ArrayList<>();
    for (boolean loops : new boolean[] {false, true}) {
      for (Limb limb : limbs) {
        for (Limb.Tip first : List.of(limb.start, limb.end)) {
          if ((loops || first.partner == null) && !done.contains(limb)) {
            lines.add(follow(first, done));
          }
        }
      }
    }
    return lines;
  }

  private static CentreLine follow(Limb.Tip first, Set<Limb> done) {
    boolean closed = first.partner != null;
    List<Point> points = new ArrayList<>(closed ? List.of() : first.onward);
    Collections.reverse(points);
    List<Limb.Tip> tips = new ArrayList<>();
    Set<Point> guessed = new HashSet<>(points);
    double length = 0;
    double area = 0;
    for (Limb.Tip at = first; at != null && done.add(at.limb()); at = at.opposite().partner) {
      points.addAll(at.opposite().points());
      points.addAll(at.opposite().onward);
      guessed.addAll(at.opposite().onward);
      tips.addAll(List.of(at, at.opposite()));
      length += at.limb().points.size();
      area += at.limb().points.size() * 2 * at.limb().radius;
    }
    double width = area / length;
    boolean butt = isMostly(tips, tip -> tip.free, tip -> tip.square);
    if (butt && tips.get(0).free) {
      points.add(0, beyond(points.get(0), tips.get(0), width));
    }
    if (butt && tips.get(tips.size() - 1).free) {
      points.add(beyond(points.get(points.size() - 1), tips.get(tips.size() - 1), width));
    }
    List<Point> distinct =
        IntStream.range(0, points.size())
            .filter(
                i ->
                    (i == 0 && !closed)
                        || points.get(i).distance(points.get(Math.floorMod(i - 1, points.size())))
                            > Precision.NEGLIGIBLE * width)
            .mapToObj(points::get)
            .collect(Collectors.toCollection(ArrayList::new));
    if (closed && Outline.through(distinct, true).chordArea() < 0) {
      Collections.reverse(distinct);
    }
    return new CentreLine(
        distinct,
        guessed,
        closed && distinct.size() > 2,
        new Nib(width, butt, isMostly(tips, tip -> tip.corner, tip -> tip.pointed)));
  }

  /** A square end lies half a width beyond the centre of a round one. */
  private static Point beyond(Point end, Limb.Tip tip, double width) {
    return end.plus(tip.ray().direction().times(width / 2));
  }

  private static boolean isMostly(
      List<Limb.Tip> tips, Predicate<Limb.Tip> among, Predicate<Limb.Tip> test) {
    return tips.stream().filter(among).mapToInt(tip -> test.test(tip) ? 1 : -1).sum() > 0;
  }
}
