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
import org.svgrefit.internal.fit.glyph.OwnNodes;
import org.svgrefit.internal.fit.likeness.Consensus;
import org.svgrefit.internal.fit.likeness.Evening;
import org.svgrefit.internal.fit.likeness.Family;
import org.svgrefit.internal.fit.likeness.Folding;
import org.svgrefit.internal.fit.likeness.Sector;
import org.svgrefit.internal.fit.likeness.Stencil;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.Observations;
import org.svgrefit.internal.fit.prepare.Preparation;
import org.svgrefit.internal.fit.prepare.Prepared;
import org.svgrefit.internal.fit.structure.Structure;
import org.svgrefit.internal.threads.Workers;

/**
 * The pipeline for outlines that are fitted together: prepare, find families, seek and align
 * structure, and fit. Each family is fitted once, and laid on its members.
 */
public final class Ensemble {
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

  private final List<Prepared> inputs;
  private final int jobs;

  /** The fits so far. Each thread writes other places. */
  private final OutlineFit[] fits;

  private Ensemble(List<Prepared> inputs, int jobs) {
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
    List<Prepared> inputs =
        Workers.map(tasks, jobs, task -> Preparation.of(task.outline, task.request));
    List<Optional<Spline>> own =
        IntStream.range(0, tasks.size())
            .mapToObj(i -> OwnNodes.of(tasks.get(i).outline, inputs.get(i)))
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
      Prepared input = inputs.get(i);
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
  private static List<OutlineFit> sought(List<Task> tasks, List<Prepared> inputs, int jobs) {
    Ensemble ensemble = new Ensemble(inputs, jobs);
    double diagonal =
        tasks.stream()
            .map(task -> task.outline.controlBox())
            .reduce(Box.EMPTY, Box::union)
            .diagonal();
    List<Family> families = Family.among(inputs, i -> tasks.get(i).owner, diagonal, jobs);
    BitSet waiting = new BitSet();
    waiting.set(0, inputs.size());
    // It ends, since a family that fails is loosened, down to lone outlines.
    while (!waiting.isEmpty()) {
      families = ensemble.round(families, waiting);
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
  private List<Family> round(List<Family> families, BitSet waiting) {
    BitSet lone = (BitSet) waiting.clone();
    families.forEach(family -> family.indexes().forEach(lone::clear));
    List<Study> studies =
        new ArrayList<>(Workers.map(lone.stream().boxed().toList(), jobs, this::study));
    Workers.map(families, jobs, this::study).forEach(study -> study.ifPresent(studies::add));
    Structure.align(studies.stream().map(Study::structure).toList());
    Workers.each(studies, jobs, study -> study.finish.run());
    return families.stream()
        .filter(family -> fits[family.indexes().get(0)] == null)
        .flatMap(family -> family.loosened().stream())
        .toList();
  }

  private Study study(int index) {
    Prepared input = inputs.get(index);
    Structure structure = Structure.of(input, () -> Observations.of(input));
    return new Study(structure, () -> fits[index] = OutlineFit.of(input, structure.spline()));
  }

  private Optional<Study> study(Family family) {
    List<Consensus> pooled = family.consensus();
    return pooled.stream()
        .findFirst()
        .map(Ensemble::structure)
        .map(free -> new Study(free, () -> finish(family, pooled, free)));
  }

  /**
   * Lays the drawing that the data alone gives, or else one that keeps every member's bound, if
   * that is not much worse.
   */
  private void finish(Family family, List<Consensus> pooled, Structure free) {
    if (!finish(family, pooled.get(0), free.spline()) && pooled.size() > 1) {
      Structure bound = structure(pooled.get(1));
      if (bound.cost() - free.cost() <= DEAREST * family.images()) {
        Structure.align(List.of(bound));
        finish(family, pooled.get(1), bound.spline());
      }
    }
  }

  private static Structure structure(Consensus pooled) {
    return Structure.of(pooled.input(), pooled::seen);
  }

  private boolean finish(Family family, Consensus pooled, Spline structure) {
    List<Integer> indexes = family.indexes();
    List<Sector> sectors = Folding.of(family, pooled, structure);
    for (Sector sector : sectors.subList(0, Math.min(MOST_TRIES, sectors.size()))) {
      Stencil exact =
          sector.unfolded(OutlineFit.drawn(pooled.input(), sector.spline()), pooled.input());
      List<Optional<OutlineFit>> laid = lay(family, exact);
      if (laid.stream().allMatch(Optional::isPresent)) {
        IntStream.range(0, indexes.size())
            .forEach(k -> fits[indexes.get(k)] = laid.get(k).orElseThrow());

        return true;
      }
    }

    return false;
  }

  /** The shape on each member. It is rounded once, for all whose grid that lands on. */
  private List<Optional<OutlineFit>> lay(Family family, Stencil exact) {
    List<Integer> indexes = family.indexes();
    Prepared lead = inputs.get(indexes.get(0));
    Optional<OutlineFit> first = OutlineFit.laid(lead, exact.levelled(lead.noise().sigma() / 2));
    if (first.isEmpty()) {
      return List.of(first);
    }
    Optional<Stencil> rounded =
        first
            .get()
            .stencils()
            .map(both -> Evening.of(both.get(0), both.get(1).segments(), family, lead.grid()));
    return Workers.map(
        IntStream.range(0, indexes.size()).boxed().toList(),
        jobs,
        k -> {
          Prepared member = inputs.get(indexes.get(k));
          Affine map = family.toMember(k);
          return rounded
              .flatMap(stencil -> OutlineFit.laidAsItIs(member, stencil.through(map)))
              .or(() -> k == 0 ? first : turned(member, exact.through(map)));
        });
  }

  /**
   * A copy at an angle that the grid does not keep. Where it can, it is turned to make its level
   * lines so.
   */
  private static Optional<OutlineFit> turned(Prepared member, Stencil stencil) {
    double sigma = member.noise().sigma();
    return OutlineFit.laid(member, stencil.straightened(4 * sigma).levelled(sigma))
        .or(() -> OutlineFit.laid(member, stencil));
  }
}
