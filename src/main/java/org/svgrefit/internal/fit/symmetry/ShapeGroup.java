package org.svgrefit.internal.fit.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.DecimalGrid;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Probes;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.threads.Workers;

/** Outlines that are one shape, and its symmetry. It is fitted where the first one lies. */
public final class ShapeGroup {
  /** Largest difference in level stretches between equally upright outlines, in lengths. */
  private static final double AS_SQUARE = 0.1;

  private final Symmetry symmetry;
  private final List<ShapeInstance> members;

  /** The same outlines as each alone lies, before they were arranged with others. */
  private final @Nullable ShapeGroup unarranged;

  private ShapeGroup(
      Symmetry symmetry, List<ShapeInstance> members, @Nullable ShapeGroup unarranged) {
    this.symmetry = symmetry;
    this.members = members;
    this.unarranged = unarranged;
  }

  /**
   * The groups among the outlines at some indexes. One that is like no other and has no symmetry is
   * in none, and neither is a pen stroke, a curve through measurements, or a border with pinned
   * ends.
   */
  public static List<ShapeGroup> among(
      List<PreparedOutline> inputs,
      List<Integer> indexes,
      IntFunction<Object> owner,
      double diagonal,
      int jobs) {
    List<ShapeInstance> outlines =
        Workers.map(
            indexes.stream().filter(i -> mayBelong(inputs.get(i))).toList(),
            jobs,
            i ->
                new ShapeInstance(i, ShapeDescriptor.of(inputs.get(i), diagonal), Affine.IDENTITY));
    return LayoutSymmetry.of(Workers.map(CopyDetector.among(outlines), jobs, ShapeGroup::of), owner)
        .stream()
        .filter(group -> group.members.size() > 1 || !group.symmetry.isNone())
        .map(ShapeGroup::onGrid)
        .toList();
  }

  /** A few scattered vertices, as of an islet on a map, are like any others within their noise. */
  private static boolean mayBelong(PreparedOutline input) {
    FitRequest request = input.request();
    boolean speck = input.noise().isRagged() && input.track().edges < Probes.COUNT / 3;
    return !speck
        && request.start() == null
        && request.end() == null
        && request.intent() == FitRequest.Intent.DRAWING;
  }

  /** The group of some copies. The most upright one leads, since the fit knows level lines best. */
  private static ShapeGroup of(List<ShapeInstance> copies) {
    ShapeInstance lead = copies.get(0);
    for (ShapeInstance copy : copies) {
      if (!Isometries.isSquare(copy.pose().after(lead.pose().inverse()))
          && copy.descriptor().squareness()
              > lead.descriptor().squareness() + AS_SQUARE * lead.descriptor().length()) {
        lead = copy;
      }
    }
    SymmetryDetector found = SymmetryDetector.of(lead.descriptor());
    Affine toFirst = lead.pose().inverse().after(found.pose());
    List<ShapeInstance> members = new ArrayList<>();
    for (ShapeInstance copy : copies) {
      members.add(
          copy.index() == lead.index() ? 0 : members.size(),
          copy.posed(copy.pose().after(toFirst)));
    }
    return new ShapeGroup(found.symmetry(), members, null);
  }

  Symmetry symmetry() {
    return symmetry;
  }

  List<ShapeInstance> members() {
    return members;
  }

  ShapeInstance lead() {
    return members.get(0);
  }

  /** The same shape, arranged. */
  ShapeGroup with(List<ShapeInstance> arranged) {
    boolean moved =
        IntStream.range(0, members.size())
            .anyMatch(
                i ->
                    members.get(i).centre().distance(arranged.get(i).centre())
                        > Noise.LEAST * lead().input().frame().unit());
    return new ShapeGroup(symmetry, arranged, moved ? this : null);
  }

  /**
   * The nearest centre about which mirrors keep the grid. Halfway between grid points will do, but
   * leaves no place for a node on the axis, so it takes exact data or a coarse grid.
   */
  Point onGrid(Point centre) {
    DecimalGrid grid = lead().input().frame().written();
    Point near = grid.near(centre, 0, 0);
    Point halfway =
        betweenSides(centre).orElse(near.toward(grid.near(near.toward(centre, 2), 0, 0), 0.5));
    boolean diagonal = symmetry.order() % 4 == 0 || !Isometries.isSquare(lead().pose());
    return (lead().descriptor().isExact() || lead().input().grid().step() > DecimalGrid.COARSE)
            && (!diagonal
                || Isometries.keeps(
                    grid, Isometries.about(Isometries.turn(new Point(0, 1)), halfway), halfway))
        ? halfway
        : near;
  }

  /**
   * On whole numbers, the middle between an exact shape's rounded sides, if that is its centre.
   * About any other, a stem would change its width.
   */
  private Optional<Point> betweenSides(Point centre) {
    PreparedOutline input = lead().input();
    if (!input.grid().isIntegral() || !lead().descriptor().isExact()) {
      return Optional.empty();
    }
    Box box =
        Box.around(
            IntStream.range(0, input.track().edges)
                .mapToObj(i -> input.frame().outward(input.track().vertices.held(i)))
                .toList());
    Point least = new Point(box.minX(), box.minY());
    Point most = new Point(box.maxX(), box.maxY());
    DecimalGrid grid = input.frame().written();
    return Optional.of(grid.near(least, 0, 0).toward(grid.near(most, 0, 0), 0.5))
        .filter(middle -> least.toward(most, 0.5).distance(centre) < lead().descriptor().play());
  }

  /** The group posed so that its motions keep the grid, where their angles allow. */
  private ShapeGroup onGrid() {
    ShapeInstance lead = lead();
    Affine first = Isometries.taking(lead.pose(), Isometries.ORIGIN, onGrid(lead.centre()));
    Point known = lead.input().frame().written().near(lead.centre(), 0, 0);
    Point own = first.inverse().apply(known);
    List<ShapeInstance> placed = new ArrayList<>(List.of(lead.posed(first)));
    for (ShapeInstance member : members.subList(1, members.size())) {
      placed.add(
          Isometries.isSquare(member.pose().after(first.inverse()))
              ? member.posed(
                  Isometries.taking(
                      member.pose(),
                      own,
                      member.input().frame().written().near(member.pose().apply(own), 0, 0)))
              : member);
    }
    return new ShapeGroup(symmetry, placed, unarranged);
  }

  /** How many times the shape holds each of its parts. */
  public int images() {
    return symmetry.motions().size();
  }

  /** The places of its members among the outlines that were given. */
  public List<Integer> indexes() {
    return members.stream().map(ShapeInstance::index).toList();
  }

  /** The group with one assumption fewer: first its layout with others, then its copies. */
  public List<ShapeGroup> relaxed() {
    if (unarranged != null) {
      return List.of(unarranged.onGrid());
    }
    return members.size() == 1
        ? List.of()
        : members.stream()
            .map(member -> of(List.of(member.posed(Affine.IDENTITY))).onGrid())
            .filter(alone -> !alone.symmetry.isNone())
            .toList();
  }

  /** The motion that takes the first member's track to that of the member at a place. */
  public Affine toMember(int place) {
    ShapeInstance member = members.get(place);
    return Registration.between(
        lead().input(), member.input(), member.pose().after(lead().pose().inverse()));
  }

  /** The motion from the shape's own coordinates to the first member's track, unscaled. */
  Affine onTrack() {
    return Isometries.taking(
        lead().pose(), Isometries.ORIGIN, lead().input().frame().inward().apply(lead().centre()));
  }
}
