package org.svgrefit.internal.fit.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/**
 * The part of a symmetric shape that all the rest is an image of.
 *
 * @param spline that part, with its ends where its images meet it
 * @param back the motion that takes it, reversed, to what follows; or null where only turns do
 * @param turn the motion that takes it, and that reverse, to the next such pair
 * @param repeats how many such there are
 */
public record Sector(Spline spline, @Nullable Affine back, Affine turn, int repeats) {
  /** The whole shape, once the sector is fitted. */
  public Template unfolded(Spline fitted, PreparedOutline input) {
    boolean closed = fitted.track.ring;
    List<Template.Element> period = new ArrayList<>(Template.of(fitted).elements());
    if (back != null) {
      Node first = fitted.first();
      Node last = first.previous();
      List<Template.Element> other =
          new ArrayList<>(new Template(period, false).through(back).reversed().elements());
      other.set(
          0,
          new Template.Element(
              other.get(0).segment(),
              other.get(0).kind(),
              other.get(0).conic(),
              last.isCorner() && Isometries.mirrors(back)));
      int middle = period.size();
      period.addAll(other);
      Optional<Segment> over =
          last.isCorner() && Isometries.mirrors(back)
              ? Optional.empty()
              : bridge(fitted, last.previous(), false, back, input);
      over.ifPresent(segment -> period.set(middle - 1, period.get(middle - 1).drawn(segment)));
      over.ifPresent(segment -> period.remove(middle));
      if (closed && !first.isCorner() && (middle > 1 || over.isEmpty())) {
        bridge(fitted, first, true, turn.inverse().after(back), input)
            .ifPresent(
                segment -> {
                  period.set(
                      period.size() - 1,
                      period.get(period.size() - 1).drawn(segment.reversed()).through(turn));
                  period.remove(0);
                });
      }
    }
    List<Template.Element> all = new ArrayList<>();
    Affine motion = Affine.IDENTITY;
    for (int k = 0; k < repeats; k++, motion = turn.after(motion)) {
      all.addAll(new Template(period, false).through(motion).elements());
    }
    return new Template(all, closed);
  }

  /** One segment for a node's own and its image, from the end off the axis; if it is as good. */
  private static Optional<Segment> bridge(
      Spline fitted, Node from, boolean atStart, Affine mirror, PreparedOutline input) {
    Cubic given = from.cubicTo(from.next());
    Cubic half = atStart ? given.reversed() : given;
    Point across = half.endDirection();

    if (from.kind() == Node.Kind.LINE) {
      return Optional.of(new Line(half.start(), mirror.apply(half.start())));
    }
    // The middle of a symmetric cubic lies three quarters of the way out to its control points.
    Point out = half.startDirection();
    double handle =
        Isometries.mirrors(mirror)
            ? across.cross(half.chord()) / across.cross(out) * 4 / 3
            : 2 * half.start().distance(half.control1());
    Point control = half.start().plus(out.times(handle));
    Cubic whole =
        new Cubic(half.start(), control, mirror.apply(control), mirror.apply(half.start()));
    Cubic part = whole.part(0, 0.5);
    Point middle = half.at(0.5);
    double apart = Math.abs(part.velocity(0.5).unit().cross(part.at(0.5).minus(middle)));
    boolean holds =
        handle > 0
            && handle < half.start().distance(whole.end())
            && !input.request().extrema()
            && (mirror.determinant() < 0 || part.endDirection().angleTo(across) < Joins.SMOOTH)
            && input.rules().walls.all().isEmpty()
            && out.angleTo(across) < (1 + Handles.QUARTER_SPARE) * Math.PI / 4
            && (from.isArc() ? Isometries.mirrors(mirror) : apart < input.noise().sigma())
            && input.rules().allow(atStart ? part.reversed() : part, from.at(), fitted.endOf(from));
    return holds ? Optional.of(whole) : Optional.empty();
  }
}
