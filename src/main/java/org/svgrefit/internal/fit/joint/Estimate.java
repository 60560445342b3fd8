package org.svgrefit.internal.fit.joint;

import java.util.List;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Handles;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Samples;

/** A passage on its way to being solved: its present numbers, and the linear system about them. */
final class Estimate {
  /** The rows of the joins weigh this many times as much as all the observations of a piece. */
  private static final double STIFF = 1e4;

  /** A join is made once it is off by less than this, in tolerances or in radians. */
  private static final double JOINED = 2e-3;

  /**
   * Moving something by the length of its piece costs this many times its misfit, which counts as
   * at least a little.
   */
  private static final double DAMPING = 2;

  private static final double LEAST_MISFIT = 0.3;

  /**
   * In one step, a node moves along at most this share of a piece, and a direction turns by this
   * many radians.
   */
  private static final double LONGEST_STEP = 0.5;

  /**
   * A piece's length is at least this share of the track that it stands for, or it has left out a
   * part.
   */
  private static final double LEAST_LENGTH = 0.4;

  private final Samples samples;
  private final Track track;
  private final LeastSquares system;
  private final Passage passage;
  private final int[] nodeColumn;
  private final int[] formColumn;
  private int unknowns;
  private Piece[] pieces;

  /** How far the worst join is from being made. */
  private double gap;

  private Estimate(Passage passage, Samples samples, LeastSquares system) {
    this.passage = passage;
    this.samples = samples;
    this.system = system;
    track = samples.track;
    pieces = passage.pieces().toArray(new Piece[passage.size() + 1]);
    nodeColumn = new int[passage.size() + 1];
    formColumn = new int[passage.size()];
  }

  static Estimate of(Passage passage, Samples samples, LeastSquares system) {
    Estimate estimate = new Estimate(passage, samples, system);
    estimate.number();
    return estimate;
  }

  /** The passage as it was last measured. */
  Passage passage() {
    return passage.with(List.of(pieces));
  }

  /** Whether all joins were made when it was last measured. */
  boolean isJoined() {
    return gap < JOINED;
  }

  /** Takes a step from where it was last measured, damped so many times as much as usual. */
  void step(double caution) {
    damp(caution);
    advance(system.solve());
  }

  /** Numbers the unknowns in the order of the curve, which keeps the matrix banded. */
  private void number() {
    int size = passage.size();

    for (int k = 0; k <= size; k++) {
      Passage.Grip grip =
          k == 0 ? passage.start().grip() : k == size ? passage.end().grip() : Passage.Grip.LOOSE;
      nodeColumn[k] =
          grip == Passage.Grip.FIXED
              ? -1
              : k == size && passage.isRing() ? nodeColumn[0] : unknowns;
      unknowns += nodeColumn[k] == unknowns ? 2 : 0;
      if (k < size) {
        formColumn[k] = unknowns;
        unknowns +=
            pieces[k].form() instanceof Circular circular ? circular.unknowns() : Bezier.UNKNOWNS;
      }
    }
  }

  private double span(int k) {
    return pieces[k + 1].at() - pieces[k].at();
  }

  /** Builds the system, notes each piece's misfit, and returns their sum. */
  double measure() {
    system.clear(unknowns);
    gap = 0;

    double sum = 0;
    int size = passage.size();
    for (int k = 0, first = samples.from(pieces[0].at()), end; k < size; k++, first = end) {
      Piece piece = pieces[k];
      Piece next = pieces[k + 1];
      end = samples.from(next.at());
      double stiffness = STIFF * (system.strictness + samples.unit * (1 + end - first));
      double misfit = stray(k);
      if (piece.form() instanceof Circular circular) {
        misfit += circular.observe(samples, first, end, span(k), system, formColumn[k]);
        require(
            circular.distanceRow(piece.start(), nodeColumn[k], formColumn[k], system), stiffness);
        require(
            circular.distanceRow(next.start(), nodeColumn[k + 1], formColumn[k], system),
            stiffness);
      } else if (piece.form() instanceof Bezier bezier) {
        misfit +=
            bezier.observe(
                samples, piece, next, system, nodeColumn[k], formColumn[k], nodeColumn[k + 1]);
      }
      join(k, stiffness * (1 + span(k) * span(k) / 16));
      pieces[k] = new Piece(piece.at(), piece.start(), piece.smooth(), piece.form(), misfit);
      sum += misfit;
    }
    if (isLoose(size)) {
      stray(size);
    }
    return sum;
  }

