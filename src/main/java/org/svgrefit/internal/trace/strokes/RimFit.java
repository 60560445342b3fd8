package org.svgrefit.internal.trace.strokes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.index.strtree.STRtree;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.scene.spatial.Envelopes;

/**
 * Holds strokes against the rim of their shape. Each point of the rim draws the nearest line toward
 * half a width from it. That places a line where only one of its sides shows, as in a junction, and
 * at its ends.
 */
final class RimFit {
  private static final int ROUNDS = 6;

  /**
   * A point of the rim that is further off than this share of the radius belongs to a solid part.
   */
  private static final double FARTHEST = 0.7;

  /** A move is shared with this many points on either side, and damped by that weight. */
  private static final int SHARED = 4;

  private static final double DAMPING = 0.5;

  /** A point of a line, with the normal equations of its move. */
  private static final class Bead {
    Point at;
    final boolean guessed;
    final double radius;
    boolean free;
    Bead previous = this;
    Bead next = this;

    /**
     * The sums of xx, xy and yy over the directions to the rim, and of x and y times the residual.
     */
    final double[] sums = new double[5];

    Bead(Point at, boolean guessed, double radius) {
      this.at = at;
      this.guessed = guessed;
      this.radius = radius;
    }

    /** The point of the line beside it that is nearest to another. */
    Point foot(Point point) {
      Point along =
          (point.minus(at).dot(next.at.minus(previous.at)) > 0 ? next : previous).at.minus(at);
      return at.plus(
          along.times(
              Math.max(
                  0,
                  Math.min(1, point.minus(at).dot(along) / (along.dot(along) + Precision.TINY)))));
    }
  }

  private RimFit() {}

  /** The lines with their ends and junctions moved. Those with square ends or miters stay. */
  static List<CentreLine> of(List<CentreLine> lines, Silhouette shape, double resolution) {
    List<List<Bead>> strings = lines.stream().map(line -> beads(line, resolution)).toList();
    STRtree near = new STRtree();
    strings.stream()
        .flatMap(List::stream)
        .forEach(
            bead ->
                near.insert(
                    Envelopes.around(List.of(bead.at), (1 + FARTHEST) * bead.radius + resolution),
                    bead));
    List<Map.Entry<Point, List<Bead>>> rim = new ArrayList<>();
    for (Point point : shape.samples(resolution)) {
      List<?> found = near.query(Envelopes.around(List.of(point), 0));
      List<Bead> beads = found.stream().map(Bead.class::cast).toList();
      if (beads.stream().anyMatch(bead -> bead.free)) {
        rim.add(Map.entry(point, beads));
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      strings.forEach(string -> string.forEach(bead -> Arrays.fill(bead.sums, 0)));
      rim.forEach(point -> pull(point.getKey(), point.getValue()));
      strings.forEach(string -> string.stream().filter(bead -> bead.free).forEach(RimFit::move));
    }
    return IntStream.range(0, lines.size())
        .mapToObj(
            k ->
                new CentreLine(
                    strings.get(k).stream().map(bead -> bead.at).toList(),
                    strings.get(k).stream()
                        .filter(bead -> bead.guessed)
                        .map(bead -> bead.at)
                        .collect(Collectors.toSet()),
                    lines.get(k).closed(),
                    lines.get(k).nib()))
        .toList();
  }

  private static List<Bead> beads(CentreLine line, double resolution) {
    double radius = line.nib().width() / 2;
    List<Bead> beads =
        line.points().stream()
            .map(point -> new Bead(point, line.guessed().contains(point), radius))
            .toList();
    for (int i = line.closed() ? 0 : 1; i < beads.size(); i++) {
      beads.get(i).previous = beads.get(Math.floorMod(i - 1, beads.size()));
      beads.get(i).previous.next = beads.get(i);
    }
    for (Bead bead : line.nib().butt() || line.nib().miter() ? List.<Bead>of() : beads) {
      Bead before = bead;
      Bead after = bead;
      boolean unsure = bead.guessed || bead.previous.equals(bead) || bead.next.equals(bead);
      for (int k = 0;
          unsure && k <= SHARED + radius / resolution;
          k++, before = before.previous, after = after.next) {
        before.free = true;
        after.free = true;
      }
    }
    return beads;
  }

  private static void pull(Point point, List<Bead> beads) {
    Bead nearest = beads.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Bead bead : beads) {
      double residual = bead.at.distance(point) - bead.radius;
      nearest = residual < least ? bead : nearest;
      least = Math.min(least, residual);
    }
    Point way = point.minus(nearest.foot(point));
    double residual = way.length() - nearest.radius;
    if (Math.abs(residual) < FARTHEST * nearest.radius) {
      Point unit = way.unit();
      nearest.sums[0] += unit.x() * unit.x();
      nearest.sums[1] += unit.x() * unit.y();
      nearest.sums[2] += unit.y() * unit.y();
      nearest.sums[3] += unit.x() * residual;
      nearest.sums[4] += unit.y() * residual;
    }
  }

  private static void move(Bead bead) {
    double[] sums = bead.sums.clone();
    Bead before = bead;
    Bead after = bead;
    for (int step = 1; step <= SHARED; step++) {
      before = before.previous;
      after = after.next;
      for (int k = 0; k < sums.length; k++) {
        sums[k] += (before.sums[k] + after.sums[k]) * (1 - step / (SHARED + 1.0));
      }
    }
    double xx = sums[0] + DAMPING;
    double yy = sums[2] + DAMPING;
    bead.at =
        bead.at.plus(
            new Point(yy * sums[3] - sums[1] * sums[4], xx * sums[4] - sums[1] * sums[3])
                .times(1 / (xx * yy - sums[1] * sums[1])));
  }
}
