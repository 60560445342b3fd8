package org.svgrefit.options;

/** Whether outlines are fitted with regard to each other. */
public enum Topology {
  /** Shared borders stay one curve, and outlines that were apart do not cross. */
  KEEP,
  /** Each outline is fitted alone. */
  IGNORE
}
