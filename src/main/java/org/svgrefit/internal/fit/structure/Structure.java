package org.svgrefit.internal.fit.structure;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.joint.JointSolver;
import org.svgrefit.internal.fit.joint.Layout;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Observations;
import org.svgrefit.internal.fit.prepare.Prepared;

/**
 * The second stage of the fit: the simplest drawing of lines, arcs and cubics that explains the
 * track. Its cost is its misfit plus the numbers that it takes to describe.
 */
public final class Structure {
  /**
   * The weight of a squared distance beyond the bound: at least this, and as much as so many grains
   * of observations.
   */
  private static final double STRICT = 100;

  private static final double STRICT_GRAINS = 30;

  /** In the end it weighs this many times as much. */
  private static final double STRICTEST = 100;

  private Structure() {}

  /** A spline of what was drawn. Stretches that have no simple structure are left unfitted. */
  public static Spline of(Prepared input) {
    Track track = input.track();
    FitRequest request = input.request();
    boolean ruled = !request.reading().shaky() && !request.reading().measurements();
    Spline spline =
        Drafting.of(
            track,
            ruled
                ? Ellipse.exact(input).orElseGet(() -> drawn(input))
                : Openings.all(track, request));
    if (!track.ring) {
      anchor(spline.first(), request.start(), input.frame());
      anchor(spline.first().previous(), request.end(), input.frame());
    }
    new WallContacts(track, input.rules().walls.all()).addTo(spline, input.noise());
    return spline;
  }

  /** Cuts the track into pieces, simplifies those that show structure, and opens the others. */
  private static List<Piece> drawn(Prepared input) {
    Track track = input.track();
    FitRequest request = input.request();
    Observations all = Observations.of(input);
    Passage cut =
        Layout.of(
            track, Segmentation.of(all), hold(track, request.start()), hold(track, request.end()));
    Observations pooled = Pooling.of(all, cut);
    Evidence evidence = new Evidence(pooled, input.noise());
    Sketch sketch =
        Sketch.of(
            track, Openings.unstructured(track, cut, evidence, request), cut.start(), cut.end());
    double strictness = Math.max(STRICT, STRICT_GRAINS * all.unit);
    JointSolver solver = new JointSolver(pooled, strictness);
    Simplification simplification =
        new Simplification(sketch, pooled, new Prices(input, evidence.ruledShare(cut)), solver);
    simplification.run();
    Optional<List<Piece>> ellipse =
        Ellipse.cheaperThan(
            simplification.ringCost().orElse(Prices.ELLIPSE + cut.size()), track, solver);
    if (ellipse.isPresent()) {
      return ellipse.get();
    }

    JointSolver strictest = new JointSolver(all, STRICTEST * strictness);
    simplification.relax(strictest);
    new Rulings(input, sketch, strictest).run();
    return Openings.freeForm(track, sketch.pieces(), evidence, request);
  }

  private static Passage.Hold hold(Track track, @Nullable Anchor anchor) {
    return track.ring
        ? Passage.Hold.RING
        : new Passage.Hold(
            Passage.Grip.FIXED,
            anchor == null || anchor.direction() == null ? null : anchor.direction().unit());
  }

  private static void anchor(Node end, @Nullable Anchor anchor, Frame frame) {
    if (anchor != null) {
      end.moveTo(frame.inward().apply(anchor.point()));
      end.leaveUnrounded();
      if (anchor.direction() != null) {
        end.hold(anchor.direction().unit());
      }
    }
    end.confirmCorner();
    end.keep();
    end.fix();
  }

  /** The spline with its corners and level extrema on the metric lines that they are near. */
  public static Spline onLevels(Spline spline, Prepared input) {
    Spline levelled = spline.copy();
    new Levels(input.track(), input.levels()).snap(levelled);
    return levelled;
  }
}
