package org.svgrefit.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.svgrefit.Refit;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Topology;

/**
 * Some drawings that are timed together.
 *
 * @param name what the tables call them
 * @param path their file or folder
 * @param traced whether they take {@code --preset trace}
 */
record Workload(String name, Path path, boolean traced) {
  /** The SVG files of a folder, by name. */
  static List<Path> svgIn(Path folder) throws IOException {
    try (Stream<Path> listed = Files.list(folder)) {
      return listed.filter(file -> file.toString().endsWith(".svg")).sorted().toList();
    }
  }

  List<Path> files() throws IOException {
    return Files.isDirectory(path) ? svgIn(path) : List.of(path);
  }

  /** A run of the library on one thread, from bytes to bytes. */
  Callable<Object> library(Topology topology) throws IOException {
    List<byte[]> inputs = new ArrayList<>();
    for (Path file : files()) {
      inputs.add(Files.readAllBytes(file));
    }
    Refit refit = Refit.with(options().topology(topology).jobs(1).build());
    return () -> {
      for (byte[] input : inputs) {
        refit.stream(new ByteArrayInputStream(input), OutputStream.nullOutputStream());
      }
      return refit;
    };
  }

  RefitOptions.Builder options() {
    return traced ? RefitOptions.builder().preset(Preset.TRACE) : RefitOptions.builder();
  }
}
