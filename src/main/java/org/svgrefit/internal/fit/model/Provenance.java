package org.svgrefit.internal.fit.model;

/** What made a shape, judged by all its outlines together. */
public enum Provenance {
  /** A program sampled true curves. */
  COMPUTED,
  /** A tracer drew its curves, so its jags and blunted corners are noise. */
  TRACED,
  /** The same, by a tracer that draws every ring too large. */
  OUTSET,
  UNKNOWN;

  public boolean isTraced() {
    return this == TRACED || this == OUTSET;
  }
}
