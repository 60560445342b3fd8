package org.svgrefit.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.svgrefit.Refit;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.options.Topology;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Measure;

/**
 * One outline that every fitter is given, in pixels, with its tolerance and what refit makes of it.
 */
record Polyline(Outline outline, double tolerance, Outline refitted) {

  /** The polylines that a refit of some drawings changes. */
  static List<Polyline> in(Workload workload) throws IOException {
    List<Polyline> polylines = new ArrayList<>();
    for (Path file : workload.files()) {
      for (ShapeReport shape :
          Refit.with(workload.options().topology(Topology.IGNORE).build())
              .read(file)
              .report()
              .shapes()) {
        for (int i = 0; shape.changed() && i < shape.before().size(); i++) {
          Outline outline = shape.before().get(i);
          if (outline.isPolyline()
              && outline.size() >= 8
              && outline.controlBox().diagonal() > shape.tolerance()) {
            polylines.add(new Polyline(outline, shape.tolerance(), shape.after().get(i)));
          }
        }
      }
    }
    return polylines;
  }

  List<Point> points() {
    return IntStream.rangeClosed(0, outline.size()).mapToObj(outline::node).toList();
  }

  LineString line() {
    return Measure.line(outline);
  }
}
