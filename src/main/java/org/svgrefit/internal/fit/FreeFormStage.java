package org.svgrefit.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.svgrefit.internal.fit.freeform.Extrema;
import org.svgrefit.internal.fit.freeform.FreeForm;
import org.svgrefit.internal.fit.freeform.Seeding;
import org.svgrefit.internal.fit.freeform.TighterFit;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.structure.MetricSnapping;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/** Fills in what a structure has left unfitted, with the nodes where the request wants them. */
final class FreeFormStage {
  /** A tracer's curves are smooth already, so a fit that strays further from them only loses. */
  private static final double NEAR_TRACER = 0.2;

  /** A curve is given this many times a node's distance from the track to come back to it. */
  private static final double RUN_IN = 4;

  private FreeFormStage() {}

  /** A structure, or a sector of one, with every stretch fitted. It starts from solved curves. */
  static Spline run(PreparedOutline input, Spline structure, Spline solved) {
    SegmentConstraints rules = input.rules();
    Spline seeded = Seeding.of(structure, solved);
    if (input.request().extrema()) {
      // Where the extrema lie is only known from a first fit.
      Spline marked = Extrema.mark(FreeForm.grown(seeded, rules), rules.overshoot);
      // A glyph is put on its metric lines later, where its curves can follow.
      Spline placed =
          GlyphStage.applies(input) ? marked : MetricSnapping.of(marked, input.levels());
      return FreeForm.polished(placed, input.finalRules());
    }
    if (input.noise().source() == Noise.Source.TRACER) {
      Track near = nearTracer(structure);
      Spline fitted = FreeForm.polished(seeded.on(near), rules.on(near));
      return TighterFit.of(fitted, rules.on(near), 1).on(structure.track);
    }
    double noiseBand = input.request().reading().measurements() ? 1 : input.noise().band();
    return TighterFit.of(FreeForm.polished(seeded, rules), rules, noiseBand);
  }

  private static Track nearTracer(Spline structure) {
    Track track = structure.track;
    ToDoubleFunction<Node> runIn = node -> RUN_IN * node.point().distance(track.point(node.at()));
    List<Track.Tightening> stretches = new ArrayList<>();
    for (Node from : structure.starts()) {
      if (from.kind() == Node.Kind.NONE) {
        double start = from.at() + runIn.applyAsDouble(from);
        double end = structure.endOf(from) - runIn.applyAsDouble(from.next());
        stretches.add(new Track.Tightening(start, end, NEAR_TRACER));
      }
    }
    return track.narrowed(stretches);
  }
}
