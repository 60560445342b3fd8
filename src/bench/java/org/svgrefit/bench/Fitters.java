package org.svgrefit.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;

/** Times each fitter on each workload, and measures its results with JTS. */
final class Fitters {
  private Fitters() {}

  private record Trial(double milliseconds, List<Outline> outlines) {}

  static void print(List<Workload> workloads, Path work) throws IOException, RunnerException {
    System.out.println(
        "| Input | Fitter | ms | Segments | Largest deviation, in tolerances |\n|---|---|--:|--:|--:|");
    for (Workload workload : workloads) {
      List<Polyline> polylines = Polyline.in(workload);
      if (polylines.isEmpty()) {
        continue;
      }
      Map<String, Trial> trials = new LinkedHashMap<>();
      trials.put(
          "refit",
          new Trial(time("refit", workload), polylines.stream().map(Polyline::refitted).toList()));
      trials.put("paper.js", peer("paper.js", polylines, work));
      trials.put("fit-curve", peer("fit-curve", polylines, work));
      trials.put(
          "Douglas-Peucker",
          new Trial(
              time("douglasPeucker", workload),
              polylines.stream().map(Fitters::simplified).toList()));
      String input =
          String.format(
              Locale.ROOT,
              "%s (%,d)",
              workload.name(),
              polylines.stream().mapToInt(polyline -> polyline.outline().size()).sum());
      trials.forEach(
          (name, trial) ->
              System.out.printf(
                  Locale.ROOT,
                  "| %s | %s | %,.1f | %,d | %.2f |%n",
                  name.equals("refit") ? input : "",
                  name,
                  trial.milliseconds,
                  trial.outlines.stream().mapToInt(Outline::size).sum(),
                  deviation(polylines, trial.outlines)));
    }
    System.out.println();
  }

  private static Outline simplified(Polyline polyline) {
    return Outline.through(
        Arrays.stream(
                DouglasPeuckerSimplifier.simplify(polyline.line(), polyline.tolerance())
                    .getCoordinates())
            .map(c -> new Point(c.x, c.y))
            .toList(),
        false);
  }

  private static double deviation(List<Polyline> polylines, List<Outline> results) {
    return IntStream.range(0, results.size())
        .parallel()
        .mapToDouble(
            i ->
                Measure.distance(polylines.get(i).outline(), results.get(i))
                    / polylines.get(i).tolerance())
        .max()
        .orElseThrow();
  }

  private static double time(String method, Workload workload) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include("FitterBenchmark\\." + method + "$")
                .param("path", workload.path().toString())
                .param("traced", String.valueOf(workload.traced()))
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }

  private static Trial peer(String name, List<Polyline> polylines, Path work) throws IOException {
    String input =
        polylines.stream()
            .map(
                polyline ->
                    polyline.tolerance()
                        + (polyline.outline().isClosed() ? " 1" : " 0")
                        + polyline.points().stream()
                            .map(point -> " " + point.x() + " " + point.y())
                            .collect(Collectors.joining()))
            .collect(Collectors.joining("\n"));
    List<String> lines =
        Commands.output(
                input.getBytes(UTF_8), "node", "--stack-size=4000", work.resolve("peers.mjs"), name)
            .lines()
            .toList();
    List<Outline> outlines = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      List<Point> controls =
          Curves.points(Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray());
      Outline.Builder outline = Outline.from(controls.get(0));
      IntStream.range(0, controls.size() / 4)
          .forEach(i -> outline.add(Segment.of(controls.subList(4 * i, 4 * i + 4))));
      outlines.add(outline.build(false));
    }
    return new Trial(Double.parseDouble(lines.get(0)), outlines);
  }
}
