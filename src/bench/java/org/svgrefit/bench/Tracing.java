package org.svgrefit.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.svgrefit.Refit;
import org.svgrefit.geometry.Outline;
import org.svgrefit.score.Features;
import org.svgrefit.score.Recovery;
import org.svgrefit.score.Rendering;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;

/** The ways from a picture to curves that are compared. */
enum Tracing {
  POTRACE("potrace", Icon::potrace),
  VTRACER("VTracer", Icon::vtracer),
  STAIRCASE_REFITTED("The staircase, and `--preset trace`", Icon::staircase, "preset=trace"),
  POTRACE_REFITTED(
      "potrace, and `--refit-curves -t 1`", Icon::potrace, "refit-curves", "tolerance=1"),
  VTRACER_REFITTED(
      "VTracer, and `--refit-curves -t 1`", Icon::vtracer, "refit-curves", "tolerance=1"),
  PICTURE("The picture itself", Icon::original);

  final String label;
  private final Function<Icon, String> trace;
  private final String[] options;

  Tracing(String label, Function<Icon, String> trace, String... options) {
    this.label = label;
    this.trace = trace;
    this.options = options;
  }

  List<Outline> of(Icon icon) throws IOException {
    String svg = trace.apply(icon);
    if (this == PICTURE) {
      svg = Refit.with(Refitted.options()).trace(Rasters.draw(svg, icon.size())).outputText();
    }
    return new Rendering(
            options.length == 0 ? svg : Refitted.read(svg.getBytes(UTF_8), options).outputText())
        .outlines();
  }

  /** Prints how much of the designers' drawings each way gives back. */
  static void print(List<Icon> icons) throws IOException {
    Map<Tracing, Recovery> rows = new EnumMap<>(Tracing.class);
    for (Icon icon : icons) {
      Features original = new Features(new Rendering(icon.original()).outlines());
      Features staircase = new Features(new Rendering(icon.staircase()).outlines());
      for (Tracing tracing : values()) {
        rows.computeIfAbsent(tracing, unused -> new Recovery())
            .add(original, staircase, new Features(tracing.of(icon)));
      }
    }
    System.out.println(Recovery.HEADER);
    System.out.println(rows.get(POTRACE).drawnRow("As drawn"));
    rows.forEach((tracing, row) -> System.out.println(row.row(tracing.label)));
    System.out.println();
  }
}
