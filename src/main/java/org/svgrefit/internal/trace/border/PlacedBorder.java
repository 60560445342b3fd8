package org.svgrefit.internal.trace.border;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Point;

/** A border whose place comes from the shares of its pixels, as linked vertices. */
final class PlacedBorder {
  /** In pixels: the longest step between the points that it gives. */
  private static final double STEP = 1.3;

  final CrackChain chain;

  /** σ of the share that a pixel beside it shows. */
  final double shareSigma;

  /**
   * The variance of its blur along an axis, beyond that of the pixels themselves, in square pixels.
   */
  final double blur;

  /** Whether its pixels show no shares, so that they cannot place it more finely. */
  final boolean hard;

  /** All that it has had, in order. A ring has its first once. */
  private final List<BorderVertex> vertices = new ArrayList<>();

  int size;

  PlacedBorder(CrackChain chain, double shareSigma, double blur, boolean hard) {
    this.chain = chain;
    this.shareSigma = shareSigma;
    this.blur = blur;
    this.hard = hard;
  }

  /** The length in pixels under which its shape cannot be told. */
  double resolution() {
    return Math.sqrt(1 + 4 * blur);
  }

  void add(BorderVertex vertex) {
    if (size++ > 0) {
      vertices.get(vertices.size() - 1).link(vertex);
    }
    vertices.add(vertex);
    if (chain.ring()) {
      vertex.link(vertices.get(0));
    }
  }

  void remove(BorderVertex vertex) {
    vertex.removed = true;
    vertex.previous.passed = List.of();
    vertex.previous.link(vertex.next);
    size--;
  }

  List<BorderVertex> vertices() {
    vertices.removeIf(vertex -> vertex.removed);
    return vertices;
  }

  /** Its vertices' places. A ring's last is its first. */
  List<Point> polyline() {
    List<Point> points = new ArrayList<>(size + 1);
    vertices().forEach(vertex -> points.add(vertex.point));
    if (chain.ring()) {
      points.add(points.get(0));
    }
    return points;
  }

  /** The border with points at about every pixel, since those are the data of the fit. */
  Edge edge() {
    List<Point> points = new ArrayList<>();
    List<Edge.Trust> trusts = new ArrayList<>();
    for (BorderVertex vertex : vertices()) {

      points.add(vertex.point);
      points.addAll(vertex.passed);
      int steps =
          vertex.passed.isEmpty()
              ? (int) Math.ceil(vertex.point.distance(vertex.next.point) / STEP)
              : 0;
      for (int k = 1; k < steps; k++) {
        points.add(vertex.point.toward(vertex.next.point, (double) k / steps));
      }
      trusts.add(new Edge.Trust(vertex.sigma, vertex.room));
      while (trusts.size() < points.size()) {
        trusts.add(new Edge.Trust(vertex.sigma, Math.max(vertex.room, vertex.next.room)));
      }
    }
    if (chain.ring()) {
      points.add(points.get(0));
      trusts.add(trusts.get(0));
    }
    return new Edge(chain, Edge.Nature.COVERED, points, trusts);
  }
}
