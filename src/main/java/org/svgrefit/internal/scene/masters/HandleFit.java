package org.svgrefit.internal.scene.masters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.solve.Minimax;
import org.svgrefit.internal.fit.solve.NormalEquations;

/**
 * The tangent-constrained least-squares fit of one cubic in every master. The unknowns are the
 * handles' lengths, one for all masters at a tied knot, and the samples' parameters.
 */
final class HandleFit {
  /**
   * The weight that draws a handle to a third of the stretch, for where the data leaves it free.
   */
  private static final double PRIOR = 1e-4;

  private final List<OwnFit> masterFits;
  private final List<CommonParameter> groups;
  private final Knot from;
  private final Knot to;
  private final NormalEquations equations = new NormalEquations();

  /** The length of the stretch in each master. */
  private final double[] spans;

  /** For each master, at its start and its end: the handle is this vector times an unknown. */
  private final Point[] bases;

  private final double[] factors;

  /** For each master, a weight for each sample. */
  private final double[][] weights;

  HandleFit(List<OwnFit> masterFits, List<CommonParameter> groups, Knot from, Knot to) {
    this.masterFits = masterFits;
    this.groups = groups;
    this.from = from;
    this.to = to;
    int count = masterFits.size();
    spans = new double[count];
    bases = new Point[2 * count];
    factors = new double[2 * count];
    weights = new double[count][];
    for (int m = 0; m < count; m++) {
      SampledOutline input = masterFits.get(m).input;
      spans[m] = input.lengthAt(to.in(m).at()) - input.lengthAt(from.in(m).at());
      bases[2 * m] = from.isTied() ? from.tangents().get(m) : from.in(m).out();
      bases[2 * m + 1] = (to.isTied() ? to.tangents().get(m) : to.in(m).in()).times(-1);
    }
    for (int handle = 0; handle < factors.length; handle++) {
      factors[handle] = whole(handle) / 3;
    }
    for (CommonParameter group : groups) {
      group.masters.forEach(
          m -> weights[m] = DoubleStream.generate(() -> 1).limit(group.samples()).toArray());
    }
  }

  /** The factor at which a handle is as long as its stretch. */
  private double whole(int handle) {
    return spans[handle / 2] / Math.max(Precision.TINY, bases[handle].length());
  }

  /** The unknown of a handle. */
  private int unknown(int handle) {
    return (handle % 2 == 0 ? from : to).isTied() ? handle % 2 : handle;
  }

  private Point handle(int handle) {
    return bases[handle].times(factors[unknown(handle)]);
  }

  /** The curves as they stand, unrounded. */
  List<Cubic> curves() {
    List<Cubic> curves = new ArrayList<>();
    for (int m = 0; m < spans.length; m++) {
      Point start = from.in(m).point();
      Point end = to.in(m).point();
      curves.add(new Cubic(start, start.plus(handle(2 * m)), end.plus(handle(2 * m + 1)), end));
    }
    return curves;
  }

  /**
   * Takes one Gauss-Newton step. With {@code reweight}, each sample's weight first grows with its
   * error, which leads toward the least greatest error. Returns the weighted mean error before the
   * step in the worst master, as a share of its limit: a floor under that greatest error.
   */
  double step(boolean reweight) {
    List<Cubic> curves = curves();
    int samples = groups.stream().mapToInt(CommonParameter::samples).sum();
    equations.clear(samples + factors.length);
    double floor = 0;
    int first = 0;
    for (CommonParameter group : groups) {
      group.project(curves);
      for (int k = 0; k < group.masters.size(); k++) {
        floor = Math.max(floor, addRows(group, k, curves, first, samples, reweight));
      }
      first += group.samples();
    }
    for (int handle = 0; handle < factors.length; handle++) {
      double length = bases[handle].length();
      equations.term(samples + unknown(handle), length);
      equations.endRow(length * factors[unknown(handle)] - spans[handle / 2] / 3, PRIOR);
    }
    double[] step = equations.solve();
    for (int handle = 0; handle < factors.length; handle++) {
      double factor = factors[handle];
      // The curves' parameters are found again, so a long step could lose them.
      double moved = Math.max(factor / 2, Math.min(2 * factor, factor + step[samples + handle]));
      factors[handle] =
          Math.max(Handles.SHORTEST_HANDLE * whole(handle), Math.min(whole(handle), moved));
    }
    return floor;
  }

  /** The rows of one master, whose samples' unknowns begin at {@code first}. Returns its floor. */
  private double addRows(
      CommonParameter group, int k, List<Cubic> curves, int first, int handles, boolean reweight) {
    int m = group.masters.get(k);
    double limit = masterFits.get(m).contour.limit();
    double[] own = weights[m];
    double mean = DoubleStream.of(own).average().orElseThrow();
    double squares = 0;
    double sum = Precision.TINY;
    for (int i = 1; i + 1 < own.length; i++) {
      double t = group.parameter(i);
      Point error = curves.get(m).at(t).minus(group.target(i, k));
      Point velocity = curves.get(m).velocity(t);
      squares += own[i] * error.dot(error);
      sum += own[i];
      own[i] =
          reweight
              ? Math.max(Minimax.LEAST_WEIGHT * mean, own[i] * error.length() / limit)
              : own[i];
      for (Point axis : Axes.BOTH) {
        equations.term(first + i, velocity.dot(axis));
        equations.term(
            handles + unknown(2 * m), 3 * t * (1 - t) * (1 - t) * bases[2 * m].dot(axis));
        equations.term(
            handles + unknown(2 * m + 1), 3 * t * t * (1 - t) * bases[2 * m + 1].dot(axis));
        equations.endRow(error.dot(axis), own[i]);
      }
    }
    return Math.sqrt(squares / sum) / limit;
  }
}
