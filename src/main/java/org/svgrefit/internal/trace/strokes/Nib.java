package org.svgrefit.internal.trace.strokes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.text.Decimals;

/**
 * How a centre line is stroked.
 *
 * @param butt whether its ends are cut square, and not round
 * @param miter whether its corners are pointed, and not round
 */
public record Nib(double width, boolean butt, boolean miter) {
  /** SVG's default for the longest miter, in widths. */
  static final double MITER_LIMIT = 4;

  /** The segments of a quarter circle in a stroke's outline. */
  private static final int QUARTER = 4;

  public Nib withWidth(double other) {
    return new Nib(other, butt, miter);
  }

  /** The area that it paints along a polyline. */
  Geometry area(List<Point> points, boolean closed) {
    return BufferOp.bufferOp(
        Silhouette.FACTORY.createLineString(Silhouette.coordinates(points, closed)),
        width / 2,
        new BufferParameters(
            QUARTER,
            butt ? BufferParameters.CAP_FLAT : BufferParameters.CAP_ROUND,
            miter ? BufferParameters.JOIN_MITRE : BufferParameters.JOIN_ROUND,
            MITER_LIMIT));
  }

  /** The rings of that area. */
  public List<Outline> outlines(Outline polyline) {
    List<Point> points =
        IntStream.rangeClosed(0, polyline.size()).mapToObj(polyline::node).toList();
    return Silhouette.rings(area(points, false)).stream()
        .map(ring -> Outline.through(ring, true))
        .toList();
  }

  /** Its properties, with some digits after the point. */
  public Map<String, String> properties(int digits) {
    Map<String, String> properties = new LinkedHashMap<>();
    properties.put("stroke-width", Decimals.fixed(width, digits));
    properties.put("stroke-linecap", butt ? "butt" : "round");
    properties.put("stroke-linejoin", miter ? "miter" : "round");
    return properties;
  }
}
