package org.svgrefit.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.svgrefit.Refit;
import org.svgrefit.testing.Refitted;

/**
 * Prints the benchmark's tables for a folder of drawings. Each pair is timed in turn, and gives its
 * medians.
 */
final class Tables {
  private static final int ROUNDS = 7;

  private Tables() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    Path work = Path.of(arguments[1]);
    List<Path> files;
    try (Stream<Path> listed = Files.list(folder)) {
      files = listed.filter(file -> file.toString().endsWith(".svg")).sorted().toList();
    }
    Fitters.print(files, work);

    System.out.println("| Pair | First, s | Second, s | Ratio |\n|---|--:|--:|--:|");
    String svgo = work.resolve("node_modules/.bin/svgo").toString();
    Path small =
        files.stream()
            .filter(file -> file.toFile().length() > 8000)
            .min(Comparator.comparingLong(file -> file.toFile().length()))
            .orElse(files.get(0));
    pair(
        "The command on the folder, and `svgo -f`",
        command("./refit", folder, "-o", work.resolve("out")),
        command(svgo, "-f", folder, "-o", work.resolve("svgo")));
    pair(
        "The command on " + small.getFileName() + ", and `svgo`",
        command("./refit", small, "-o", work.resolve("one.svg")),
        command(svgo, small, "-o", work.resolve("two.svg")));
    List<String> texts = new ArrayList<>();
    for (Path file : files) {
      texts.add(Files.readString(file));
    }
    pair(
        "The folder with topology kept, and ignored",
        refit(texts, "preset=trace"),
        refit(texts, "preset=trace", "topology=ignore"));
    pair(
        "One smooth outline of 1,000,000 points, and of 100,000",
        refit(List.of(Drawings.smooth(1_000_000))),
        refit(List.of(Drawings.smooth(100_000))));
    pair(
        "Pure noise of 100,000 points, and of 10,000",
        refit(List.of(Drawings.noise(100_000))),
        refit(List.of(Drawings.noise(10_000))));
    pair(
        "A map of 2,000 regions, and of 200",
        refit(List.of(Drawings.map(2000))),
        refit(List.of(Drawings.map(200))));
    pair(
        "1,000 copies of one shape on each other, and 100",
        refit(List.of(Drawings.copies(1000))),
        refit(List.of(Drawings.copies(100))));

    Path large = Files.writeString(work.resolve("large.svg"), Drawings.map(18_000));
    System.out.printf(
        Locale.ROOT,
        "%nThe command does a map of %d MB in a 1 GB heap in %.0f s.%n",
        Files.size(large) / 1_000_000,
        seconds(
            command("env", "JAVA_OPTS=-Xmx1g", "./refit", large, "-o", work.resolve("one.svg"))));
  }

  private static Callable<Object> command(Object... words) {
    return () -> {
      Process process =
          new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(output);
      }
      return output;
    };
  }

  /** The library on one thread, from bytes to bytes. */
  private static Callable<Object> refit(List<String> texts, String... options) {
    List<byte[]> inputs = texts.stream().map(text -> text.getBytes(UTF_8)).toList();
    Refit refit = Refit.with(Refitted.options(options).toBuilder().jobs(1).build());
    return () -> {
      for (byte[] input : inputs) {
        refit.stream(new ByteArrayInputStream(input), OutputStream.nullOutputStream());
      }
      return refit;
    };
  }

  private static double seconds(Callable<Object> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    return (System.nanoTime() - start) / 1e9;
  }

  private static void pair(String name, Callable<Object> first, Callable<Object> second)
      throws Exception {
    for (double warming = 0; warming < 5; ) {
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
        "| %s | %.3f | %.3f | %.2f |%n",
        name,
        times[0][ROUNDS / 2],
        times[1][ROUNDS / 2],
        times[0][ROUNDS / 2] / times[1][ROUNDS / 2]);
  }
}
