package org.svgrefit.internal.fit;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.arcs.Arcs;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.round.Rounding;
import org.svgrefit.internal.fit.structure.MetricSnapping;
import org.svgrefit.internal.fit.structure.Structure;
import org.svgrefit.internal.fit.symmetry.MeanShape;
import org.svgrefit.internal.fit.symmetry.Sector;
import org.svgrefit.internal.fit.symmetry.SectorCutting;
import org.svgrefit.internal.fit.symmetry.ShapeGroup;
import org.svgrefit.internal.fit.symmetry.SymmetricRounding;
import org.svgrefit.internal.fit.symmetry.Template;
import org.svgrefit.internal.threads.Workers;

/**
 * The shape that a group's outlines share. One sector of it is fitted, and laid on each of them.
 *
 * @param mean what the members say together
 * @param inputs the outlines of all tasks
 */
record SharedShape(ShapeGroup group, MeanShape mean, List<PreparedOutline> inputs, int jobs)
    implements Subject {
  /** The number of sectors that are tried before the group is relaxed. */
  private static final int MAX_TRIES = 3;

  /** Most that keeping every bound may add to a sector's price. More would blunt its corners. */
  private static final double MAX_ADDED_PRICE = 2;

  /** The subject for a group, or the smaller ones if its members share no band. */
  static List<Subject> of(ShapeGroup group, List<PreparedOutline> inputs, int jobs) {
    return MeanShape.of(group)
        .map(mean -> List.<Subject>of(new SharedShape(group, mean, inputs, jobs)))
        .orElseGet(() -> relaxed(group, inputs, jobs));
  }

  private static List<Subject> relaxed(ShapeGroup group, List<PreparedOutline> inputs, int jobs) {
    return Subject.covering(group.indexes(), group.relaxed(), inputs, jobs);
  }

  @Override
  public Searched search() {
    return new Searched(this, search(mean));
  }

  private static Structure search(MeanShape shape) {
    return Structure.search(shape.input, () -> shape.samples);
  }

  /**
   * Lays the drawing that the data alone gives, or else one that keeps every member's bound, if
   * that tilts no level or upright line.
   */
  @Override
  public Attempt fit(Structure free) {
    List<OutlineFit> laid = lay(mean, free);
    MeanShape shared = laid.isEmpty() ? mean.inSharedBand().orElse(null) : null;
    if (shared != null) {
      Structure bounded = search(shared);
      if (bounded.price() - free.price() <= MAX_ADDED_PRICE * group.images()
          && count(bounded.solved(), SharedShape::isSlanted)
              <= count(free.solved(), SharedShape::isSlanted)) {
        Structure.align(List.of(bounded));
        laid = lay(shared, bounded);
      }
    }
    Map<Integer, OutlineFit> fits = new HashMap<>();
    Iterator<Integer> indexes = group.indexes().iterator();
    laid.forEach(fit -> fits.put(indexes.next(), GlyphStage.run(fit, List.of())));
    return new Attempt(fits, laid.isEmpty() ? relaxed(group, inputs, jobs) : List.of());
  }

  /** The fit of each member, from the first sector that holds on all; or none. */
  private List<OutlineFit> lay(MeanShape shape, Structure structure) {
    PreparedOutline input = shape.input;
    List<Sector> sectors = SectorCutting.of(group, shape, structure.draw());
    for (Sector sector : sectors.subList(0, Math.min(MAX_TRIES, sectors.size()))) {
      Spline fitted = FreeFormStage.run(input, sector.spline(), structure.solved());
      // A line that had to bend to suit all members is better drawn on each alone.
      if (count(fitted, SharedShape::isLine) < count(sector.spline(), SharedShape::isLine)) {
        continue;
      }
      if (input.request().arcs()) {
        Arcs.redraw(fitted, input, input.finalRules());
      }
      List<Optional<OutlineFit>> laid = lay(sector.unfolded(fitted, input));
      if (laid.stream().allMatch(Optional::isPresent)) {
        return laid.stream().map(Optional::orElseThrow).toList();
      }
    }
    return List.of();
  }

  private static long count(Spline spline, Predicate<Node> wanted) {
    return spline.starts().stream().filter(wanted).count();
  }

  private static boolean isLine(Node node) {
    return node.kind() == Node.Kind.LINE;
  }

  private static boolean isSlanted(Node node) {
    return isLine(node) && !Axes.isOnAxis(node.out());
  }

  /** The shape on each member. It is rounded once, for all whose grid that lands on. */
  private List<Optional<OutlineFit>> lay(Template exact) {
    List<Integer> indexes = group.indexes();
    PreparedOutline lead = inputs.get(indexes.get(0));
    Optional<OutlineFit> first = rounded(lead, exact.levelled(lead.noise().sigma() / 2));
    if (first.isEmpty()) {
      return List.of(first);
    }
    Optional<Template> onGrid = first.flatMap(fit -> symmetric(fit, lead));
    return Workers.map(
        IntStream.range(0, indexes.size()).boxed().toList(),
        jobs,
        k -> {
          PreparedOutline member = inputs.get(indexes.get(k));
          Affine map = group.toMember(k);
          return onGrid
              .flatMap(template -> asItIs(member, template.through(map)))
              .or(() -> k == 0 ? first : turned(member, exact.through(map)));
        });
  }

  /** A fit's rounded shape, made symmetric again; empty if rounding has changed its kinds. */
  private Optional<Template> symmetric(OutlineFit fit, PreparedOutline lead) {
    Template exact = Template.of(fit.spline());
    List<Segment> segments = fit.roundAndRepair().segments();
    return !lead.request().arcs() && kinds(segments).equals(kinds(exact.segments()))
        ? Optional.of(SymmetricRounding.of(exact, segments, group, lead.grid()))
        : Optional.empty();
  }

  private static List<Integer> kinds(List<Segment> segments) {
    return segments.stream().map(segment -> segment.points().size()).toList();
  }

  /** A copy at an angle that the grid does not keep. Lines that are all but level become so. */
  private static Optional<OutlineFit> turned(PreparedOutline member, Template template) {
    return rounded(member, template.levelled(member.noise().sigma()))
        .or(() -> rounded(member, template));
  }

  /** The fit that is a given shape, if that keeps the constraints once it is rounded. */
  private static Optional<OutlineFit> rounded(PreparedOutline input, Template template) {
    return template
        .on(input.track())
        .map(Template.Laid::spline)
        .filter(spline -> isNearlyWithin(input, spline) && MetricSnapping.isDone(spline, input))
        .flatMap(spline -> OutlineFit.ifItHolds(input, spline));
  }

  /** Whether a step of the grid might bring it within the bound. If not, rounding is slow. */
  private static boolean isNearlyWithin(PreparedOutline input, Spline spline) {
    return spline.starts().stream()
        .allMatch(
            node ->
                input.rules().bound.share(node.cubicTo(node.next()), node.at(), spline.endOf(node))
                    <= 1 + input.grid().step());
  }

  /** The same for a shape that is on the grid already. */
  private static Optional<OutlineFit> asItIs(PreparedOutline input, Template template) {
    return template
        .on(input.track())
        .filter(laid -> MetricSnapping.isDone(laid.spline(), input))
        .flatMap(
            laid ->
                Rounding.asItIs(laid.spline(), laid.segments(), input)
                    .flatMap(rounded -> OutlineFit.ifItHolds(input, laid.spline(), rounded)));
  }
}
