package org.svgrefit.internal.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static boolean meets(CountDownLatch all) {
    all.countDown();
    try {
      return all.await(20, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static void awaitIdle(Thread thread) {
    while (thread.getState() == Thread.State.RUNNABLE) {
      Thread.onSpinWait();
    }
  }

  @Test
  void nestedWorkGetsEveryThreadAfterItsSiblingIsDone() {
    CountDownLatch outer = new CountDownLatch(2);
    CountDownLatch inner = new CountDownLatch(2);
    CompletableFuture<Thread> first = new CompletableFuture<>();
    List<List<Boolean>> met =
        Workers.map(
            List.of(false, true),
            2,
            large -> {
              if (!large) {
                first.complete(Thread.currentThread());
                return List.of(meets(outer));
              }
              meets(outer);
              awaitIdle(first.join());
              return Workers.map(List.of(1, 2), 2, unused -> meets(inner));
            });
    assertThat(met).containsExactly(List.of(true), List.of(true, true));
  }
}
