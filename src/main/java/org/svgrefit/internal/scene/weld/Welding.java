package org.svgrefit.internal.scene.weld;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.spatial.EdgeIndex;
import org.svgrefit.internal.scene.spatial.PointIndex;

/**
 * Gives neighbours that all but share a border the very same vertices there. The later ring takes
 * the earlier one's, and the distance that it moves comes out of the tolerance, so the fit keeps
 * the bound to both.
 */
public final class Welding {
  /** Largest distance of borders that may be one, in tolerances. */
  private static final double GAP = 0.3;

  /** Most that a ring may move to end at a junction that is there already, in gaps. */
  private static final double TO_JUNCTION = 1.4;

  /** A shorter stretch, in gaps, is a touch and no border. */
  private static final double SHORTEST = 8;

  /** The number of vertices on either side among which a weld's end is sought. */
  private static final int NEARBY = 4;

  private final Rings rings;
  private final double gap;

  private Welding(Rings rings, double gap) {
    this.rings = rings;
    this.gap = gap;
  }

  /** The outlines in their order, each welded to its neighbours or as it is. */
  public static List<SceneOutline> of(List<SceneOutline> outlines) {
    // Those that must stay come first, so that it is their vertices that the others take.
    List<Ring> all = new ArrayList<>();
    outlines.stream()
        .filter(Welding::isRing)
        .sorted(Comparator.comparing(Welding::mayMove))
        .forEach(outline -> all.add(new Ring(outline, all.size())));
    List<Ring> free = all.stream().filter(ring -> mayMove(ring.outline)).toList();
    if (free.isEmpty()
        || all.stream().allMatch(ring -> ring.outline.options == all.get(0).outline.options)) {
      return outlines;
    }
    double gap =
        GAP * free.stream().mapToDouble(ring -> ring.outline.options.tolerance).min().orElseThrow();
    Welding welding = new Welding(new Rings(all, gap), gap);
    Map<SceneOutline, SceneOutline> welded = new HashMap<>();
    for (Ring ring : free) {
      welding.weld(ring);
      welded.put(ring.outline, ring.welded());
    }
    return outlines.stream().map(outline -> welded.getOrDefault(outline, outline)).toList();
  }

  /** Staircases on one grid coincide or are a pixel apart, and measurements are no border. */
  private static boolean isRing(SceneOutline outline) {
    Outline geometry = outline.geometry;
    return outline.workable
        && geometry.isPolyline()
        && geometry.size() > 2
        && geometry.node(0).equals(geometry.node(geometry.size()))
        && !outline.options.stepped
        && !outline.options.measurements;
  }

  private static boolean mayMove(SceneOutline outline) {
    return outline.chosen.cardinality() == outline.geometry.size()
        && outline.geometry.isClosed()
        && outline.cuts.isEmpty();
  }

  private void weld(Ring ring) {
    List<Rings.EdgeRun> near = List.of();
    Map<Ring, Boolean> overlapping = new HashMap<>();
    for (int vertex = 0, chunk = -1; vertex < ring.size; ) {
      if (vertex / EdgeIndex.CHUNK != chunk) {
        chunk = vertex / EdgeIndex.CHUNK;
        near = rings.earlier(ring, chunk * EdgeIndex.CHUNK);
        near.removeIf(other -> overlapping.getOrDefault(other.ring(), false));
      }
      Optional<Rings.Foot> foot =
          near.isEmpty() || ring.isReplaced(vertex)
              ? Optional.empty()
              : rings.near(ring.given(vertex), near).stream()
                  .filter(each -> !each.ring().isReplaced((int) each.place()))
                  .min(Comparator.comparingDouble(Rings.Foot::distance));
      vertex +=
          foot.isPresent()
                  && !overlapping.computeIfAbsent(
                      foot.get().ring(), other -> ring.overlaps(other, TO_JUNCTION * gap))
              ? Math.max(1, follow(ring, vertex, foot.get()))
              : 1;
    }
  }

  /**
   * Follows a neighbour both ways from a vertex, and welds if it is one border. Returns the edges
   * ahead that it has seen.
   */
  private int follow(Ring ring, int vertex, Rings.Foot foot) {
    Ring other = foot.ring();
    Pairing along =
        Pairing.of(
            ring.trail(vertex, 1, ring.size), other.trail(foot.place(), 1, other.size + 1), gap);
    Pairing against =
        Pairing.of(
            ring.trail(vertex, 1, ring.size), other.trail(foot.place(), -1, other.size + 1), gap);
    int direction = along.edges() > against.edges() ? 1 : -1;
    Pairing ahead = direction > 0 ? along : against;
    Pairing behind =
        Pairing.of(
            ring.trail(vertex, -1, ring.size - ahead.edges()),
            other.trail(foot.place(), -direction, other.size),
            gap);
    int first = vertex - behind.edges();
    int edges = behind.edges() + ahead.edges();
    if (edges > 1) {
      double from =
          end(other, moved(foot.place(), -direction, behind.reached()), ring.vertex(first));
      double to =
          edges == ring.size
              ? from + direction * other.size
              : end(
                  other,
                  moved(foot.place(), direction, ahead.reached()),
                  ring.vertex(first + edges));
      if ((to - from) * direction > 0) {
        join(ring, first, edges, other, from, to);
      }
    }
    return ahead.edges();
  }

  /**
   * The place that lies at a distance along a trail, whose first edge is the rest of the one that
   * it starts on.
   */
  private static double moved(double place, int direction, double reached) {
    double next = direction > 0 ? Math.floor(place) + 1 : Math.ceil(place) - 1;
    return reached < 1 ? place + (next - place) * reached : next + direction * (reached - 1);
  }

  /**
   * The best place near one for a weld to end: a junction, or else the nearest vertex, or else that
   * place.
   */
  private double end(Ring other, double place, Point point) {
    double best = place;
    double least = gap;
    for (int vertex = (int) place - NEARBY; vertex <= (int) place + NEARBY; vertex++) {
      double distance = other.vertex(vertex).distance(point);
      double cost =
          other.isJunction(vertex) && distance <= TO_JUNCTION * gap
              ? distance - TO_JUNCTION * gap
              : distance;
      if (cost < least && Math.abs(vertex - place) < other.size / 2.0) {
        best = vertex;
        least = cost;
      }
    }
    return best;
  }

  private void join(Ring ring, int first, int edges, Ring other, double from, double to) {
    List<Point> way = new ArrayList<>(List.of(other.at(from)));
    for (double place = moved(from, to > from ? 1 : -1, 1);
        (to - place) * (to - from) > 0;
        place += Math.signum(to - from)) {
      way.add(other.at(place));
    }
    way.add(other.at(to));
    Seam seam =
        new Seam(
            ring,
            IntStream.rangeClosed(first, first + edges).mapToObj(ring::given).toList(),
            other,
            way);
    Pairing pairing =
        Pairing.of(Pairing.Trail.of(seam.own()), Pairing.Trail.of(way), TO_JUNCTION * gap);
    if (pairing.whole()
        && pairing.largest() > PointIndex.COINCIDENT * gap / GAP
        && pairing.largest() <= TO_JUNCTION * gap
        && Outline.through(way, false).chordLength() >= SHORTEST * gap
        && seam.isOneBorder(pairing)
        && !seam.holdsHairline(rings, gap)) {
      ring.replace(first, edges, way, pairing.largest());
      DoubleStream.of(from, to)
          .filter(place -> place == Math.rint(place))
          .forEach(place -> other.makeJunction((int) place, other.at(place)));
    }
  }
}
