package org.svgrefit.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only on a terminal, and only once a run has proved to be long. */
final class Progress implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 1500;
  private static final int REDRAW_MILLIS = 200;
  private static final int WIDTH = 72;
  private static final int KIB = 1024;

  private final PrintStream err;
  private final @Nullable Timer timer;
  private @Nullable ProgressBar bar;
  private long done;
  private volatile boolean closed;

  Progress(Console console, boolean wanted, List<Job> jobs) {
    err = console.err();
    timer = wanted && console.terminal() ? new Timer(true) : null;
    if (timer != null) {
      // Of one input, only a compiled font has steps to count. Another's bar only shows that work
      // goes on.
      long total =
          jobs.size() == 1 && !jobs.get(0).isFont() ? -1 : jobs.stream().mapToLong(Job::size).sum();
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              show(total);
            }
          },
          PATIENCE_MILLIS);
    }
  }

  /**
   * Whether standard error is a terminal, as the launcher has found, or else as far as Java can
   * tell.
   */
  @SuppressWarnings("SystemConsoleNull") // The versions that it warns of are left out.
  static boolean isTerminal() {
    String told = System.getProperty("refit.terminal");
    // From Java 22 to 24 there is a console even in a pipe.
    int version = Runtime.version().feature();
    return told != null
        ? Boolean.parseBoolean(told)
        : (version < 22 || version > 24) && System.console() != null;
  }

  /** Shows the bar, for the bytes of work that there are, or −1 if that is not known. */
  synchronized void show(long total) {
    if (!closed) {
      ProgressBar made =
          new ProgressBarBuilder()
              .setTaskName("refit")
              .setInitialMax(total)
              .setUnit(" KiB", KIB)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
      bar = made.stepTo(done);
    }
  }

  /** The bar's own thread calls this, holding the bar's lock, so it must not wait for ours. */
  private void draw(String line) {
    if (!closed) {
      err.print("\r" + line);
    }
  }

  /** What is told the share of a job that is done. The bar never goes back. */
  DoubleConsumer of(Job job) {
    long size = job.size();
    AtomicLong counted = new AtomicLong();
    return share -> {
      long reached = (long) (share * size);
      advance(Math.max(0, reached - counted.getAndAccumulate(reached, Math::max)));
    };
  }

  synchronized void advance(long size) {
    done += size;
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
    }
    if (bar != null) {
      bar.close();
      err.print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }
}
