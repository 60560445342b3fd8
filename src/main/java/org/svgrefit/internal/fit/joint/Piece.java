package org.svgrefit.internal.fit.joint;

import org.svgrefit.geometry.Point;

/**
 * A node of a drawing, and what is drawn from there to the next.
 *
 * @param at the position on the track that the node stands for
 * @param start where the node is
 * @param smooth whether the piece before runs into this one without a turn
 * @param form the piece's shape
 * @param misfit what its distances from the observations cost, in numbers
 */
public record Piece(double at, Point start, boolean smooth, Form form, double misfit) {
  /** What is drawn. */
  public Kind kind() {
    return form.kind();
  }

  /** The same piece for another position, such as the same place one lap on. */
  public Piece standingFor(double position) {
    return new Piece(position, start, smooth, form, misfit);
  }

  /** The same piece with another join at its start. */
  public Piece joined(boolean smoothly) {
    return new Piece(at, start, smoothly, form, misfit);
  }

  /** Another shape from the same node. */
  public Piece drawn(Form other) {
    return new Piece(at, start, smooth, other, misfit);
  }

  /** The unsigned turn at its node, in radians, coming from the piece before. */
  public double turnFrom(Piece before) {
    return Math.abs(before.form.direction(start, false).turnTo(form.direction(start, true)));
  }
}
