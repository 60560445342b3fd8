package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.OutlineFit;
import org.svgrefit.internal.threads.Workers;

/**
 * Fits the borders of a coverage. Where the input is an estimate, a border that runs on through a
 * junction is one curve, and the junction lies where the fitted borders meet.
 */
public final class CoverageFit {
  /**
   * The most segments that are fitted together, which bounds the memory. Each border counts as
   * {@code LOAD_OF_BORDER} segments more.
   */
  private static final int LARGEST_BATCH = 1_200_000;

  private static final int LOAD_OF_BORDER = 50;

  private final List<MovableJunction> movables;

  private CoverageFit(List<MovableJunction> movables) {
    this.movables = movables;
  }

  /** Fits the borders, turns those that run on into each other to one direction, and rounds. */
  public static CoverageFit run(Coverage coverage, int jobs) {
    List<Border> borders = coverage.borders();

    Collection<List<BorderEnd>> junctions = BorderEnd.byJunction(borders);
    List<MovableJunction> movables =
        junctions.stream()
            .filter(ends -> !coverage.junctions().isFixed(ends.get(0).vertex()))
            .flatMap(ends -> MovableJunction.of(ends).stream())
            .toList();
    Map<BorderEnd, MovableJunction> byEnd = new HashMap<>();
    movables.forEach(movable -> movable.ends.forEach(end -> byEnd.put(end, movable)));

    List<Fittable> wholes = new ArrayList<>();
    List<BorderChain> chains = new ArrayList<>();
    Set<Border> chained = new HashSet<>();
    for (Border border : borders) {
      if (!byEnd.containsKey(new BorderEnd(border, true))
          && !byEnd.containsKey(new BorderEnd(border, false))) {
        wholes.add(border.fit);
      } else if (!chained.contains(border)) {
        BorderChain chain = new BorderChain(border, byEnd);
        chain.borders().forEach(chained::add);
        chains.add(chain);
        wholes.add(chain);
      }
    }
    fit(wholes, jobs);
    chains.forEach(BorderChain::report);
    movables.forEach(MovableJunction::place);
    Workers.each(chains, jobs, BorderChain::cut);

    junctions.stream()
        .filter(ends -> !byEnd.containsKey(ends.get(0)))
        .forEach(JunctionSmoothing::smooth);
    Workers.each(borders, jobs, border -> border.fit.finish());
    CoverageFit fit = new CoverageFit(movables);
    fit.restoreJunctions();
    return fit;
  }

  private static void fit(List<Fittable> wholes, int jobs) {
    for (int next = 0; next < wholes.size(); ) {
      boolean first = next == 0;
      List<Fitter.Task> tasks = new ArrayList<>();
      List<Fittable> batch = new ArrayList<>();
      for (long load = 0; next < wholes.size() && load < LARGEST_BATCH; next++) {
        Optional<Fitter.Task> task = wholes.get(next).task();
        if (task.isPresent()) {
          tasks.add(task.get());
          batch.add(wholes.get(next));
          load += task.get().outline().size() + LOAD_OF_BORDER;
        }
      }
      boolean scarce = !first || next < wholes.size();

      List<OutlineFit> fits = Fitter.fit(tasks, jobs);
      Workers.each(
          IntStream.range(0, batch.size()).boxed().toList(),
          jobs,
          i -> batch.get(i).take(fits.get(i), scarce));
    }
  }

  /** Moves back each junction that a border cannot follow, so that no gap opens. */
  public void restoreJunctions() {
    boolean restored = true;
    while (restored) {
      restored = false;
      for (MovableJunction movable : movables) {
        restored |= movable.restore();
      }
    }
  }
}