  private void require(double residual, double stiffness) {
    gap = Math.max(gap, Math.abs(residual));
    system.endRow(residual, stiffness);
  }

  /** Draws a node that is too far from the track back, and returns what that distance costs. */
  private double stray(int k) {
    Point away = pieces[k].start().minus(track.point(pieces[k].at()));
    if (isLoose(k)) {
      for (Point axis : Axes.BOTH) {
        system.term(nodeColumn[k], axis);
        system.endRow(axis.dot(away), samples.unit);
      }
    }
    double weight = pieces[k].smooth() ? 0 : samples.cornerWeight();
    if (weight > 0) {
      system.term(nodeColumn[k], away.unit());
      system.endRow(away.length(), weight);
    }
    double excess = LeastSquares.excess(away.length(), samples.roomAt(pieces[k].at()));
    if (excess > 0 && nodeColumn[k] >= 0) {
      system.term(nodeColumn[k], away.unit());
      system.endRow(excess, system.strictness);
    }
    return weight * away.dot(away) + system.strictness * excess * excess;
  }

  private boolean isLoose(int k) {
    return (k == 0 && passage.start().grip() == Passage.Grip.LOOSE)
        || (k == passage.size() && passage.end().grip() == Passage.Grip.LOOSE);
  }

  /**
   * Adds the rows for the directions at a piece's start, and at its end if the passage ends there.
   */
  private void join(int k, double stiffness) {
    int last = passage.size() - 1;
    Point held = k == 0 ? passage.start().direction() : null;
    if (held != null) {
      require(held.turnTo(turnRow(k, true, 1)), stiffness);
    } else if (pieces[k].smooth() && (k > 0 || passage.isRing())) {
      require(turnRow(k > 0 ? k - 1 : last, false, -1).turnTo(turnRow(k, true, 1)), stiffness);
    }
    held = k == last ? passage.end().direction() : null;
    if (held != null) {
      require(held.turnTo(turnRow(k, false, 1)), stiffness);
    }
  }

  /** Writes how a piece's direction at one end turns, times a sign, and returns that direction. */
  private Point turnRow(int k, boolean atStart, double sign) {
    int node = atStart ? k : k + 1;
    if (pieces[k].form() instanceof Circular circular) {
      circular.turnRow(pieces[node].start(), nodeColumn[node], formColumn[k], sign, system);
    } else {
      system.term(formColumn[k] + (atStart ? 0 : 3), sign);
    }
    return pieces[k].form().direction(pieces[node].start(), atStart);
  }

  private void damp(double caution) {
    for (int k = 0; k < passage.size(); k++) {
      double span = span(k);
      double perTurn = caution * DAMPING * (LEAST_MISFIT + pieces[k].misfit());
      double perLength = perTurn / (span * span);
      for (int node = k; node <= k + 1; node++) {
        if (nodeColumn[node] >= 0) {
          system.add(nodeColumn[node], nodeColumn[node], perLength);
          system.add(nodeColumn[node] + 1, nodeColumn[node] + 1, perLength);
        }
      }
      int column = formColumn[k];
      if (pieces[k].form() instanceof Circular circular) {
        for (int i = 0; i < circular.unknowns(); i++, perLength *= span * span / 16) {
          system.add(column + i, column + i, perLength);
        }
      } else {
        for (int i = 0; i < Bezier.UNKNOWNS; i++) {
          system.add(column + i, column + i, i == 0 || i == 3 ? perTurn / 9 : perLength);
        }
      }
    }
  }

