package org.svgrefit.internal.fit.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.Bound;
import org.svgrefit.internal.fit.verify.Constraints;
import org.svgrefit.internal.fit.verify.Polynomial;

/**
 * Improves a trial, a few neighbouring cubics, until it keeps to the {@link Constraints} or plainly
 * never will. It starts with least squares and then weights each sample by its error (Lawson's
 * method), which leads toward the least greatest error. The weighted mean error is a floor under
 * that greatest error, so a trial that cannot hold is given up early.
 */
public final class Refinement {
  private static final int MOST_STEPS = 14;

  /** A polish takes at most this many steps of plain least squares. */
  private static final int POLISH_STEPS = 4;

  /** A step that leaves more than this share of the error has converged. */
  private static final double STALLED = 0.8;

  /** A converged trial whose weighted mean squared error is above this is given up. */
  private static final double GIVE_UP = 0.9;

  /** The samples must be this far inside the slack before the full check is worth its time. */
  private static final double WORTH_CHECKING = 0.995;

  /** A node that is not yet built upon keeps this much further inside the slack. */
  private static final double NODE_STRICTNESS = 1.15;

  /** A node that starts further out than that counts as being this far out. */
  private static final double ALREADY_OUT = 0.93;

  /** A step that multiplies the error by this has overshot. The trial gets one more chance. */
  private static final double OVERSHOT = 1.5;

  /** Its further steps are damped this many times as much. */
  private static final double MORE_CAUTION = 5;

  /** A trial is given up if one more step like the last would leave a mean square above this. */
  private static final double OUT_OF_REACH = 5;

  /** A foot point need not be found to within this squared distance along the curve. */
  private static final double NEGLIGIBLE = 0.1;

  /** No weight falls below this, or its sample could stray unnoticed and never be called back. */
  private static final double LEAST_WEIGHT = 0.1;

  /** Weights grow by the error, and by this share of its square, which converges sooner. */
  private static final double EAGERNESS = 0.3;

  /** A step of a polish that leaves more than this share of the error is its last. */
  private static final double POLISHED = 0.9;

  /** In tolerances: a node's position is known well enough once it would move by less. */
  private static final double LOCATED = 0.02;

  private final Spline spline;
  private final Track track;
  private final Constraints rules;
  private final TrialSamples samples;
  private final Descent descent = new Descent();
  private final Polynomial[] curves = new Polynomial[Descent.MOST_SEGMENTS];
  private final Point[] home = new Point[Descent.MOST_SEGMENTS + 1];
  private final double[] nodeWeight = new double[Descent.MOST_SEGMENTS + 1];
  private final double[] nodeStrictness = new double[Descent.MOST_SEGMENTS + 1];
  private final double[] nodeError = new double[Descent.MOST_SEGMENTS + 1];
  private final double[] pull = new double[Descent.MOST_SEGMENTS + 1];

  private @Nullable Node lineBefore;
  private @Nullable Node lineAfter;
  private double worst;
  private double sumOfSquares;
  private double sumOfWeights;
  private boolean hopeless;
  private double caution;

  public Refinement(Spline spline, Constraints rules) {
    this.spline = spline;
    this.track = spline.track;
    this.rules = rules;
    this.samples = new TrialSamples(track);
    Arrays.setAll(curves, i -> new Polynomial());
  }

  /**
   * Refines a trial for the stretch between two nodes of the spline, and stops as soon as it holds.
   * Without {@code to}, the trial ends in a new node.
   */
  public boolean satisfy(Node[] trial, Node from, @Nullable Node to) {
    begin(trial, from, to, false);
    return converge(trial);
  }

