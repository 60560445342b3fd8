package org.svgrefit.options;

/** What the vertices of a polyline stand for. */
public enum Mode {
  /** An outline: the result stays within the tolerance of the edges too. */
  OUTLINE,
  /** Measurements: the result is a fair curve within the tolerance of each vertex, and no more. */
  POINTS
}
