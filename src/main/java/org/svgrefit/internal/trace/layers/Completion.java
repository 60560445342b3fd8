package org.svgrefit.internal.trace.layers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.sets.Partition;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.border.Ray;

/**
 * Draws the regions of one layer as whole shapes. Their rings are cut where the cover begins and
 * ends. Each end that shows is then joined to a start: by the outline's own continuation, which may
 * lead to another region, or else by a hidden route to the next on its own ring.
 */
final class Completion {
  /** In pixels: the length over which a visible outline's direction is taken. */
  private static final double SIDE = 4;

  /** Number of nearest starts that are tried for each end. */
  private static final int NEAREST = 8;

  /** The most ways of one ring that fall back to their borders. */
  private static final int MOST_CROSSINGS = 8;

  /** A stretch of a ring that shows, and the hidden border that follows it. */
  private static final class Piece {
    final int region;
    final List<Point> shown;
    final List<Point> hidden = new ArrayList<>();

    /** The borders that those two are made of. */
    final List<Painting.RingPart> shownParts = new ArrayList<>();

    final List<Painting.RingPart> hiddenParts = new ArrayList<>();

    /** The pieces before and after it on its own ring. */
    Piece previous = this;

    Piece next = this;

    /** The piece that it leads to in the drawing, and the way there. */
    Piece target = this;

    List<Point> way = List.of();

    Piece(int region, List<Point> shown) {
      this.region = region;
      this.shown = shown;
    }

    /** Whether a way that could fall back to its own border passes a point. */
    boolean straysThrough(Point point) {
      return target == next
          && !way.equals(hidden)
          && Distance.pointToSegmentString(
                  Envelopes.coordinate(point),
                  way.stream().map(Envelopes::coordinate).toArray(Coordinate[]::new))
              < Precision.NEGLIGIBLE;
    }

    Point end() {
      return shown.get(shown.size() - 1);
    }
  }

  private record OwnedRing(int region, List<Point> points, List<Painting.RingPart> parts) {}

  private final Cover cover;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<OwnedRing> rings = new ArrayList<>();

  /** The regions by their places in the layer, grouped by the shape that they have become. */
  private final Partition joined;

  private Completion(Cover cover, int regions) {
    joined = new Partition(regions);
    this.cover = cover;
  }

