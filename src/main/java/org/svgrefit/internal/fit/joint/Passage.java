package org.svgrefit.internal.fit.joint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;

/**
 * Some consecutive pieces of a drawing, to be solved together.
 *
 * @param pieces the pieces, with positions that rise, and one more for the node where they end
 * @param start what holds its first node
 * @param end what holds its last
 */
public record Passage(List<Piece> pieces, Hold start, Hold end) {
  /**
   * What holds one end of a passage.
   *
   * @param grip how the node may move
   * @param direction the unit direction that the curve must have there, if any
   */
  public record Hold(Grip grip, @Nullable Point direction) {
    /** The ends of a whole ring, which are one node. */
    public static final Hold RING = new Hold(Grip.RING, null);

    /** The end beside an open stretch. */
    public static final Hold LOOSE = new Hold(Grip.LOOSE, null);
  }

  /** How the node at an end may move. */
  public enum Grip {
    FIXED,
    /** Only to stay beside its position on the track. */
    LOOSE,
    /** As any other node. */
    RING
  }

  /** The number of pieces, without the last node. */
  public int size() {
    return pieces.size() - 1;
  }

  /** Whether it is a whole ring. */
  public boolean isRing() {
    return start.grip == Grip.RING;
  }

  /** The piece that leads to the one at an index, if it is in the passage. */
  public @Nullable Piece before(int index) {
    return index > 0 ? pieces.get(index - 1) : isRing() ? pieces.get(size() - 1) : null;
  }

  /** What the distances from the observations cost, in numbers. */
  public double misfit() {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += pieces.get(k).misfit();
    }
    return sum;
  }

  /** Other pieces between the same ends. */
  public Passage with(List<Piece> others) {
    return new Passage(others, start, end);
  }
}
