package org.svgrefit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.svgrefit.options.Topology;

/**
 * Times pairs of runs side by side: the command and svgo, topology kept and ignored, and large and
 * small.
 */
final class Pairs {
  /** In seconds: how long a pair is warmed up. */
  private static final int WARMING = 5;

  private static final int ROUNDS = 5;

  private final Path work;

  Pairs(Path work) {
    this.work = work;
  }

  void print(List<Workload> workloads, Path small) throws Exception {
    System.out.println("| Pair | First, s | Second, s | Ratio |\n|---|--:|--:|--:|");
    for (Workload workload : workloads) {
      againstSvgo(workload);
    }
    againstSvgo(new Workload("One staircase", small, true));
    for (Workload workload : workloads) {
      topology(workload);
    }
    topology(generated("300 overlaid chart lines", Drawings.charts(300)));
    tenfold("One smooth outline of %,d points", Drawings::smooth, 100_000);
    tenfold("Pure noise of %,d points", Drawings::noise, 60_000);
    tenfold("A map of %,d regions", Drawings::map, 200);
    tenfold("%,d copies of a shape on each other", Drawings::copies, 100);
    System.out.println("\n| In a 1 GB heap | MB | s |\n|---|--:|--:|");
    inSmallHeap(generated("A map of 18,000 regions", Drawings.map(18_000)));
    inSmallHeap(
        generated("850,000 `<line>` elements, with `--join-lines`", Drawings.lines(850_000)),
        "--join-lines");
  }

  private Workload generated(String name, String svg) throws IOException {
    return new Workload(name, Files.writeString(work.resolve("generated.svg"), svg), false);
  }

  private void againstSvgo(Workload workload) throws Exception {
    boolean folder = Files.isDirectory(workload.path());
    Path out = work.resolve(folder ? "out" : "out.svg");
    pair(
        workload.name() + ": the command, and svgo",
        command(
            Stream.of("./refit", workload.path(), "-o", out),
            workload.traced() ? new String[] {"--preset", "trace"} : new String[0]),
        command(
            Stream.of(
                work.resolve("node_modules/.bin/svgo"),
                folder ? "-f" : "-i",
                workload.path(),
                "-o",
                out)));
  }

  private static void topology(Workload workload) throws Exception {
    pair(
        workload.name() + ": topology kept, and ignored",
        workload.library(Topology.KEEP),
        workload.library(Topology.IGNORE));
  }

  private void tenfold(String name, IntFunction<String> drawing, int size) throws Exception {
    pair(
        String.format(Locale.ROOT, name + ", and a tenth of that", 10 * size),
        generated(name, drawing.apply(10 * size)).library(Topology.KEEP),
        generated(name, drawing.apply(size)).library(Topology.KEEP));
  }

  private void inSmallHeap(Workload workload, String... flags) throws Exception {
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.0f |%n",
        workload.name(),
        Files.size(workload.path()) / 1_000_000,
        seconds(
            command(
                Stream.of(
                    "env",
                    "JAVA_OPTS=-Xmx1g",
                    "./refit",
                    workload.path(),
                    "-o",
                    work.resolve("out.svg")),
                flags)));
  }

  private static Callable<Object> command(Stream<Object> words, String... flags) {
    Object[] all = Stream.concat(words, Stream.of(flags)).toArray();
    return () -> Commands.output(new byte[0], all);
  }

  static double seconds(Callable<Object> run) throws Exception {
    long start = System.nanoTime();
    run.call();
    return (System.nanoTime() - start) / 1e9;
  }

  private static void pair(String name, Callable<Object> first, Callable<Object> second)
      throws Exception {
    for (double warming = 0; warming < WARMING; ) {
      warming += seconds(first) + seconds(second);
    }
    double[][] times = new double[2][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      times[0][round] = seconds(first);
      times[1][round] = seconds(second);
    }
    Arrays.stream(times).forEach(Arrays::sort);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.1f |%n",
        name,
        times[0][ROUNDS / 2],
        times[1][ROUNDS / 2],
        times[0][ROUNDS / 2] / times[1][ROUNDS / 2]);
  }
}
