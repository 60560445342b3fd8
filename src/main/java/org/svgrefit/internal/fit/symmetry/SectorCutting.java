package org.svgrefit.internal.fit.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.freeform.FreeForm;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.solve.InitialGuess;
import org.svgrefit.internal.fit.solve.LeastSquares;
import org.svgrefit.internal.fit.structure.Prices;

/**
 * Cuts sectors out of the structure of a symmetric shape. The search that found that structure knew
 * no symmetry, so its sectors differ a little, and their ends are set right here.
 */
public final class SectorCutting {
  /** The most sectors that are compared. */
  private static final int MAX_SECTORS = 16;

  /** Largest distance from a cut of the node at it, as a share of the segments beside it. */
  private static final double AT_CUT = 0.25;

  private final PreparedOutline input;
  private final Track track;
  private final Spline spline;
  private final Symmetry symmetry;
  private final Affine pose;
  private final Point centre;

  private SectorCutting(ShapeGroup group, PreparedOutline input, Spline spline) {
    this.input = input;
    this.spline = spline;
    track = spline.track;
    symmetry = group.symmetry();
    pose = squared(group.onTrack(), spline, input.noise().sigma());
    centre = pose.apply(Isometries.ORIGIN);
  }

  /** The sectors of a group's structure, the best first. A shape with no symmetry is its own. */
  public static List<Sector> of(ShapeGroup group, MeanShape mean, Spline structure) {
    SectorCutting cutting = new SectorCutting(group, mean.input, structure);
    if (group.symmetry().isNone()) {
      return List.of(new Sector(structure, null, Affine.IDENTITY, 1));
    }
    List<Sector> sectors =
        cutting.isCircle()
            ? cutting.ofCircle()
            : !structure.isClosed()
                ? cutting.ofOpen()
                : group.symmetry().mirrored() ? cutting.mirrored() : cutting.turned();
    LeastSquares solver = LeastSquares.unbounded(mean.samples, mean.input.noise());
    IdentityHashMap<Sector, Double> costs = new IdentityHashMap<>();
    sectors.forEach(sector -> costs.put(sector, cutting.cost(sector, solver)));
    return sectors.stream()
        .sorted(Comparator.comparingDouble(sector -> costs.getOrDefault(sector, 0.0)))
        .toList();
  }

  /** A slanted pose, turned to the longest line that is nearly along its axis or across. */
  private static Affine squared(Affine pose, Spline spline, double sigma) {
    Point lean = new Point(1, 0);
    double longest = 0;
    for (Node node : Isometries.isSquare(pose) ? List.<Node>of() : spline.starts()) {
      Point chord = pose.inverse().linear().apply(node.next().point().minus(node.point()));
      Point axis = Axes.nearest(chord);
      if (node.kind() == Node.Kind.LINE
          && chord.length() > longest
          && Math.abs(axis.cross(chord)) < Math.min(sigma, Axes.NEAR * chord.length() / 4)) {
        longest = chord.length();
        lean = new Point(axis.dot(chord), axis.cross(chord)).unit();
      }
    }
    return pose.after(Isometries.turn(lean));
  }

  private boolean isCircle() {
    return spline.isClosed()
        && spline.starts().stream().allMatch(node -> node.isArc() && node.isWithinConic());
  }

  /** A circle only moves onto the centre, or the axis. */
  private List<Sector> ofCircle() {
    Point own = Objects.requireNonNull(spline.first().conic()).centre();
    Point middle =
        symmetry.motions().stream()
            .map(motion -> placed(motion).apply(own))
            .reduce(Isometries.ORIGIN, Point::plus)
            .times(1.0 / symmetry.motions().size());
    Affine shift = Isometries.taking(Affine.IDENTITY, own, middle);
    return Template.of(spline).through(shift).on(track).stream()
        .map(laid -> new Sector(laid.spline(), null, Affine.IDENTITY, 1))
        .toList();
  }

  private Affine placed(Affine motion) {
    return pose.after(motion).after(pose.inverse());
  }

  /** The first position that a reversing motion leaves in place. */
  private OptionalDouble fixedBy(Affine motion) {
    double[] knots = PointPairing.knots(track, Double.POSITIVE_INFINITY);
    PointPairing pairing =
        PointPairing.of(track.guides(knots).through(motion), knots, track, 2).orElse(null);
    if (pairing == null || pairing.sign > 0) {
      return OptionalDouble.empty();
    }
    int i = 0;
    while (i + 2 < knots.length && pairing.at[i + 1] > knots[i + 1]) {
      i++;
    }
    return OptionalDouble.of((knots[i] + pairing.at[i]) / 2);
  }