  /** Takes as much of a step as leaves each piece some length. */
  private void advance(double[] step) {
    int size = passage.size();
    double largest = LONGEST_STEP;
    for (int k = 0; k < size; k++) {
      Form form = pieces[k].form();
      Point first = move(step, k);
      Point second = move(step, k + 1);
      double shrinks =
          first.dot(form.direction(pieces[k].start(), true))
              - second.dot(form.direction(pieces[k + 1].start(), false));
      largest = Math.max(largest, Math.max(shrinks, -shrinks / 4) / span(k));
      if (form instanceof Circular circular) {
        largest =
            Math.max(
                largest,
                Math.abs(own(step, k, 1, circular.unknowns()))
                    + Math.abs(own(step, k, 2, circular.unknowns())) * span(k) / 4);
      } else {
        for (int i = 0; i < Bezier.UNKNOWNS; i++) {
          largest =
              Math.max(
                  largest,
                  Math.abs(step[formColumn[k] + i]) / (i == 0 || i == 3 ? 1 : span(k) / 2));
        }
      }
    }
    double share = LONGEST_STEP / largest;
    Piece[] moved = new Piece[size + 1];
    for (int k = 0; k <= size; k++) {
      Point move = move(step, k).times(share);
      Point point = pieces[k].start().plus(move);
      double at =
          k == size && passage.isRing()
              ? moved[0].at() + track.length
              : nodeColumn[k] < 0 || isLoose(k) ? pieces[k].at() : locate(k, point, move.length());
      moved[k] = new Piece(at, point, pieces[k].smooth(), pieces[k].form(), pieces[k].misfit());
    }
    for (int k = 0; k < size; k++) {
      moved[k] = moved[k].drawn(reformed(moved[k], moved[k + 1], step, k, share));
    }
    moved[size] = passage.isRing() ? moved[0].standingFor(moved[size].at()) : moved[size];
    pieces = moved;
  }

  private Point move(double[] step, int k) {
    return nodeColumn[k] < 0
        ? new Point(0, 0)
        : new Point(step[nodeColumn[k]], step[nodeColumn[k] + 1]);
  }

  private double own(double[] step, int k, int index, int count) {
    return index < count ? step[formColumn[k] + index] : 0;
  }

  /** The position of a node that has moved, which stays clear of its neighbours'. */
  private double locate(int k, Point point, double moved) {
    int last = passage.size() - 1;
    double reach = 2 * moved + 1;
    double at = pieces[k].at();
    return track.nearest(
        point,
        at - Math.min(reach, 0.49 * span(k > 0 ? k - 1 : last)),
        at + Math.min(reach, 0.49 * span(k)));
  }

  private Form reformed(Piece piece, Piece next, double[] step, int k, double share) {
    if (piece.form() instanceof Circular circular) {
      int count = circular.unknowns();
      return circular.moved(
          share * own(step, k, 0, count),
          share * own(step, k, 1, count),
          share * own(step, k, 2, count),
          track.point((piece.at() + next.at()) / 2));
    }
    Bezier bezier = (Bezier) piece.form();
    int column = formColumn[k];
    Point out = Axes.swung(bezier.out(), share * step[column]);
    Point in = Axes.swung(bezier.in(), share * step[column + 3]);
    Handles handles =
        new Handles(
            bezier.handles().leaving() + share * step[column + 1],
            bezier.handles().arriving() + share * step[column + 2]);
    return new Bezier(
        out, in, handles.sound(out, next.start().minus(piece.start()), in, next.at() - piece.at()));
  }

  /** Whether each piece runs forward, as far as its stretch of the track does. */
  boolean isSound() {
    for (int k = 0; k < passage.size(); k++) {
      Point start = pieces[k].start();
      Point end = pieces[k + 1].start();
      double length = start.distance(end);
      if (pieces[k].form() instanceof Circular circular) {
        length = circular.length(start, end, span(k));
        if (Math.abs(length * circular.curvature()) > 2 * Math.PI + JOINED) {
          return false;
        }
      }
      if (!(length > LEAST_LENGTH * span(k)
          && length < span(k) / LEAST_LENGTH + 1
          && span(k) > 1e-3)) {
        return false;
      }
    }
    return true;
  }
}
