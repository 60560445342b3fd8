package org.svgrefit.internal.format;

import java.nio.file.Path;
import java.util.List;
import org.svgrefit.Result;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/**
 * A kind of file that is often taken for an input, and is refused with a way forward.
 *
 * @param what what it is, and what to do about it
 * @param endings the ends of its names
 */
record ForeignFormat(String what, List<String> endings) implements Format {
  @Override
  public boolean claims(Path path) {
    return endings.stream().anyMatch(ending -> Endings.has(path, ending));
  }

  @Override
  public Result refit(Path path, RefitOptions options) throws RefitException {
    throw new RefitException(path.toString(), 0, "this is " + what);
  }
}
