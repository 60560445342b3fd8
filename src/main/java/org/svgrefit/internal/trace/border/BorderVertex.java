package org.svgrefit.internal.trace.border;

import java.util.List;
import org.svgrefit.geometry.Point;

/** A vertex of a border while it is being placed. */
final class BorderVertex {
  final PlacedBorder border;
  Point point;

  /** Where it lies on the pixel grid. Borders through those places do not cross. */
  final Point home;

  /** Its standard deviation across the border, in pixels. */
  double sigma;

  /** From 0 to 1: how much of the usual error is unseen here. It is less beside a thin part. */
  double room = 1;

  /** Its neighbours. The end of an open border has itself. */
  BorderVertex previous = this;

  BorderVertex next = this;

  /** Measured points on the way to the next, which hold until either has moved. */
  List<Point> passed = List.of();

  boolean removed;

  /** Whether the pixels around the edge to the next have had their say since it last changed. */
  boolean settled;

  BorderVertex(PlacedBorder border, Point point, Point home, double sigma) {
    this.border = border;
    this.point = point;
    this.home = home;
    this.sigma = sigma;
  }

  boolean isEnd() {
    return previous == this || next == this;
  }

  /** The angle by which the border turns here, without its sign. */
  double turn() {
    return Math.abs(signedTurn());
  }

  double signedTurn() {
    return isEnd() ? 0 : point.minus(previous.point).turnTo(next.point.minus(point));
  }

  void moveTo(Point place) {
    point = place;
    passed = List.of();
    previous.passed = List.of();
  }

  void link(BorderVertex following) {
    next = following;
    following.previous = this;
  }
}
