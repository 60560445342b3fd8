package org.svgrefit.options;

/** Defaults for a kind of input. Other options override them. */
public enum Preset {
  /** Pixel staircases: steps are no corners, and the tolerance is one source pixel. */
  TRACE,
  /** Pen strokes: only sharp cusps are corners, and the tolerance is 2 px. */
  FREEHAND,
  /**
   * Works out what the input is, and chooses the tolerance and the options for it. A hint in the
   * report names them.
   */
  AUTO
}
