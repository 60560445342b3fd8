package org.svgrefit.internal.fit.prepare;

import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Track;

/**
 * How far the guide turns each way near a position, in radians. That tells a small feature, such as
 * a serif or a tooth, from a plain side or corner. An error that a stem never shows takes such a
 * feature's character.
 *
 * @param positive the sum of its positive turns
 * @param negative the size of the sum of the others
 */
public record Winding(double positive, double negative) {
  /** The number of chords on either side, each a band's width long, whose turns are summed. */
  private static final int CHORDS = 5;

  public static Winding near(Track track, double position) {
    double positive = 0;
    double negative = 0;
    Point here = track.guide(position - (CHORDS - 1) * Lengths.BAND);
    Point chord = here.minus(track.guide(position - CHORDS * Lengths.BAND));
    for (int step = 2 - CHORDS; step <= CHORDS; step++) {
      Point next = track.guide(position + step * Lengths.BAND);
      double turn = chord.turnTo(next.minus(here));
      positive += Math.max(0, turn);
      negative += Math.max(0, -turn);
      chord = next.minus(here);
      here = next;
    }
    return new Winding(positive, negative);
  }

  /** Both ways together, less the right angle that one plain corner takes. */
  double beyondOneCorner() {
    return Math.max(0, positive + negative - Math.PI / 2);
  }

  /** The way that is opposite to a signed turn. */
  public double against(double turn) {
    return turn > 0 ? negative : positive;
  }
}
