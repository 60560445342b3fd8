package org.svgrefit.internal.fit.freeform;

import java.util.List;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.solve.Refinement;
import org.svgrefit.internal.fit.verify.Constraints;

/** The third stage of the fit: cubics for each stretch that the structure has left open. */
public final class FreeForm {

  private FreeForm() {}

  /** The spline with every stretch fitted, in as few cubics as will hold. */
  public static Spline grown(Spline given, Constraints rules) {
    Spline spline = given.copy();
    Refinement refinement = new Refinement(spline, rules);
    new Repair(spline, rules, refinement).restore();
    new Pruning(spline, refinement).run(node -> true);
    return spline;
  }

  /** As {@link #grown}, then drawn through the middle of the data and tidied. */
  public static Spline polished(Spline given, Constraints rules) {
    Spline spline = grown(given, rules);
    Refinement refinement = new Refinement(spline, rules);
    List<Node> smoothed = new Polish(spline, rules, refinement).run();
    if (!smoothed.isEmpty()) {
      Repair repair = new Repair(spline, rules, refinement);
      repair.refit(repair.allBut(smoothed));
    }
    return spline;
  }
}
