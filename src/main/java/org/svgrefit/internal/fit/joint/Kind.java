package org.svgrefit.internal.fit.joint;

/** What is drawn between two nodes. */
public enum Kind {
  LINE,
  /** A part of a circle, of any angle. */
  ARC,
  CUBIC,
  /** Nothing yet: a stretch that is left to the free-form fit, or the end of an open outline. */
  OPEN
}
