package org.svgrefit.internal.fit.solve;

import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.PointArray;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.SegmentChain.EndCondition;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.Bound;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/**
 * Improves a trial, a few neighbouring cubics, until it keeps the {@link SegmentConstraints} or
 * plainly never will. It starts with least squares and then weights each sample by its error
 * (Lawson's method), which leads toward the least greatest error. The weighted mean error is a
 * floor under that greatest error, so a trial that cannot hold is given up early. Errors are in
 * slacks.
 */
public final class Minimax implements Criterion {
  /** The most steps of plain least squares in a polish. */
  private static final int POLISH_STEPS = 4;

  /** Least ratio of mean squared errors across a step that has converged. */
  private static final double STALLED = 0.85;

  /** A converged trial whose weighted mean squared error is above this is given up. */
  private static final double GIVE_UP = 0.9;

  /** So is one where one more step like the last would leave it above this. */
  private static final double OUT_OF_REACH = 5;

  /** A step that multiplies the error by this has overshot. The trial gets one more chance. */
  private static final double OVERSHOT = 1.5;

  /** No weight falls below this, or its sample could stray unnoticed and never be called back. */
  public static final double LEAST_WEIGHT = 0.1;

  /** With a = ACCELERATION, a weight grows by (1 − a)·error + a·error², which converges sooner. */
  private static final double ACCELERATION = 0.3;

  /** Cost of handles that differ by a whole length, as a share of the sum of squares. */
  private static final double BALANCE = 0.15;

  private final Spline spline;
  private final Track track;
  private final SegmentConstraints rules;
  private final Samples samples;
  private final Solver solver;
  private SegmentChain trial = SegmentChain.fixed();

  /** How far each node of the trial may lie from the track. */
  private double[] nodeSlack = {};

  private @Nullable Node lineBefore;
  private @Nullable Node lineAfter;
  private boolean reweights;
  private boolean holds;
  private double worst;
  private double sumOfSquares;
  private double sumOfWeights;
  private double before;
  private double damping;

  public Minimax(Spline spline, SegmentConstraints rules) {
    this.spline = spline;
    this.rules = rules;
    track = spline.track;
    samples = new Samples(track);
    solver = new Solver(samples, 1, 0, rules.isMonotone());
  }

  /**
   * Solves a trial in place, for the stretch between two nodes of the spline, and stops as soon as
   * it holds. Without {@code to}, the trial ends in a new node.
   */
  public boolean satisfy(Node[] nodes, Node from, @Nullable Node to) {
    load(nodes, from, to, false);
    return run(true);
  }

  /** Solves a trial to the middle of the data, and from there only as far as it takes to hold. */
  public boolean polish(Node[] nodes, Node from, Node to) {
    load(nodes, from, to, true);
    aimAt(track.vertices.guide);
    run(false);
    aimAt(track.vertices.held);
    return run(true);
  }

  /** The mean squared error of the last trial's samples. */
  public double meanSquare() {
    double sum = 0;
    for (int i = 0; i < samples.count(); i++) {
      sum += error(i) * error(i);
    }
    return sum / samples.count();
  }

  private void load(Node[] nodes, Node from, @Nullable Node to, boolean dense) {
    boolean lap = from == to;
    lineBefore = !lap && from.previous().kind() == Node.Kind.LINE ? from.previous() : null;
    lineAfter = !lap && to != null && to.kind() == Node.Kind.LINE ? to : null;
    trial =
        lap
            ? SegmentChain.fixed(nodes)
            : new SegmentChain(
                nodes,
                condition(from, from.previous().kind()),
                to == null ? EndCondition.LOOSE : condition(to, to.kind()));
    TrialSampling.gather(trial, dense, samples);
    solver.load(trial);
    solver.setBalance(0);
    nodeSlack = new double[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      NodeVariable node = solver.node(k);
      if (node.unknowns > 0 && (node.corner || !node.slides)) {
        // It keeps inside the slack for the next cubic's sake, unless it is further out already.
        nodeSlack[k] =
            Math.max(GIVE_UP * TrialSampling.slackAt(track, node.at), node.distance() / GIVE_UP);
        node.weight = 1 / (nodeSlack[k] * nodeSlack[k]);
        node.slides = false;
      }
    }
  }

  private static EndCondition condition(Node node, Node.Kind outside) {
    boolean onRail = outside == Node.Kind.LINE && node.freedom() == Node.Freedom.RAIL;
    return outside == Node.Kind.NONE || onRail ? EndCondition.LOOSE : EndCondition.FIXED;
  }

  private void aimAt(PointArray points) {
    for (int i = 0; i < samples.count() && track.vertices.held != track.vertices.guide; i++) {
      samples.moveTo(i, track.interpolate(points, samples.at(i)));
    }
  }

