package org.svgrefit.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Prints the benchmark's tables. It takes its working folder, and may take a folder of drawings to
 * time in place of its own.
 */
final class Tables {
  private Tables() {}

  public static void main(String[] arguments) throws Exception {
    Path work = Path.of(arguments[0]);
    List<Icon> icons = Icon.sample(work);
    Tracing.print(icons);

    Path staircases = Files.createDirectories(work.resolve("staircases"));
    for (Icon icon : icons) {
      Files.writeString(staircases.resolve(icon.name()), icon.staircase());
    }
    List<Workload> workloads =
        arguments.length > 1
            ? Workload.svgIn(Path.of(arguments[1])).stream()
                .map(file -> new Workload(file.getFileName().toString(), file, false))
                .toList()
            : List.of(
                new Workload(
                    "World map", work.resolve("node_modules/@svg-maps/world/world.svg"), false),
                new Workload(
                    "Serbia's flag",
                    work.resolve("node_modules/flag-icons/flags/4x3/rs.svg"),
                    false),
                new Workload("All flags", work.resolve("node_modules/flag-icons/flags/4x3"), false),
                new Workload("The icons' staircases", staircases, true));
    new PictureTables(work).print();
    Fitters.print(workloads, work);
    new Pairs(work).print(workloads, staircases.resolve(icons.get(icons.size() / 2).name()));
  }
}
