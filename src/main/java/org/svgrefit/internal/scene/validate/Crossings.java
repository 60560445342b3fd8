package org.svgrefit.internal.scene.validate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.spatial.Envelopes;
import org.svgrefit.internal.scene.spatial.InputIndex;
import org.svgrefit.internal.scene.spatial.Intersection;
import org.svgrefit.internal.scene.topology.Border;
import org.svgrefit.internal.scene.topology.Overlaps;

/** Finds the segments of fitted borders that cross where the inputs did not meet. */
final class Crossings {
  /** Distance from both segments within which inputs that meet excuse a crossing, in tolerances. */
  private static final double NEARBY = 3;

  /** Borders with more pairs of users than this are judged by the place alone. */
  private static final int MOST_PAIRS = 64;

  /** Self-crossings in the input after which a border may cross itself anywhere. */
  private static final int TANGLED = 64;

  /** Largest distance from a ring's fit of an end that is on it, in tolerances. */
  private static final double ENDS_ON = 0.3;

  /** A segment of the output. Its owner is its border's place in the list. */
  private record IndexedSegment(
      Border border, int owner, int index, Segment segment, Envelope box, boolean fresh) {}

  private final List<Border> borders;
  private final Map<Border, InputIndex> inputs = new HashMap<>();

  private final Overlaps overlaps;

  /**
   * For each border, the index of the last border that it was allowed to cross, plus one. Pairs of
   * segments come in runs, so this saves asking again.
   */
  private final int[] excused;

  private final Map<Border, Integer> loops = new HashMap<>();

  /** Each border's output as it was last seen, since only what has changed need be tried again. */
  private final Map<Border, Outline> seen = new HashMap<>();

  /** What the latest search found. */
  private Map<Border, BitSet> offenders = Map.of();

  Crossings(List<Border> borders, Overlaps overlaps) {
    this.overlaps = overlaps;
    excused = new int[borders.size()];
    this.borders = borders;
  }

  /** Has the next search try these segments again, even where they have not changed. */
  void suspect(Map<Border, BitSet> segments) {
    offenders = segments;
  }

  /** The segments to hold tighter, by border. */
  Map<Border, BitSet> find() {
    Map<Border, BitSet> last = offenders;
    offenders = new LinkedHashMap<>();
    List<IndexedSegment> plain = new ArrayList<>();
    List<IndexedSegment> tangled = new ArrayList<>();
    List<Integer> staying = new ArrayList<>();
    for (int owner = 0; owner < borders.size(); owner++) {
      Border border = borders.get(owner);
      Outline before = seen.put(border, border.fit.output());
      BitSet offended = last.get(border);
      if (before == null
          ? !border.fit.isFitted()
          : before.equals(border.fit.output()) && offended == null) {
        staying.add(owner);
      } else {
        Set<Segment> known = known(before, offended);
        add(pieces(owner, segment -> known.isEmpty() || !known.contains(segment)), plain, tangled);
      }
    }
    HPRtree plainIndex = index(plain);
    HPRtree tangledIndex = index(tangled);
    for (int owner : staying) {
      Border border = borders.get(owner);
      Envelope box = Envelopes.around(border.fit.output().controlBox());
      box.expandBy(Intersection.CLEARANCE * border.options.tolerance);
      if (!plainIndex.query(box).isEmpty() || !tangledIndex.query(box).isEmpty()) {
        add(pieces(owner, segment -> false), plain, tangled);
      }
    }
    for (IndexedSegment piece : plain) {
      plainIndex.query(piece.box, item -> compare((IndexedSegment) item, piece));
      tangledIndex.query(piece.box, item -> compare((IndexedSegment) item, piece));
    }
    for (IndexedSegment piece : tangled) {
      plainIndex.query(piece.box, item -> compare((IndexedSegment) item, piece));
    }
    return offenders;
  }

  /** The segments of a border's last output that need not be tried again. */
  private static Set<Segment> known(@Nullable Outline before, @Nullable BitSet offended) {
    Set<Segment> known = new HashSet<>();
    for (int i = 0; before != null && i < before.size(); i++) {
      if (offended == null || !offended.get(i)) {
        known.add(before.segment(i));
      }
    }
    return known;
  }

  private List<IndexedSegment> pieces(int owner, Predicate<Segment> fresh) {
    Border border = borders.get(owner);
    List<IndexedSegment> pieces = new ArrayList<>(border.fit.output().size());
    for (int i = 0; i < border.fit.output().size(); i++) {
      Segment segment = border.fit.output().segment(i);
      Envelope box =
          Envelopes.around(segment.points(), Intersection.CLEARANCE * border.options.tolerance);
      pieces.add(new IndexedSegment(border, owner, i, segment, box, fresh.test(segment)));
    }
    return pieces;
  }

