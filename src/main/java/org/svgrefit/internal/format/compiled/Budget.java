package org.svgrefit.internal.format.compiled;

import org.svgrefit.internal.format.xml.Limits;
import org.svgrefit.report.RefitException;

/** What reading a font may cost, so that one that draws without end is refused quickly. */
final class Budget {
  private final String file;
  private final int limit;
  private final String what;
  private long spent;

  /** For a file that may have at most {@code limit} of {@code what}. */
  Budget(String file, int limit, String what) {
    this.file = file;
    this.limit = limit;
    this.what = what;
  }

  void spend(long cost) throws RefitException {
    spent += cost;
    if (spent > limit) {
      throw new RefitException(file, 0, Limits.passed(limit, what));
    }
  }
}
