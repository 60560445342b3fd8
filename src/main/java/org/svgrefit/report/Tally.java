package org.svgrefit.report;

/**
 * One count, before and after.
 *
 * @param before the count in the input
 * @param after the count in the output
 */
public record Tally(long before, long after) {
  /** Nothing, before or after. */
  public static final Tally ZERO = new Tally(0, 0);

  /** The sum of the two. */
  public Tally plus(Tally other) {
    return new Tally(before + other.before, after + other.after);
  }
}
