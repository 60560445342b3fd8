package org.svgrefit.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.svgrefit.Result;
import org.svgrefit.report.RefitException;

/**
 * The results of UFOs that are refitted together, before any is written. A failure is each one's.
 */
public final class JointResults {
  private final List<Path> ufos;
  private final FutureTask<List<Result>> results;

  /** Runs {@code refit}, which gives a result for each of the UFOs. */
  public JointResults(List<Path> ufos, Callable<List<Result>> refit) {
    this.ufos = ufos;
    results = new FutureTask<>(refit);
    if (!ufos.isEmpty()) {
      results.run();
    }
  }

  /** Whether an input is one of them. */
  public boolean has(Path input) {
    return ufos.contains(input);
  }

  public Result of(Path ufo) throws RefitException {
    try {
      return results.get().get(ufos.indexOf(ufo));
    } catch (InterruptedException | ExecutionException e) {
      if (e.getCause() instanceof RefitException refused) {
        throw refused;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