  private void add(
      List<IndexedSegment> pieces, List<IndexedSegment> plain, List<IndexedSegment> tangled) {
    (!pieces.isEmpty() && isScribble(pieces.get(0).border, pieces) ? tangled : plain)
        .addAll(pieces);
  }

  /** A scribble crosses itself everywhere already, so it is tried against plain borders alone. */
  private boolean isScribble(Border border, List<IndexedSegment> pieces) {
    return border.fit.isFitted()
        && Envelopes.isTangle(pieces.stream().map(IndexedSegment::box).toList())
        && pieces.stream()
            .filter(piece -> piece.index % (pieces.size() / TANGLED) == 0)
            .anyMatch(
                piece ->
                    input(border)
                        .meets(
                            input(border),
                            Envelopes.around(
                                List.of(piece.segment.start()),
                                NEARBY * border.options.tolerance)));
  }

  private static HPRtree index(List<IndexedSegment> pieces) {
    HPRtree index = new HPRtree();
    for (IndexedSegment piece : pieces) {
      if (piece.fresh) {
        index.insert(piece.box, piece);
      }
    }
    return index;
  }

  private void compare(IndexedSegment fresh, IndexedSegment other) {
    if (excused[fresh.owner] == other.owner + 1
        || (other.fresh
            && (other.owner == fresh.owner ? other.index < fresh.index : other.owner < fresh.owner))
        || !(fresh.border.fit.isFitted() || other.border.fit.isFitted())) {
      return;
    }

    double tolerance = Math.min(fresh.border.options.tolerance, other.border.options.tolerance);
    Point place =
        fresh.owner == other.owner && fresh.index == other.index
            ? Intersection.within(fresh.segment, tolerance)
            : Intersection.of(fresh.segment, other.segment, tolerance);
    if (place == null || isExcused(fresh.border, place) || isExcused(other.border, place)) {
      return;
    }
    if (endsOn(fresh.border, other.border, place) || endsOn(other.border, fresh.border, place)) {
      return;
    }
    if (overlap(fresh.border, other.border)
        || (fresh.border == other.border && loops.getOrDefault(fresh.border, 0) >= TANGLED)) {
      excused[fresh.owner] = other.owner + 1;
      return;
    }
    Envelope area = fresh.box.intersection(other.box);
    area.expandBy(
        NEARBY * Math.max(fresh.border.options.tolerance, other.border.options.tolerance));
    Envelope close = Envelopes.around(List.of(place), NEARBY * tolerance);
    if (!met(fresh.border, other.border, close) && !met(fresh.border, other.border, area)) {
      for (IndexedSegment piece : List.of(fresh, other)) {
        if (piece.border.fit.isFitted()) {
          offenders.computeIfAbsent(piece.border, unused -> new BitSet()).set(piece.index);
        }
      }
    } else if (fresh.border == other.border) {
      loops.merge(fresh.border, 1, Integer::sum);
    }
  }

  /**
   * Whether two borders' inputs met in an area. Merging near points makes the sides of a hairline
   * touch, so an outline that is on its own is asked as it was given.
   */
  private boolean met(Border one, Border other, Envelope area) {
    SceneOutline user = one.users.get(0);
    boolean alone = Stream.concat(one.users.stream(), other.users.stream()).allMatch(user::equals);
    return input(one).meets(input(other), area) && (!alone || overlaps.meetsItself(user, area));
  }

  /** Walls outrank topology, and a curve through measurements has no edges to be held to. */
  private static boolean isExcused(Border border, Point place) {
    return border.fit.isFitted()
        && (border.options.measurements
            || (border.forced
                && border.walls.stream()
                    .anyMatch(wall -> Math.abs(wall.distance(place)) <= border.options.tolerance)));
  }

  /**
   * Whether a line that stays ends on a ring here, as a dial's ticks do: on the curve that the
   * ring's edges are chords of.
   */
  private boolean endsOn(Border line, Border ring, Point place) {
    double near = ENDS_ON * ring.options.tolerance;
    return !line.fit.isFitted()
        && !line.input.isClosed()
        && ring.input.isClosed()
        && Stream.of(line.input.node(0), line.input.node(line.input.size()))
            .anyMatch(
                end ->
                    end.distance(place) <= near && input(ring).passes(end, ring.options.tolerance));
  }

  private InputIndex input(Border border) {
    return inputs.computeIfAbsent(
        border, unused -> new InputIndex(border.input, border.options.tolerance));
  }

  /**
   * Whether all who run along two borders overlap each other already, so that nothing keeps them
   * apart.
   */
  private boolean overlap(Border one, Border other) {
    if ((long) one.users.size() * other.users.size() > MOST_PAIRS) {
      return false;
    }
    for (SceneOutline first : one.users) {
      for (SceneOutline second : other.users) {
        if (!overlaps.mayCross(first, second)) {
          return false;
        }
      }
    }
    return true;
  }
}
