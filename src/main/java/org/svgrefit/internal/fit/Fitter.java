package org.svgrefit.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.glyph.SourceNodes;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.Preparation;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Samples;
import org.svgrefit.internal.fit.structure.Structure;
import org.svgrefit.internal.fit.symmetry.MeanShape;
import org.svgrefit.internal.fit.symmetry.Sector;
import org.svgrefit.internal.fit.symmetry.SectorCutting;
import org.svgrefit.internal.fit.symmetry.ShapeGroup;
import org.svgrefit.internal.fit.symmetry.SymmetricRounding;
import org.svgrefit.internal.fit.symmetry.Template;
import org.svgrefit.internal.threads.Workers;

/**
 * The pipeline for outlines that are fitted together: prepare, find families, seek and align
 * structure, and fit. Each family is fitted once, and laid on its members.
 */
public final class Fitter {
  /** So many sectors of a symmetric shape are fitted, before its family is loosened. */
  private static final int MOST_TRIES = 3;

  /**
   * Keeping every bound may add this many numbers to each part of a shape. More would blunt its
   * corners.
   */
  private static final double DEAREST = 1.5;

  /**
   * One outline to fit, which must be one that {@link OutlineFit#accepts} does.
   *
   * @param owner the shape or glyph that it is part of
   */
  public record Task(Outline outline, FitRequest request, Object owner) {}

  /**
   * The structure of a family, or of a lone outline, and the work that makes fits of it once it is
   * aligned.
   */
  private record Study(Structure structure, Runnable finish) {}

  private final List<PreparedOutline> inputs;
  private final int jobs;

  /** The fits so far. Each thread writes other places. */
  private final OutlineFit[] fits;

  private Fitter(List<PreparedOutline> inputs, int jobs) {
    this.inputs = inputs;
    this.jobs = jobs;
    fits = new OutlineFit[inputs.size()];
  }

  /** The fit of one outline. Curves in it are refitted too. */
  public static OutlineFit fit(Outline outline, FitRequest request) {
    if (!OutlineFit.accepts(outline, request.tolerance())) {
      throw new IllegalArgumentException(
          "the outline is a dot, or its coordinates are too large for the tolerance");
    }
    return fit(List.of(new Task(outline, request, outline)), 1).get(0);
  }

