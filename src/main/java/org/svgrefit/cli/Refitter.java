package org.svgrefit.cli;

import org.svgrefit.internal.format.Output;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/** Refits one input, as often as it is asked. */
interface Refitter {
  Output refit(RefitOptions options) throws RefitException;
}
