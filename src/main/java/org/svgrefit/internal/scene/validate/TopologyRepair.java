package org.svgrefit.internal.scene.validate;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.svgrefit.internal.scene.topology.Border;
import org.svgrefit.internal.scene.topology.Coverage;
import org.svgrefit.internal.scene.topology.CoverageFit;
import org.svgrefit.internal.threads.Workers;

/**
 * Holds borders tighter until no fit crosses or encloses what its input did not, and no box or
 * stroke magnifies a change.
 */
public final class TopologyRepair {
  /** Tightening reaches the input in fewer rounds than this; after that, whole borders stay. */
  private static final int MOST_ROUNDS = 48;

  private TopologyRepair() {}

  /**
   * Mends crossings first, then nesting, boxes, strokes, dashes and growth; the first two only for
   * outlines that are fitted {@code together}. It ends, since each round holds a segment tighter,
   * and after the last such round gives up a border's fit for good.
   */
  public static void run(Coverage coverage, CoverageFit fit, boolean together, int jobs) {
    Crossings crossings =
        new Crossings(together ? coverage.borders() : List.of(), coverage.overlaps());
    Nesting nesting = Nesting.of(together ? coverage.routes() : List.of());
    Strokes strokes = new Strokes(coverage.routes());
    boolean changed = true;
    for (int round = 0; changed; round++) {
      fit.restoreJunctions();
      if (!mend(crossings.find(), round, jobs)) {
        Map<Border, BitSet> misplaced = nesting.find();
        crossings.suspect(misplaced);
        changed =
            mend(misplaced, round, jobs)
                || mend(Boxes.find(coverage.routes()), round, jobs)
                || strokes.mend(round >= MOST_ROUNDS)
                || Dashes.mend(coverage.routes())
                || Growth.mend(coverage.routes());
      }
    }
  }

  private static boolean mend(Map<Border, BitSet> offenders, int round, int jobs) {
    return Workers.map(
            List.copyOf(offenders.entrySet()),
            jobs,
            offender ->
                round < MOST_ROUNDS
                    ? offender.getKey().fit.tighten(offender.getValue())
                    : offender.getKey().fit.giveUp())
        .contains(true);
  }
}