  private boolean run(boolean reweighting) {
    reweights = reweighting;
    holds = false;
    before = Double.POSITIVE_INFINITY;
    damping = 1;
    solver.run(this);
    if (reweighting && !holds) {
      solver.store(trial);
    }
    return holds;
  }

  @Override
  public double review(int steps) {
    sumErrors();
    if (reweights && worst < 1 && !verify()) {
      return 0;
    }
    double mean = sumOfSquares / sumOfWeights;
    boolean stalled = mean > STALLED * before;
    solver.setBalance(BALANCE * sumOfSquares);
    if (!reweights) {
      boolean done = steps == POLISH_STEPS || (stalled && mean <= before);
      before = mean;
      return done ? 0 : damping;
    }
    if (mean > OVERSHOT * before && damping == 1) {
      damping = Solver.AFTER_OVERSHOOT;
      before = Math.min(mean, 2 * before);
    } else if ((stalled && mean > GIVE_UP) || (steps >= 2 && mean * mean / before > OUT_OF_REACH)) {
      return 0;
    } else {
      if (stalled || mean < GIVE_UP) {
        reweight(1 / Math.sqrt(mean + Precision.TINY));
      }
      before = mean;
    }
    return damping;
  }

  @Override
  public boolean accepts(int steps, double predictedCost) {
    return true;
  }

  private double error(int sample) {
    return Math.abs(solver.residuals.value[sample]) / samples.maxDistance(sample);
  }

  private void sumErrors() {
    worst = 0;
    sumOfSquares = 0;
    sumOfWeights = 0;
    for (int i = 0; i < samples.count(); i++) {
      count(samples.weight(i), samples.maxDistance(i), Math.abs(solver.residuals.value[i]));
    }
    for (int k = 0; k < nodeSlack.length; k++) {
      if (nodeSlack[k] > 0) {
        count(solver.node(k).weight, nodeSlack[k], solver.node(k).distance());
      }
    }
  }

  private void count(double weight, double slack, double distance) {
    worst = distance <= worst * slack ? worst : distance / slack;
    sumOfSquares += weight * distance * distance;
    sumOfWeights += weight * slack * slack;
  }

  private void reweight(double scale) {
    for (int i = 0; i < samples.count(); i++) {
      samples.setWeight(i, reweighted(samples.weight(i), samples.maxDistance(i), scale * error(i)));
    }
    for (int k = 0; k < nodeSlack.length; k++) {
      NodeVariable node = solver.node(k);
      if (nodeSlack[k] > 0) {
        node.weight = reweighted(node.weight, nodeSlack[k], scale * node.distance() / nodeSlack[k]);
      }
    }
  }

  private static double reweighted(double weight, double slack, double relativeError) {
    double grown = weight * relativeError * (1 - ACCELERATION + ACCELERATION * relativeError);
    return grown * slack * slack > LEAST_WEIGHT ? grown : LEAST_WEIGHT / (slack * slack);
  }

  /**
   * The full check, which sets {@link #holds}. Returns whether it found points of the track that
   * are too far, and that more steps may bring in. Those join the samples.
   */
  private boolean verify() {
    solver.store(trial);
    int known = samples.count();
    boolean possible = linesHold(trial.node(0), trial.node(trial.size()));
    for (int k = 0; k < trial.size(); k++) {
      possible &= trial.span(k) > Precision.SAME;
    }
    for (int k = trial.size() - 1; k >= 0 && possible; k--) {
      Bound.Verdict verdict = rules.allowOrTouch(trial.node(k), trial.node(k + 1));
      possible = !verdict.beyondRepair();
      for (double miss : verdict.misses()) {
        TrialSampling.insert(samples, miss, 2 * sumOfWeights / known);
      }
    }
    holds = possible && samples.count() == known;
    if (samples.count() > known) {
      solver.reloadSamples();
      solver.measure();
      sumErrors();
    }
    return possible && !holds;
  }

  /** Whether the lines beside the trial still hold, now that their ends may have slid. */
  private boolean linesHold(Node first, Node last) {
    if (lineBefore != null && solver.node(0).unknowns > 0) {
      Node start = lineBefore == lineAfter ? last : lineBefore;
      double length =
          spline.span(lineBefore) + slid(lineBefore.next(), first) - slid(lineBefore, start);
      if (!rules.allowLine(
          start.point(), first.point(), lineBefore.out(), first.at() - length, first.at())) {
        return false;
      }
    }
    if (lineAfter != null && lineAfter.freedom() == Node.Freedom.RAIL) {
      Node end = lineBefore == lineAfter ? first : lineAfter.next();
      double length = spline.span(lineAfter) + slid(lineAfter.next(), end) - slid(lineAfter, last);
      return rules.allowLine(
          last.point(), end.point(), lineAfter.out(), last.at(), last.at() + length);
    }
    return true;
  }

  private double slid(Node node, Node copy) {
    double half = track.length / 2;
    return track.ring ? track.normal(copy.at() - node.at() + half) - half : copy.at() - node.at();
  }
}
