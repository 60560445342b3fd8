package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Joins;

/** Makes borders that run on smoothly into each other at a junction do so in the result too. */
public final class Continuations {

  /** Inputs that turn by less than this, seen from a few tolerances away, run on smoothly. */
  private static final double SMOOTH_INPUT = Math.toRadians(25);

  /** But fits that meet at more than this have found a corner there all the same. */
  private static final double CORNER = Math.toRadians(50);

  /** How many tolerances away that is. */
  private static final double REACH = 5;

  /** A vertex that turns this many times as much as those beside it is meant. */
  private static final double LONE = 4;

  /** Fits that meet at less than this need no turning. */
  private static final double STRAIGHT = Math.toRadians(0.05);

  /** Where more borders meet than this, nobody can tell which runs on into which. */
  private static final int MOST_ENDS = 8;

  private record End(Border border, boolean atStart) {
    Point heading() {
      return border.heading(atStart);
    }

    boolean isSteerable() {
      return border.isSteerable(atStart);
    }

    /** The input's segment at an index counted from this end, running away from it. */
    Segment segment(int index) {
      return atStart
          ? border.input.segment(index)
          : border.input.segment(border.input.size() - 1 - index).reversed();
    }

    Point farHeading() {
      Point origin = segment(0).start();
      int index = 0;
      while (index + 1 < border.input.size()
          && segment(index).end().distance(origin) < REACH * border.terms.tolerance) {
        index++;
      }
      return segment(index) instanceof Line line
          ? line.end().minus(origin)
          : segment(0).startDirection();
    }

    double nextTurn() {
      if (!(segment(0) instanceof Line line)) {
        return 0;
      }
      if (border.input.size() > 1) {
        return Math.abs(line.endDirection().turnTo(segment(1).startDirection()));
      }
      // A lone short edge is a sample, whatever lies beyond it.
      return line.start().distance(line.end()) < REACH * border.terms.tolerance ? Math.PI : 0;
    }
  }

  private record BorderPair(End one, End other, double turn) {}

  private Continuations() {}

  public static void smooth(List<Border> borders) {
    Map<Integer, List<End>> ends = new LinkedHashMap<>();
    for (Border border : borders) {
      if (border.start != null) {
        ends.computeIfAbsent(border.first, unused -> new ArrayList<>()).add(new End(border, true));
      }
      if (border.end != null) {
        ends.computeIfAbsent(border.last, unused -> new ArrayList<>()).add(new End(border, false));
      }
    }
    for (List<End> meeting : ends.values()) {
      if (meeting.size() <= MOST_ENDS && meeting.stream().anyMatch(End::isSteerable)) {
        smoothAt(meeting);
      }
    }
  }

  private static void smoothAt(List<End> ends) {
    List<BorderPair> pairs = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      for (End other : ends.subList(0, i)) {
        End one = ends.get(i);
        double input = turn(one.farHeading(), other.farHeading());
        if (runsOn(one, other, input)) {
          pairs.add(new BorderPair(one, other, input + turn(one.heading(), other.heading()) / 4));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(BorderPair::turn));
    Set<End> taken = new HashSet<>();
    for (BorderPair pair : pairs) {
      if (!taken.contains(pair.one) && !taken.contains(pair.other)) {
        taken.add(pair.one);
        taken.add(pair.other);
        join(pair.one, pair.other);
      } else if (taken.contains(pair.one) != taken.contains(pair.other)
          && !Collections.disjoint(pair.one.border.users, pair.other.border.users)) {
        // A fork: both branches run on from the stem, which has its direction already.
        End stem = taken.contains(pair.one) ? pair.one : pair.other;
        End branch = taken.contains(pair.one) ? pair.other : pair.one;
        taken.add(branch);
        branch.border.steer(branch.atStart, stem.heading().times(-1));
      }
    }
  }

  private static boolean runsOn(End one, End other, double input) {
    double own = turn(one.segment(0).startDirection(), other.segment(0).startDirection());
    double fitted = turn(one.heading(), other.heading());
    if (one.border.terms.measurements) {
      return one.isSteerable() && other.isSteerable();
    }
    boolean meant =
        one.border
            .terms
            .options
            .cornerAngle()
            .map(angle -> own >= Math.toRadians(angle) && fitted >= Math.toRadians(angle))
            .orElse(
                own >= Joins.SMOOTH
                    && own > LONE * Math.max(one.nextTurn(), other.nextTurn())
                    && one.border.terms.pixel == 0);
    return !meant
        && (fitted < Joins.CORNER
            || (input < SMOOTH_INPUT
                && fitted < CORNER
                && (one.border.isFreeForm(one.atStart) || other.border.isFreeForm(other.atStart))));
  }

  private static void join(End one, End other) {
    if (turn(one.heading(), other.heading()) > STRAIGHT) {
      Point heading =
          !one.isSteerable()
              ? one.heading()
              : !other.isSteerable()
                  ? other.heading().times(-1)
                  : one.heading().minus(other.heading());
      one.border.steer(one.atStart, heading);
      other.border.steer(other.atStart, heading.times(-1));
    }
  }

  /** The turn of a way that comes in against one heading and leaves along the other. */
  private static double turn(Point one, Point other) {
    return Math.abs(one.times(-1).turnTo(other));
  }
}
