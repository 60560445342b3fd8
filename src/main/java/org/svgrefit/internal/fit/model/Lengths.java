package org.svgrefit.internal.fit.model;

/** The sizes, in tolerances, by which all stages tell small things from large ones. */
public final class Lengths {
  /** A shorter segment is a slip, as where a ring overshoots its start, and makes no corner. */
  public static final double HAIR = 0.1;

  /** A move by less is plainly within the bound. */
  public static final double CLOSE = 0.5;

  /** The width of the band about the input. No noise moves one part further from another. */
  public static final double BAND = 2;

  /** A stretch that is shorter has no shape of its own. */
  public static final double SMALL = 3;

  /** The reach on either side over which a tight bend is measured. */
  public static final double BEND = 7.5;

  /** A stretch that is longer shows to the eye. */
  public static final double LONG = 18;

  /** Largest share that a stub has of the length of itself and its neighbour. */
  public static final double STUB = 0.2;

  private Lengths() {}
}
