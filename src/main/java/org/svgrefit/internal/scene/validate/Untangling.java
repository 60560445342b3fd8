package org.svgrefit.internal.scene.validate;

import java.util.BitSet;
import java.util.Map;
import org.svgrefit.internal.scene.topology.Border;
import org.svgrefit.internal.scene.topology.Coverage;

/** Holds borders tighter until no fit crosses or encloses what its input did not. */
public final class Untangling {
  /** Tightening reaches the input in fewer rounds than this; after that, whole borders stay. */
  private static final int MOST_ROUNDS = 48;

  private Untangling() {}

  /**
   * Mends crossings first, and then nesting. It ends, since each round holds a segment tighter, and
   * after the last such round gives up a border's fit for good.
   */
  public static void run(Coverage coverage) {
    Crossings crossings = new Crossings(coverage.borders(), coverage.overlaps());
    Nesting nesting = Nesting.of(coverage.routes());
    boolean changed = true;
    for (int round = 0; changed; round++) {
      if (!mend(crossings.find(), round)) {
        Map<Border, BitSet> misplaced = nesting.find();
        crossings.suspect(misplaced);
        changed = mend(misplaced, round);
      }
    }
  }

  private static boolean mend(Map<Border, BitSet> offenders, int round) {
    boolean changed = false;
    for (Map.Entry<Border, BitSet> offender : offenders.entrySet()) {
      changed |=
          round < MOST_ROUNDS
              ? offender.getKey().tighten(offender.getValue())
              : offender.getKey().keep();
    }
    return changed;
  }
}