  /** Refines a trial to the middle of the data, and from there only as far as it takes to hold. */
  public boolean polish(Node[] trial, Node from, Node to) {
    begin(trial, from, to, true);
    samples.aim(true);
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; step < POLISH_STEPS; step++) {
      measure(trial);
      if (sumOfSquares > POLISHED * before && sumOfSquares <= before) {
        break;
      }
      before = sumOfSquares;
      step(trial);
    }
    samples.aim(false);
    return converge(trial);
  }

  /** The mean squared error of the last trial's samples, as a share of the slack squared. */
  public double meanSquare() {
    double sum = 0;
    for (int j = 0; j < samples.count; j++) {
      double error = samples.all[j].residual * samples.all[j].strictness;
      sum += error * error;
    }
    return sum / samples.count;
  }

  private void begin(Node[] trial, Node from, @Nullable Node to, boolean polish) {
    caution = 1;
    boolean lap = from == to;
    lineBefore = !lap && from.previous().kind() == Node.Kind.LINE ? from.previous() : null;
    lineAfter = !lap && to != null && to.kind() == Node.Kind.LINE ? to : null;
    descent.prepare(
        trial,
        lap ? Descent.Edge.BOUND : edge(from, from.previous().kind()),
        lap ? Descent.Edge.BOUND : to == null ? Descent.Edge.LOOSE : edge(to, to.kind()));
    samples.gather(trial, polish);
    for (int k = 0; k < trial.length; k++) {
      Node node = trial[k];
      boolean outer = k == 0 || k == trial.length - 1;
      boolean anchored = node.isCorner() || (outer && node.freedom() == Node.Freedom.FREE);
      nodeWeight[k] = anchored && descent.moves(k) ? 1 : 0;
      home[k] = track.point(node.at());
      // A node that is further out already need not come in.
      double slack = Math.max(track.slackAt(node.at()), TrialSamples.LEAST_SLACK);
      nodeStrictness[k] =
          Math.min(
              NODE_STRICTNESS / slack,
              ALREADY_OUT / (node.point().distance(home[k]) + Precision.SAME));
      if (k > 0) {
        Descent.keepHandlesSound(trial[k - 1], node);
      }
    }
  }

  private static Descent.Edge edge(Node node, Node.Kind outside) {
    boolean onRail = outside == Node.Kind.LINE && node.freedom() == Node.Freedom.RAIL;
    return outside == Node.Kind.NONE || onRail ? Descent.Edge.LOOSE : Descent.Edge.BOUND;
  }

  private boolean converge(Node[] trial) {
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; ; step++) {
      measure(trial);
      if (worst <= WORTH_CHECKING) {
        if (holds(trial)) {
          return true;
        }
        if (hopeless) {
          return false;
        }
        measure(trial);
      }
      double mean = sumOfSquares / sumOfWeights;
      boolean stalled = mean > STALLED * before;
      if (step == MOST_STEPS || !Double.isFinite(mean)) {
        return false;
      }
      if (mean > OVERSHOT * before && caution == 1) {
        caution = MORE_CAUTION;
        before = Math.min(mean, 2 * before);
      } else if ((stalled && mean > GIVE_UP)
          || (step >= 2 && mean * mean / before > OUT_OF_REACH)) {
        return false;
      } else {
        if (stalled || mean < GIVE_UP) {
          reweight(trial);
        }
        before = mean;
      }
      step(trial);
    }
  }

  private void step(Node[] trial) {
    descent.step(
        trial, samples, home, pull, sumOfSquares, caution * Math.sqrt(sumOfSquares * sumOfWeights));
  }

  /** Finds each sample's foot point and error. Samples pass over smooth nodes as those slide. */
  private void measure(Node[] trial) {
    if (rules.isMonotone()) {
      descent.keepMonotone(trial);
    }
    int last = trial.length - 2;
    for (int k = 0; k <= last; k++) {
      curves[k].set(trial[k].cubicTo(trial[k + 1]));
    }
    worst = 0;
    sumOfSquares = 0;
    sumOfWeights = 0;
    for (int j = 0; j < samples.count; j++) {
      TrialSamples.Sample sample = samples.all[j];
      int k = sample.segment;
      sample.foot(curves[k], sample.t, 0, 1, NEGLIGIBLE);
      if (sample.t == 0 && k > 0 && !trial[k].isCorner()) {
        sample.foot(curves[--sample.segment], 1, 0, 1, NEGLIGIBLE);
      } else if (sample.t == 1 && k < last && !trial[k + 1].isCorner()) {
        sample.foot(curves[++sample.segment], 0, 0, 1, NEGLIGIBLE);
      }
      boolean atEnd = sample.t == 0 || sample.t == 1;
      boolean past = atEnd && trial[sample.segment + (int) sample.t].isCorner();
      double x = past ? sample.ex : -sample.vy;
      double y = past ? sample.ey : sample.vx;
      double scale = 1 / Math.sqrt(x * x + y * y + 1e-18);
      sample.normalX = x * scale;
      sample.normalY = y * scale;
      sample.residual = sample.ex * sample.normalX + sample.ey * sample.normalY;
      count(sample.weight, Math.abs(sample.residual) * sample.strictness);
    }
    for (int k = 0; k < trial.length; k++) {
      pull[k] = 0;
      if (nodeWeight[k] > 0) {
        double strictness = nodeStrictness[k];
        nodeError[k] = trial[k].point().distance(home[k]) * strictness;
        pull[k] = nodeWeight[k] * strictness * strictness;
        count(nodeWeight[k], nodeError[k]);
      }
    }
  }

  private void count(double weight, double error) {
    worst = error > worst ? error : worst;
    sumOfSquares += weight * error * error;
    sumOfWeights += weight;
  }

  private void reweight(Node[] trial) {
    double scale = 1 / Math.sqrt(sumOfSquares / sumOfWeights + 1e-12);
    sumOfSquares = 0;
    for (int j = 0; j < samples.count; j++) {
      TrialSamples.Sample sample = samples.all[j];
      double error = Math.abs(sample.residual) * sample.strictness;
      sample.weight = reweighted(sample.weight, error * scale);
      sumOfSquares += sample.weight * error * error;
    }
    for (int k = 0; k < trial.length; k++) {
      if (nodeWeight[k] > 0) {
        double weight = reweighted(nodeWeight[k], nodeError[k] * scale);
        pull[k] *= weight / nodeWeight[k];
        nodeWeight[k] = weight;
      }
    }
  }

  private static double reweighted(double weight, double relativeError) {
    return Math.max(
        LEAST_WEIGHT, weight * relativeError * (1 - EAGERNESS + EAGERNESS * relativeError));
  }

  /** The full check. Points of the track that fail it join the samples. */
  private boolean holds(Node[] trial) {
    int last = trial.length - 1;
    for (int k = 0; k <= last; k++) {
      if (!trial[k].isCorner() && descent.moves(k) && nodeWeight[k] == 0) {
        locate(trial[k]);
      }
    }
    hopeless = !linesHold(trial[0], trial[last]);
    int known = samples.count;
    for (int k = last - 1; k >= 0 && !hopeless; k--) {
      if (trial[k + 1].at() - trial[k].at() < Precision.SAME) {
        hopeless = true;
      } else {
        Bound.Verdict verdict = rules.allowOrMend(trial[k], trial[k + 1]);
        hopeless = verdict.hopeless();
        for (Bound.Miss miss : verdict.misses()) {
          samples.add(k, miss.at(), miss.t(), 2 * sumOfWeights / known);
        }
      }
    }
    return !hopeless && samples.count == known;
  }

  /** Whether the lines beside the trial still hold, now that their ends may have slid. */
  private boolean linesHold(Node first, Node last) {
    if (lineBefore != null && descent.moves(0)) {
      Node start = lineBefore == lineAfter ? last : lineBefore;
      double length =
          spline.endOf(lineBefore)
              - lineBefore.at()
              + slid(lineBefore.next(), first)
              - slid(lineBefore, start);
      if (!rules.allowLine(
          start.point(), first.point(), lineBefore.out(), first.at() - length, first.at())) {
        return false;
      }
    }
    if (lineAfter != null && lineAfter.freedom() == Node.Freedom.RAIL) {
      Node end = lineBefore == lineAfter ? first : lineAfter.next();
      double length =
          spline.endOf(lineAfter)
              - lineAfter.at()
              + slid(lineAfter.next(), end)
              - slid(lineAfter, last);
      return rules.allowLine(
          last.point(), end.point(), lineAfter.out(), last.at(), last.at() + length);
    }
    return true;
  }

  private double slid(Node node, Node copy) {
    double half = track.length / 2;
    return track.ring ? track.normal(copy.at() - node.at() + half) - half : copy.at() - node.at();
  }

  /** Finds the position that a smooth node has slid to. */
  private void locate(Node node) {
    double best = Double.POSITIVE_INFINITY;
    double at = node.at();
    for (int step = 0; step < 5; step++) {
      Point away = node.point().minus(track.point(at));
      if (away.dot(away) < best) {
        best = away.dot(away);
        node.standFor(at);
      }
      double ahead = away.dot(node.out());
      if (Math.abs(ahead) < LOCATED) {
        break;
      }
      at += ahead;
    }
  }
}