  private List<Sector> ofOpen() {
    Affine back = placed(symmetry.motions().get(1));
    return fixedBy(back).stream()
        .boxed()
        .flatMap(middle -> between(0, null, middle, back).stream())
        .map(half -> new Sector(half, back, Affine.IDENTITY, 1))
        .toList();
  }

  private List<Sector> mirrored() {
    List<Affine> mirrors =
        symmetry.axes().stream().map(axis -> placed(Isometries.mirror(axis))).toList();
    OptionalDouble first = fixedBy(mirrors.get(0));
    List<Sector> sectors = new ArrayList<>();
    double span = track.length / (2 * symmetry.order());
    double from = first.orElse(0);
    Affine start = mirrors.get(0);
    for (int k = 0; k < Math.min(MAX_SECTORS, 2 * symmetry.order()) && first.isPresent(); k++) {
      Point about = track.guide(from + span);
      Affine end =
          Collections.min(
              mirrors, Comparator.comparingDouble(mirror -> mirror.apply(about).distance(about)));
      // A point and its image lie equally far along from the cut.
      double play = Math.min(span / 2, 2 + span / 20);
      double to =
          (from + span + track.nearest(end.apply(about), from + span - play, from + span + play))
              / 2;
      Affine turn = end.after(start);
      between(from, start, to, end)
          .ifPresent(part -> sectors.add(new Sector(part, end, turn, symmetry.order())));
      from = to;
      start = end;
    }
    return sectors;
  }

  /** Copies of the nodes between two positions, and of three more on either side. */
  private List<Node> around(double from, double to) {
    List<Node> lap = spline.nodes();
    lap.sort(Comparator.comparingDouble(Node::at));
    int first = countBefore(lap, Math.nextUp(from)) - 3;
    int end = countBefore(lap, to) + 3;
    List<Node> nodes = new ArrayList<>();
    for (int k = first; k < end; k++) {
      if (track.ring || (k >= 0 && k < lap.size())) {
        Node copy = lap.get(Math.floorMod(k, lap.size())).copy();
        copy.standFor(copy.at() + Math.floorDiv(k, lap.size()) * track.length);
        nodes.add(copy);
      }
    }
    return nodes;
  }

  /** How many nodes lie before a position, counted on round a ring. */
  private int countBefore(List<Node> lap, double position) {
    double at = track.normal(position);
    return track.laps(position) * lap.size()
        + (int) lap.stream().filter(node -> node.at() < at).count();
  }

  /** The index of the node that a sector ends at, on the far side of a cut or close to it. */
  private static int outer(List<Node> nodes, double cut, int outward) {
    int i = outward > 0 ? 0 : nodes.size() - 1;
    while (outward * (nodes.get(i).at() - cut) < 0
        && i + outward >= 0
        && i + outward < nodes.size()) {
      i += outward;
    }
    return isAt(nodes, i - outward, cut) ? i - outward : i;
  }

  private static boolean isAt(List<Node> nodes, int i, double cut) {
    return i > 0
        && i + 1 < nodes.size()
        && Math.abs(nodes.get(i).at() - cut)
            < AT_CUT
                * Math.min(
                    nodes.get(i).at() - nodes.get(i - 1).at(),
                    nodes.get(i + 1).at() - nodes.get(i).at())
        && (Math.abs(nodes.get(i).at() - cut) < 2 || !nodes.get(i).isCorner());
  }

  /** The spline between two cuts, each left in place by a motion unless it is a track's end. */
  private Optional<Spline> between(
      double from, @Nullable Affine start, double to, @Nullable Affine end) {
    List<Node> all = around(from, to);
    int first = outer(all, from, -1);
    int last = outer(all, to, 1);
    if (last <= first) {
      return Optional.empty();
    }
    List<Node> nodes = new ArrayList<>(all.subList(first, last + 1));
    nodes.subList(1, nodes.size() - 1).removeIf(SectorCutting::isSeam);
    boolean startsSharp = all.get(first).isCorner() && isAt(all, first, from);
    boolean endsSharp = all.get(last).isCorner() && isAt(all, last, to);
    if (nodes.size() == 2
        && start != null
        && end != null
        && !startsSharp
        && !endsSharp
        && (nodes.get(0).kind() == Node.Kind.LINE || nodes.get(0).isArc())) {
      nodes.get(0).clearSegment();
    }
    // A corner follows the direction of its side, so a smooth end is settled first.
    for (boolean atStart : startsSharp ? List.of(false, true) : List.of(true, false)) {
      Affine motion = atStart ? start : end;
      if (motion != null) {
        new SectorEnd(track, nodes, atStart)
            .meet(
                motion,
                centre,
                atStart ? from : to,
                atStart ? startsSharp : endsSharp,
                atStart ? rests(all, first, from) : rests(all, last, to));
      }
    }
    return sector(nodes);
  }

