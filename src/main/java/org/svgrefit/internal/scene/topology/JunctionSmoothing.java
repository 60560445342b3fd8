package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Precision;

/** Makes borders that run on smoothly into each other at a junction do so in the result too. */
final class JunctionSmoothing {

  /** Least ratio of a meant vertex's turn to the turns beside it. */
  private static final double LONE = 4;

  private record BorderPair(BorderEnd one, BorderEnd other, double turn) {}

  private JunctionSmoothing() {}

  /** Turns the ends at one junction. */
  static void smooth(List<BorderEnd> ends) {
    if (ends.size() <= BorderEnd.MOST_AT_JUNCTION
        && ends.stream().anyMatch(BorderEnd::isSteerable)) {
      smoothAt(ends);
    }
  }

  private static void smoothAt(List<BorderEnd> ends) {
    List<BorderPair> pairs = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      for (BorderEnd other : ends.subList(0, i)) {
        BorderEnd one = ends.get(i);
        double input = BorderEnd.turn(one.farHeading(), other.farHeading());
        if (runsOn(one, other, input)) {
          pairs.add(
              new BorderPair(
                  one, other, input + BorderEnd.turn(one.heading(), other.heading()) / 4));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(BorderPair::turn));
    Set<BorderEnd> taken = new HashSet<>();
    for (BorderPair pair : pairs) {
      if (!taken.contains(pair.one) && !taken.contains(pair.other)) {
        taken.add(pair.one);
        taken.add(pair.other);
        join(pair.one, pair.other);
      } else if (taken.contains(pair.one) != taken.contains(pair.other)
          && !Collections.disjoint(pair.one.border().users, pair.other.border().users)) {
        // A fork: both branches run on from the stem, which has its direction already.
        BorderEnd stem = taken.contains(pair.one) ? pair.one : pair.other;
        BorderEnd branch = taken.contains(pair.one) ? pair.other : pair.one;
        taken.add(branch);
        branch.border().fit.steer(branch.atStart(), stem.heading().times(-1));
      }
    }
  }

  private static boolean runsOn(BorderEnd one, BorderEnd other, double input) {
    double own = BorderEnd.turn(one.segment(0).startDirection(), other.segment(0).startDirection());
    double fitted = BorderEnd.turn(one.heading(), other.heading());
    if (one.border().options.measurements) {
      return one.isSteerable() && other.isSteerable();
    }
    boolean meant =
        one.border()
            .options
            .given
            .cornerAngle()
            .map(angle -> own >= Math.toRadians(angle) && fitted >= Math.toRadians(angle))
            .orElse(
                own >= Joins.SMOOTH
                    && own > LONE * Math.max(nextTurn(one), nextTurn(other))
                    && one.border().stepPixel() == 0);
    return !meant
        && (fitted < Joins.CORNER
            || (input < Joins.FACET
                && fitted < Joins.UNSAMPLED
                && (one.border().fit.isFreeForm(one.atStart())
                    || other.border().fit.isFreeForm(other.atStart()))));
  }

  private static void join(BorderEnd one, BorderEnd other) {
    if (BorderEnd.turn(one.heading(), other.heading()) > Precision.NEGLIGIBLE) {
      Point heading =
          !one.isSteerable()
              ? one.heading()
              : !other.isSteerable()
                  ? other.heading().times(-1)
                  : one.heading().minus(other.heading());
      one.border().fit.steer(one.atStart(), heading);
      other.border().fit.steer(other.atStart(), heading.times(-1));
    }
  }

  /** The input's turn at the vertex next to an end. */
  private static double nextTurn(BorderEnd end) {
    if (!(end.segment(0) instanceof Line line)) {
      return 0;
    }
    if (end.border().input.size() > 1) {
      return line.endDirection().angleTo(end.segment(1).startDirection());
    }
    // A lone short edge is a sample, whatever lies beyond it.
    return line.start().distance(line.end()) < Lengths.BEND * end.border().options.tolerance
        ? Math.PI
        : 0;
  }
}