  /** The fit for each task. */
  public static List<OutlineFit> fit(List<Task> tasks, int jobs) {
    List<PreparedOutline> inputs =
        Workers.map(tasks, jobs, task -> Preparation.of(task.outline, task.request));
    List<Optional<Spline>> own =
        IntStream.range(0, tasks.size())
            .mapToObj(i -> SourceNodes.of(tasks.get(i).outline, inputs.get(i)))
            .toList();
    List<Integer> unknown =
        IntStream.range(0, tasks.size()).filter(i -> own.get(i).isEmpty()).boxed().toList();
    Iterator<OutlineFit> sought =
        sought(
                unknown.stream().map(tasks::get).toList(),
                unknown.stream().map(inputs::get).toList(),
                jobs)
            .iterator();
    List<OutlineFit> fits = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      PreparedOutline input = inputs.get(i);
      OutlineFit fit =
          own.get(i)
              .map(nodes -> OutlineFit.of(input, Structure.anchored(nodes, input)))
              .orElseGet(sought::next);
      fits.add(
          fit.finished(
              own.get(i).stream()
                  .flatMap(nodes -> nodes.nodes().stream())
                  .map(Node::point)
                  .toList()));
    }
    return fits;
  }

  /** The fits of outlines whose structure has to be sought. */
  private static List<OutlineFit> sought(List<Task> tasks, List<PreparedOutline> inputs, int jobs) {
    Fitter ensemble = new Fitter(inputs, jobs);
    double diagonal =
        tasks.stream()
            .map(task -> task.outline.controlBox())
            .reduce(Box.EMPTY, Box::union)
            .diagonal();
    List<ShapeGroup> groups = ShapeGroup.among(inputs, i -> tasks.get(i).owner, diagonal, jobs);
    BitSet waiting = new BitSet();
    waiting.set(0, inputs.size());
    // It ends, since a family that fails is loosened, down to lone outlines.
    while (!waiting.isEmpty()) {
      groups = ensemble.round(groups, waiting);
      waiting.stream()
          .filter(i -> ensemble.fits[i] != null)
          .boxed()
          .toList()
          .forEach(waiting::clear);
    }
    return List.of(ensemble.fits);
  }

  /**
   * Fits some families, and alone the other outlines that wait. Returns the families to try next.
   */
  private List<ShapeGroup> round(List<ShapeGroup> groups, BitSet waiting) {
    BitSet lone = (BitSet) waiting.clone();
    groups.forEach(group -> group.indexes().forEach(lone::clear));
    List<Study> studies =
        new ArrayList<>(Workers.map(lone.stream().boxed().toList(), jobs, this::study));
    Workers.map(groups, jobs, this::study).forEach(study -> study.ifPresent(studies::add));
    Structure.align(studies.stream().map(Study::structure).toList());
    Workers.each(studies, jobs, study -> study.finish.run());
    return groups.stream()
        .filter(group -> fits[group.indexes().get(0)] == null)
        .flatMap(group -> group.loosened().stream())
        .toList();
  }

  private Study study(int index) {
    PreparedOutline input = inputs.get(index);
    Structure structure = Structure.of(input, () -> Samples.of(input));
    return new Study(structure, () -> fits[index] = OutlineFit.of(input, structure.spline()));
  }

  private Optional<Study> study(ShapeGroup group) {
    List<MeanShape> pooled = group.consensus();
    return pooled.stream()
        .findFirst()
        .map(Fitter::structure)
        .map(free -> new Study(free, () -> finish(group, pooled, free)));
  }

  /**
   * Lays the drawing that the data alone gives, or else one that keeps every member's bound, if
   * that is not much worse.
   */
  private void finish(ShapeGroup group, List<MeanShape> pooled, Structure free) {
    if (!finish(group, pooled.get(0), free.spline()) && pooled.size() > 1) {
      Structure bound = structure(pooled.get(1));
      if (bound.cost() - free.cost() <= DEAREST * group.images()) {
        Structure.align(List.of(bound));
        finish(group, pooled.get(1), bound.spline());
      }
    }
  }

  private static Structure structure(MeanShape pooled) {
    return Structure.of(pooled.input(), pooled::samples);
  }

  private boolean finish(ShapeGroup group, MeanShape pooled, Spline structure) {
    List<Integer> indexes = group.indexes();
    List<Sector> sectors = SectorCutting.of(group, pooled, structure);
    for (Sector sector : sectors.subList(0, Math.min(MOST_TRIES, sectors.size()))) {
      Template exact =
          sector.unfolded(OutlineFit.drawn(pooled.input(), sector.spline()), pooled.input());
      List<Optional<OutlineFit>> laid = lay(group, exact);
      if (laid.stream().allMatch(Optional::isPresent)) {
        IntStream.range(0, indexes.size())
            .forEach(k -> fits[indexes.get(k)] = laid.get(k).orElseThrow());

        return true;
      }
    }

    return false;
  }

  /** The shape on each member. It is rounded once, for all whose grid that lands on. */
  private List<Optional<OutlineFit>> lay(ShapeGroup group, Template exact) {
    List<Integer> indexes = group.indexes();
    PreparedOutline lead = inputs.get(indexes.get(0));
    Optional<OutlineFit> first = OutlineFit.laid(lead, exact.levelled(lead.noise().sigma() / 2));
    if (first.isEmpty()) {
      return List.of(first);
    }
    Optional<Template> rounded =
        first
            .get()
            .templates()
            .map(
                both ->
                    SymmetricRounding.of(both.get(0), both.get(1).segments(), group, lead.grid()));
    return Workers.map(
        IntStream.range(0, indexes.size()).boxed().toList(),
        jobs,
        k -> {
          PreparedOutline member = inputs.get(indexes.get(k));
          Affine map = group.toMember(k);
          return rounded
              .flatMap(template -> OutlineFit.laidAsItIs(member, template.through(map)))
              .or(() -> k == 0 ? first : turned(member, exact.through(map)));
        });
  }

  /**
   * A copy at an angle that the grid does not keep. Where it can, it is turned to make its level
   * lines so.
   */
  private static Optional<OutlineFit> turned(PreparedOutline member, Template template) {
    double sigma = member.noise().sigma();
    return OutlineFit.laid(member, template.straightened(4 * sigma).levelled(sigma))
        .or(() -> OutlineFit.laid(member, template));
  }
}
