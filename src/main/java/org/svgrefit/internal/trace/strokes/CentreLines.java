package org.svgrefit.internal.trace.strokes;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.spatial.Envelopes;

/**
 * A filled shape as strokes, and the solid parts that no stroke paints.
 *
 * @param solids the rings of each such part
 */
public record CentreLines(List<CentreLine> lines, List<List<Point>> solids) {
  /**
   * The samples of the rim lie this share of the mean width apart, and at least that many
   * resolutions.
   */
  private static final double SPACING = 0.15;

  private static final double CLOSEST = 0.3;

  /**
   * How far the shape may reach beyond its strokes: as a share of their radius, and in resolutions.
   */
  private static final double BEYOND = 0.6;

  private static final double NOISE = 0.8;

  /** In resolutions: the most that the share of the radius comes to. */
  private static final double MOST_BEYOND = 2;

  /** The share of the strokes' length that may leave the shape by as much. */
  private static final double SPILT = 0.04;

  /** The most of a shape that may be solid. */
  private static final double SOLID = 0.75;

  /**
   * The strokes of a shape, if it has any.
   *
   * @param rings its outline, and then its holes
   * @param resolution the length under which its outline has no detail, such as a pixel's
   */
  public static Optional<CentreLines> of(List<List<Point>> rings, double resolution) {
    if (rings.get(0).size() < 3) {
      return Optional.empty();
    }
    Silhouette shape = new Silhouette(rings.stream().filter(ring -> ring.size() >= 3).toList());
    if (!(shape.meanWidth() > 0)) {
      return Optional.empty();
    }
    List<List<MedialAxis.Disc>> branches =
        MedialAxis.branches(
            shape, Math.max(CLOSEST * resolution, SPACING * shape.meanWidth()), resolution);
    Limbs limbs = new Limbs(branches, resolution);
    limbs.junctions().forEach(junction -> Linking.link(junction, shape, resolution));
    List<CentreLine> lines = RimFit.of(Chaining.of(limbs.all), shape, resolution);
    double margin = Math.min(BEYOND * limbs.radius, MOST_BEYOND * resolution) + NOISE * resolution;
    if (lines.isEmpty() || spills(shape, lines, margin)) {
      return Optional.empty();
    }
    Geometry solid = solid(shape, lines, margin);
    return solid.getArea() > SOLID * shape.polygon.getArea()
        ? Optional.empty()
        : Optional.of(new CentreLines(lines, Silhouette.rings(solid)));
  }

  /**
   * Whether strokes leave a shape by more than a margin, for more than a little of their length.
   */
  private static boolean spills(Silhouette shape, List<CentreLine> lines, double margin) {
    double excess = 0;
    for (CentreLine line : lines) {
      double radius = line.nib().width() / 2;
      // A square end lies on the rim.
      int skipped = line.nib().butt() ? 2 : 0;
      List<Point> points = Silhouette.resampled(line.points(), Math.max(radius, margin));
      for (int i = skipped; i + skipped < points.size(); i++) {
        excess += shape.depth(points.get(i)) < radius - margin ? 1 : -SPILT;
      }
    }
    return excess > 0;
  }

  /**
   * The parts of a shape that reach further than a margin beyond some strokes, with as much again
   * around them.
   */
  private static Geometry solid(Silhouette shape, List<CentreLine> lines, double margin) {
    List<CentreLine> wider =
        lines.stream().map(line -> line.withWidth(line.nib().width() + 2 * margin)).toList();
    STRtree pieces = new STRtree();
    for (CentreLine line : wider) {
      double reach = line.nib().width() / 2 * (line.nib().miter() ? Math.sqrt(2) : 1);
      line.points().forEach(point -> pieces.insert(Envelopes.around(List.of(point), reach), point));
    }
    if (shape.rings.stream()
        .flatMap(List::stream)
        .noneMatch(point -> pieces.query(Envelopes.around(List.of(point), 0)).isEmpty())) {
      return Silhouette.FACTORY.createPolygon();
    }
    Geometry whole = GeometryFixer.fix(shape.polygon);
    Geometry painted =
        OverlayNGRobust.union(
            wider.stream()
                .map(
                    line ->
                        new Nib(line.nib().width(), false, line.nib().miter())
                            .area(line.points(), line.closed()))
                .toList());
    Geometry left = OverlayNGRobust.overlay(whole, painted, OverlayNG.DIFFERENCE);
    double width = wider.stream().mapToDouble(line -> line.nib().width()).min().orElseThrow();
    return OverlayNGRobust.overlay(whole, left.buffer(width), OverlayNG.INTERSECTION);
  }

  /** The length of its lines with their caps, in widths. */
  public double slenderness() {
    return lines.stream()
        .mapToDouble(line -> line.length() / line.nib().width() + (line.nib().butt() ? 0 : 1))
        .sum();
  }
}
