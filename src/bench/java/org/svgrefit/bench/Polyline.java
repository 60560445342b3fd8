package org.svgrefit.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.svgrefit.Refit;
import org.svgrefit.fit.Constraints;
import org.svgrefit.fit.Fitting;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Measure;

/** One outline that every fitter is given, in pixels, with its tolerance. */
record Polyline(Outline outline, double tolerance, boolean staircase) {
  /**
   * A file's sampled outlines, at its default tolerance, or at one pixel where they are staircases.
   */
  static List<Polyline> in(Path file) throws IOException {
    List<ShapeReport> usual = Refit.with(RefitOptions.defaults()).read(file).report().shapes();
    List<ShapeReport> traced =
        Refit.with(RefitOptions.builder().preset(Preset.TRACE).build())
            .read(file)
            .report()
            .shapes();
    List<Polyline> polylines = new ArrayList<>();
    for (int i = 0; i < traced.size(); i++) {
      ShapeReport shape = traced.get(i);
      for (Outline outline : shape.changed() ? shape.before() : List.<Outline>of()) {
        if (outline.isPolyline() && outline.size() >= 8) {
          polylines.add(
              new Polyline(
                  outline, shape.tolerance(), shape.tolerance() != usual.get(i).tolerance()));
        }
      }
    }
    return polylines;
  }

  List<Point> points() {
    return IntStream.rangeClosed(0, outline.size()).mapToObj(outline::node).toList();
  }

  Outline refitted() {
    return Fitting.of(outline, Constraints.within(tolerance).pixel(staircase ? tolerance : 0))
        .outline();
  }

  LineString line() {
    return Measure.line(outline);
  }
}
