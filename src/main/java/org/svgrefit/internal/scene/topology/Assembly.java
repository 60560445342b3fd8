package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.ArcBuilder;
import org.svgrefit.internal.fit.model.CircularArc;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.Redrawn;

/** Puts a changed outline together from its borders, in its figure's coordinates. */
public final class Assembly {

  private final Route route;
  private final SceneOutline outline;
  private final Junctions junctions;
  private final Outline.Builder builder;
  private final IntStream.Builder sources = IntStream.builder();
  private final List<CircularArc> arcs = new ArrayList<>();
  private final Affine back;
  private final double scale;
  private Point reached;

  private Assembly(Route route, Junctions junctions, int digits) {
    back = route.outline.options.figure.placement().inverse();
    scale = StrictMath.pow(10, digits);
    this.route = route;
    this.junctions = junctions;
    outline = route.outline;
    Route.Use first = route.uses.get(0);
    reached =
        first.border().fit.isFitted()
            ? first.output().node(0)
            : node(first.firstEdge() % route.size);
    builder = Outline.from(written(reached));
  }

  public static Redrawn of(Route route, Junctions junctions, int digits) {
    Assembly assembly = new Assembly(route, junctions, digits);
    route.uses.forEach(assembly::add);
    Redrawn drawn =
        new Redrawn(
            assembly.builder.build(route.isRing()),
            assembly.sources.add(Redrawn.NEW).build().toArray(),
            assembly.arcs,
            route.deviation());
    return route.isRing() && route.outline.options.context.glyph()
        ? drawn.startedNear(route.outline.contour.outline().node(0))
        : drawn;
  }

  private Point written(Point point) {
    Point own = back.apply(point);
    return new Point(Math.rint(own.x() * scale) / scale, Math.rint(own.y() * scale) / scale);
  }

  private void add(Route.Use use) {
    if (use.border().fit.isFitted()) {
      addArcs(use);
      use.output().segments().forEach(segment -> add(segment, Redrawn.NEW));
      return;
    }
    int end = use.firstEdge() + use.edges();
    for (int k = use.firstEdge(); k < end; k++) {
      int i = k % route.size;
      int source = route.sources[i];
      if (k + 1 < end && isNeedless(i, (k + 1) % route.size)) {
        continue;
      }
      List<Point> controls =
          outline.geometry.segment(source).points().stream().map(this::kept).toList();
      add(Segment.of(controls).endingAt(node(i + 1)), source);
    }
  }

  private void addArcs(Route.Use use) {
    Affine map = use.border().toUser(outline);
    for (CircularArc given :
        ArcBuilder.isSimilarity(map) ? use.border().fit.arcs() : List.<CircularArc>of()) {
      CircularArc arc = use.reversed() ? given.reversed(use.border().fit.output().size()) : given;
      arcs.add(
          new CircularArc(
              builder.size() + arc.first(),
              arc.pieces(),
              Math.rint(arc.radius() * map.stretch() * scale) / scale));
    }
  }

  private void add(Segment segment, int source) {
    builder.add(Segment.of(segment.points().stream().map(this::written).toList()));
    sources.add(outline.isMoved() ? Redrawn.NEW : source);
    reached = segment.end();
  }

  /**
   * Whether the vertex between two edges only splits a segment, or is a sample on a straight run.
   */
  private boolean isNeedless(int edge, int next) {
    int source = route.sources[edge];
    int following = route.sources[next];
    if (!outline.geometry.isLine(source) || !outline.geometry.isLine(following)) {
      return false;
    }
    Line past = new Line(reached, junctions.pin(route.vertices[next + 1]));
    return source == following
        || (outline.chosen.get(source)
            && past.distance(junctions.pin(route.vertices[edge + 1]))
                <= Precision.TINY * outline.options.tolerance);
  }

  private Point node(int index) {
    return junctions.contains(route, index)
        ? junctions.pin(route.vertices[index])
        : kept(junctions.pin(route.vertices[index]));
  }

  /** A point of a stretch that stays. In a glyph it is rounded, unless that could cross a wall. */
  private Point kept(Point point) {
    return outline.options.integral && outline.crossings.isEmpty()
        ? outline.options.grid.near(point, 0, 0)
        : point;
  }
}
