package org.svgrefit.internal.fit.model;

/**
 * Some consecutive segments of an outline that stand for one arc of under half a turn.
 *
 * @param first the index of the first of them
 * @param pieces how many they are
 * @param radius the radius in the shape's own units; zero for a straight arc
 */
public record CircularArc(int first, int pieces, double radius) {
  /** The same arc, in an outline of {@code size} segments that is run the other way. */
  public CircularArc reversed(int size) {
    return new CircularArc(size - first - pieces, pieces, radius);
  }
}
