package org.svgrefit.internal.threads;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs independent work on several threads, with the results in the order of the work. */
public final class Workers {
  /** The most that Java's pools have. */
  private static final int MOST_THREADS = 32_767;

  /** The fewest segments for which threads save more than they cost to start. */
  private static final int WORTH_THREADS = 2000;

  private Workers() {}

  /** How many of the {@code allowed} threads pay for work on a number of segments. */
  public static int jobsFor(long segments, int allowed) {
    return segments < WORTH_THREADS ? 1 : allowed;
  }

  /** The result for each item. Work that is started from other work shares its threads. */
  public static <T, R> List<R> map(List<T> items, int jobs, Function<T, R> work) {
    if (jobs == 1 || items.size() < 2) {
      return items.stream().map(work).toList();
    }
    if (ForkJoinTask.getPool() instanceof Pool) {
      return fork(items, work);
    }
    Pool pool = new Pool(jobs);
    try {
      return pool.invoke(ForkJoinTask.adapt(() -> fork(items, work)));
    } finally {
      pool.shutdown();
    }
  }

  /** The same, for work with no result. */
  public static <T> void each(List<T> items, int jobs, Consumer<T> work) {
    map(
        items,
        jobs,
        item -> {
          work.accept(item);
          return item;
        });
  }

  private static <T, R> List<R> fork(List<T> items, Function<T, R> work) {
    List<ForkJoinTask<R>> tasks =
        items.stream().map(item -> ForkJoinTask.adapt(() -> work.apply(item))).toList();
    return ForkJoinTask.invokeAll(tasks).stream().map(ForkJoinTask::join).toList();
  }

  /**
   * Tells our threads from those of a caller's own pool. A thread that waits for nested work is
   * replaced meanwhile, since Java would otherwise leave that work to a single one.
   */
  private static final class Pool extends ForkJoinPool {
    Pool(int jobs) {
      super(
          jobs,
          defaultForkJoinWorkerThreadFactory,
          null,
          false,
          jobs,
          MOST_THREADS,
          jobs,
          pool -> true,
          1,
          TimeUnit.MINUTES);
    }
  }
}
