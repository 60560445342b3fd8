package org.svgrefit.internal.format;

import java.nio.file.Path;
import org.svgrefit.Result;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/** One kind of input. A new kind implements this, and joins the list in {@link Formats}. */
interface Format {
  /** Whether a path that was given as an input is of this kind, by its name or its layout. */
  boolean claims(Path path);

  /** Whether a folder is one input of this kind, to be taken as a unit and never searched. */
  default boolean isBundle(Path folder) {
    return false;
  }

  /** Whether a search of a folder takes this path as an input of this kind. */
  default boolean isSought(Path path) {
    return false;
  }

  /** Refits an input that it claims. */
  Result refit(Path path, RefitOptions options) throws RefitException;
}
