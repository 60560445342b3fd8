package org.svgrefit.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.svgrefit.Refit;
import org.svgrefit.geometry.Outline;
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
    return new Picture(
            options.length == 0 ? svg : Refitted.read(svg.getBytes(UTF_8), options).outputText())
        .outlines();
  }
}
