package org.svgrefit.internal.advice.survey;

/**
 * The tracer that a file names as its maker. A refit keeps that word, so it only makes that
 * tracer's own marks count for more.
 */
public enum Maker {
  UNNAMED,
  VTRACER,
  IMAGETRACER;

  boolean isNamed() {
    return this != UNNAMED;
  }
}
