package org.svgrefit.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.svgrefit.options.Topology;

/**
 * The two Java fitters warm and on one thread: refit from bytes to bytes, and Douglas-Peucker on
 * the polylines alone.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Measurement(iterations = 3, time = 1)
public class FitterBenchmark {
  @Param("")
  public String path;

  @Param("false")
  public boolean traced;

  private Callable<Object> library;
  private List<Polyline> polylines;
  private List<LineString> lines;

  @Setup
  public void read() throws IOException {
    Workload workload = new Workload(path, Path.of(path), traced);
    library = workload.library(Topology.IGNORE);
    polylines = Polyline.in(workload);
    lines = polylines.stream().map(Polyline::line).toList();
  }

  @Benchmark
  @Warmup(iterations = 6, time = 2)
  public Object refit() throws Exception {
    return library.call();
  }

  @Benchmark
  @Warmup(iterations = 1, time = 1)
  public List<Geometry> douglasPeucker() {
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> DouglasPeuckerSimplifier.simplify(lines.get(i), polylines.get(i).tolerance()))
        .toList();
  }
}