  static List<Painting> of(PlanarMap map, List<Integer> layer, Cover cover) {
    Completion completion = new Completion(cover, layer.size());
    List<PlanarMap.Region> regions = layer.stream().map(map.regions()::get).toList();
    Map<Boolean, List<Integer>> byBurial =
        IntStream.range(0, layer.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    region ->
                        regions.get(region).rings().get(0).stream()
                            .allMatch(half -> cover.includes(half.other()))));
    Objects.requireNonNull(byBurial.get(false))
        .forEach(region -> completion.cut(region, regions.get(region).rings()));
    completion.close();
    // What is seen through a hole in the cover may be painted already, by a shape that passes
    // beneath.
    List<OwnedRing> drawn = List.copyOf(completion.rings);
    for (int region : Objects.requireNonNull(byBurial.get(true))) {
      Point pixel = regions.get(region).pixel();
      if (drawn.stream().mapToInt(ring -> Cover.winding(ring.points, pixel)).sum() == 0) {
        completion.cut(region, regions.get(region).rings());
      }
    }
    completion.close();
    Map<Integer, List<OwnedRing>> shapes = new TreeMap<>();
    completion.rings.forEach(
        ring ->
            shapes
                .computeIfAbsent(completion.joined.root(ring.region), unused -> new ArrayList<>())
                .add(ring));
    List<Painting> paintings = new ArrayList<>();
    shapes.forEach(
        (root, own) -> {
          if (own.stream().anyMatch(ring -> completion.crossing(ring).isPresent())) {
            IntStream.range(0, regions.size())
                .filter(region -> completion.joined.root(region) == root)
                .forEach(region -> paintings.add(Painting.of(regions.get(region))));
          } else {
            paintings.add(
                new Painting(
                    regions.get(0).paint(), own.stream().map(OwnedRing::parts).toList(), cover));
          }
        });
    return paintings;
  }

  /**
   * A place where a ring's hidden ways cross it. If that stays, its regions are drawn as they are.
   */
  private Optional<Point> crossing(OwnedRing ring) {
    if (cover.clearance == 0 || ring.parts.stream().allMatch(part -> part.border() != null)) {
      return Optional.empty();
    }
    Coordinate[] closed =
        Stream.concat(ring.points.stream(), Stream.of(ring.points.get(0)))
            .map(Envelopes::coordinate)
            .toArray(Coordinate[]::new);
    return Optional.ofNullable(
            IsSimpleOp.getNonSimpleLocation(new GeometryFactory().createLineString(closed)))
        .map(place -> new Point(place.x, place.y));
  }

  /** Makes rings of the pieces so far. */
  private void close() {
    if (pieces.isEmpty()) {
      return;
    }
    continueAcross();
    pieces.stream().filter(piece -> piece.way.isEmpty()).forEach(this::closeAlone);
    follow();
    pieces.clear();
  }

  private static void append(List<Point> points, List<Point> more) {
    more.stream()
        .filter(point -> points.isEmpty() || !point.equals(points.get(points.size() - 1)))
        .forEachOrdered(points::add);
  }

  private void cut(int region, List<List<PlanarMap.HalfEdge>> own) {
    for (int k = 0; k < own.size(); k++) {
      cut(region, own.get(k), k > 0);
    }
  }

  private void cut(int region, List<PlanarMap.HalfEdge> ring, boolean hole) {
    int size = ring.size();
    IntPredicate hidden = i -> cover.includes(ring.get(i % size).other());
    int first =
        IntStream.range(0, size)
            .filter(i -> !hidden.test(i) && hidden.test(i + size - 1))
            .findFirst()
            .orElse(-1);
    if (first < 0) {
      List<Point> points = new ArrayList<>();
      ring.forEach(half -> append(points, half.points()));

      if (!hidden.test(0) || !hole || !cover.hidesInside(points)) {
        boolean routed = hidden.test(0) && cover.clearance > 0 && points.size() > 3;
        List<Point> way = routed ? HiddenRoute.around(cover, points) : points;
        rings.add(
            new OwnedRing(
                region,
                way,
                routed
                    ? List.of(new Painting.RingPart(way, null))
                    : ring.stream().map(Painting.RingPart::of).toList()));
      }
      return;
    }
    List<Piece> own = new ArrayList<>();
    for (int i = first; i < first + size; i++) {
      if (!hidden.test(i) && hidden.test(i + size - 1)) {
        own.add(new Piece(region, new ArrayList<>()));
      }
      Piece piece = own.get(own.size() - 1);
      Painting.RingPart part = Painting.RingPart.of(ring.get(i % size));
      append(hidden.test(i) ? piece.hidden : piece.shown, part.points());
      (hidden.test(i) ? piece.hiddenParts : piece.shownParts).add(part);
    }
    for (int k = 0; k < own.size(); k++) {
      own.get(k).next = own.get((k + 1) % own.size());
      own.get(k).next.previous = own.get(k);
    }
    pieces.addAll(own);
  }

  private Optional<List<Point>> continuation(Piece from, Piece to) {
    return Math.min(from.shown.size(), to.shown.size()) < 2
        ? Optional.empty()
        : OccludedEdge.between(from.shown, to.shown)
            .filter(
                way ->
                    (cover.clearance > 0 || way.size() <= 3)
                        && cover.hides(way, from.end(), to.shown.get(0)))
            .findFirst();
  }

  /**
   * Takes continuations in cycles: a piece leads to another's start, whose own forerunner must then
   * lead on elsewhere, until one leads to the start that the first has left open.
   */
  private void continueAcross() {
    STRtree starts = new STRtree();
    pieces.forEach(piece -> starts.insert(Envelopes.around(piece.shown.subList(0, 1), 0), piece));
    IdentityHashMap<Piece, Optional<Map.Entry<Piece, List<Point>>>> known = new IdentityHashMap<>();
    for (Piece first : pieces) {
      List<Piece> cycle = new ArrayList<>();
      List<Point> gained = new ArrayList<>();
      Piece at = first;
      while (at.way.isEmpty() && !cycle.contains(at)) {
        Map.Entry<Piece, List<Point>> link =
            known.computeIfAbsent(at, piece -> nearestContinuation(piece, starts)).orElse(null);
        if (link == null) {
          break;
        }
        cycle.add(at);
        at.target = link.getKey();
        gained.addAll(link.getValue());
        at = link.getKey().previous;
        List<Point> back = new ArrayList<>(at.hidden);
        Collections.reverse(back);
        gained.addAll(back);
      }
      if (at == first
          && !cycle.isEmpty()
          && Outline.through(gained, true).chordArea() > 0
          && cover.hidesInside(gained)) {
        cycle.forEach(
            piece ->
                piece.way = known.getOrDefault(piece, Optional.empty()).orElseThrow().getValue());
      }
    }
  }

  private Optional<Map.Entry<Piece, List<Point>>> nearestContinuation(Piece from, STRtree starts) {
    Object[] near =
        starts.nearestNeighbour(
            Envelopes.around(List.of(from.end()), 0),
            from,
            (one, other) -> ((Envelope) one.getBounds()).distance((Envelope) other.getBounds()),
            NEAREST);
    return Stream.of(near)
        .map(Piece.class::cast)
        .sorted(
            Comparator.<Piece>comparingDouble(to -> to.shown.get(0).distance(from.end()))
                .thenComparingInt(to -> to.region))
        .flatMap(to -> continuation(from, to).map(way -> Map.entry(to, way)).stream())
        .min(Comparator.comparingInt(link -> link.getValue().size() == 3 ? 1 : 0));
  }

  private void closeAlone(Piece piece) {
    piece.target = piece.next;
    piece.way =
        continuation(piece, piece.next)
            .filter(way -> gains(piece, way))
            .orElseGet(
                () ->
                    cover.clearance == 0 || piece.hidden.size() < 2
                        ? piece.hidden
                        : HiddenRoute.beside(
                            cover,
                            piece.hidden,
                            Ray.arriving(piece.shown, SIDE).direction(),
                            Ray.leaving(piece.next.shown, SIDE).direction()));
  }

  /** Whether a way in place of a piece's hidden border only adds what is hidden. */
  private boolean gains(Piece piece, List<Point> way) {
    List<Point> gained = new ArrayList<>(piece.hidden);
    Collections.reverse(gained);
    gained.addAll(way);
    return Outline.through(gained, true).chordArea() > 0 && cover.hidesInside(gained);
  }

  /** Follows the pieces round into rings, and joins the regions that one ring passes through. */
  private void follow() {
    Set<Piece> done = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Piece first : pieces) {
      List<Piece> cycle = new ArrayList<>();
      for (Piece at = first; done.add(at); at = at.target) {
        cycle.add(at);
        joined.join(at.region, first.region);
      }
      if (!cycle.isEmpty()) {
        rings.add(untangled(cycle));
      }
    }
  }

  /** The ring of some pieces. A way that crosses it falls back to the border that it stands for. */
  private OwnedRing untangled(List<Piece> cycle) {
    OwnedRing ring = ring(cycle);
    for (int round = 0; round < MOST_CROSSINGS; round++) {
      Optional<Piece> offender =
          crossing(ring)
              .flatMap(
                  place ->
                      cycle.stream()
                          .filter(piece -> piece.straysThrough(place))
                          .min(Comparator.comparingInt(piece -> piece.hidden.size())));
      if (offender.isEmpty()) {
        break;
      }
      offender.get().way = offender.get().hidden;
      ring = ring(cycle);
    }
    return ring;
  }

  private static OwnedRing ring(List<Piece> cycle) {
    OwnedRing ring = new OwnedRing(cycle.get(0).region, new ArrayList<>(), new ArrayList<>());
    for (Piece piece : cycle) {
      ring.parts.addAll(piece.shownParts);
      ring.parts.addAll(
          piece.way.equals(piece.hidden)
              ? piece.hiddenParts
              : List.of(new Painting.RingPart(piece.way, null)));
      append(ring.points, piece.shown);
      append(ring.points, piece.way);
    }
    return ring;
  }
}
