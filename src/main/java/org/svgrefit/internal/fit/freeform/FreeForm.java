package org.svgrefit.internal.fit.freeform;

import java.util.List;
import java.util.Set;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.solve.Minimax;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/** Fits cubics to each stretch that the structure has left unfitted. */
public final class FreeForm {

  private FreeForm() {}

  /** The spline with every stretch fitted, in as few cubics as will hold. */
  public static Spline grown(Spline given, SegmentConstraints rules) {
    Spline spline = given.copy();
    Set<Node> seeds = Set.copyOf(spline.nodes());
    new Repair(spline, rules).restore();
    new Pruning(spline, new Minimax(spline, rules), seeds).run(node -> true);
    return spline;
  }

  /** As {@link #grown}, then drawn through the middle of the data and tidied. */
  public static Spline polished(Spline given, SegmentConstraints rules) {
    Spline spline = grown(given, rules);
    List<Node> smoothed = new Polish(spline, new Minimax(spline, rules)).run();
    if (!smoothed.isEmpty()) {
      Repair repair = new Repair(spline, rules);
      repair.refit(repair.allBut(smoothed));
    }
    return spline;
  }
}
