package org.svgrefit.cli;

import org.svgrefit.Result;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/** Refits one input, as often as it is asked. */
interface Refitter {
  Result refit(RefitOptions options) throws RefitException;
}
