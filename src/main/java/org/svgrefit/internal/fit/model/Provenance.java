package org.svgrefit.internal.fit.model;

/**
 * What made a shape, as far as all its outlines together show. A small one says too little alone.
 */
public enum Provenance {
  /** A program sampled true curves. */
  COMPUTED,
  /** A tracer drew its curves, so its jags and blunted corners are noise. */
  TRACED,
  UNKNOWN
}
