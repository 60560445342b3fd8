package org.svgrefit.internal.scene.masters;

import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;

/** The drawings between masters that match. */
final class Instances {
  private Instances() {}

  /** The segment at a share of the way from one to another of the same kind. */
  static Segment between(Segment one, Segment other, double share) {
    List<Point> from = one.points();
    List<Point> to = other.points();
    return Segment.of(
        IntStream.range(0, from.size())
            .mapToObj(i -> from.get(i).toward(to.get(i), share))
            .toList());
  }

  static Outline halfway(Outline one, Outline other) {
    return one.size() == 0
        ? one
        : Outline.of(
            IntStream.range(0, one.size())
                .mapToObj(i -> between(one.segment(i), other.segment(i), 0.5))
                .toList(),
            one.isClosed());
  }

  /** Whether two outlines have the same kinds of segment in order, as a font compiler demands. */
  static boolean match(Outline one, Outline other) {
    return one.isClosed() == other.isClosed()
        && one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(i -> one.segment(i).getClass() == other.segment(i).getClass());
  }

  static boolean match(List<Outline> one, List<Outline> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(k -> match(one.get(k), other.get(k)));
  }
}