  private boolean rests(List<Node> nodes, int i, double cut) {
    return isAt(nodes, i, cut) && input.rules().walls.touches(nodes.get(i).point());
  }

  /** Whether a node is only where the free-form fit of a ring was to start. */
  private static boolean isSeam(Node node) {
    return !node.isCorner() && !node.isKept() && node.kind() == Node.Kind.NONE;
  }

  private Optional<Spline> sector(List<Node> nodes) {
    for (int i = 1; i < nodes.size(); i++) {
      if (!(nodes.get(i).at() - nodes.get(i - 1).at() > Precision.SAME
          && Double.isFinite(nodes.get(i).point().length() + nodes.get(i - 1).point().length()))) {
        return Optional.empty();
      }
    }
    nodes.get(nodes.size() - 1).clearSegment();
    nodes.forEach(node -> node.standFor(track.normal(node.at())));
    return Optional.of(Spline.open(track, nodes));
  }

  private List<Sector> turned() {
    List<Node> starts = spline.starts().stream().filter(Node::isKept).toList();
    return (starts.isEmpty() ? FreeForm.polished(spline, input.rules()).starts() : starts)
        .stream().limit(MAX_SECTORS).flatMap(start -> turnedFrom(start).stream()).toList();
  }

  /** The sector from a node to its next image. */
  private Optional<Sector> turnedFrom(Node given) {
    double span = track.length / symmetry.order();
    Point about = track.guide(given.at() + span);
    Affine turn =
        Collections.min(
            symmetry.motions().stream().skip(1).map(this::placed).toList(),
            Comparator.comparingDouble(each -> each.apply(given.point()).distance(about)));
    double play = Math.min(span / 2, 2 + span / 20);
    double to =
        track.nearest(
            turn.apply(given.point()), given.at() + span - play, given.at() + span + play);
    List<Node> all = around(given.at(), to);
    int last = outer(all, to, 1);
    Node start = given.copy();
    List<Node> nodes = new ArrayList<>(List.of(start));
    all.subList(0, last).stream()
        .filter(node -> node.at() > given.at() + Precision.SAME && !isSeam(node))
        .forEach(nodes::add);
    if (!given.isKept()) {
      start.clearSegment();
    }
    Node before = nodes.get(nodes.size() - 1);
    Node end = all.get(last);
    if (before.kind() != Node.Kind.NONE
        && (!isAt(all, last, to)
            || end.isCorner() != start.isCorner()
            || (before.kind() == Node.Kind.LINE && !end.isCorner()))) {
      return Optional.empty();
    }
    Point out = turn.linear().apply(start.out());
    Point meeting = turn.apply(start.point());
    if (start.isCorner()
        && before.kind() != Node.Kind.NONE
        && Math.abs(end.in().cross(out)) > SectorEnd.GRAZING) {
      meeting =
          meeting.plus(out.times(end.in().cross(end.point().minus(meeting)) / end.in().cross(out)));
      start.moveTo(turn.inverse().apply(meeting));
    }
    Node image = new Node(to, meeting, end.in());
    image.setIn(end.in(), end.inLength());
    for (Node node : List.of(start, image)) {
      if (given.isCorner()) {
        node.confirmCorner();
      } else {
        node.hold(node == start ? start.out() : out);
      }
      node.keep();
      node.fix();
    }
    nodes.add(image);
    return sector(nodes).map(part -> new Sector(part, null, turn, symmetry.order()));
  }

  /** A sector's misfit and price. A segment that breaks a constraint pays for a new fit too. */
  private double cost(Sector sector, LeastSquares solver) {
    double cost = 0;
    for (Node node : sector.spline().starts()) {
      if (node.kind() == Node.Kind.NONE) {
        cost += Prices.UNFITTED;
        continue;
      }
      Cubic cubic = node.cubicTo(node.next());
      Node from = InitialGuess.node(track, node.at(), true);
      Node to = InitialGuess.node(track, sector.spline().endOf(node), true);
      from.moveTo(cubic.start());
      to.moveTo(cubic.end());
      from.shape(cubic, to);
      cost +=
          Prices.ofDrawn(node)
              + solver.measured(SegmentChain.fixed(from, to)).misfit()
              + (input.rules().allow(cubic, from.at(), to.at()) ? 0 : Prices.UNFITTED);
    }
    return cost;
  }
}
