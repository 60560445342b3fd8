package org.svgrefit.internal.fit.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.joint.JointSolver;
import org.svgrefit.internal.fit.joint.Layout;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Samples;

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

  private final PreparedOutline input;

  /**
   * The drawing while it can still be aligned with others; null where there is nothing to align.
   */
  private final @Nullable Revision revision;

  private final Supplier<List<Piece>> pieces;

  private final double cost;

  private Structure(
      PreparedOutline input,
      @Nullable Revision revision,
      Supplier<List<Piece>> pieces,
      double cost) {
    this.cost = cost;
    this.input = input;
    this.revision = revision;
    this.pieces = pieces;
  }

  /** Seeks the drawing that explains these observations of an input. */
  public static Structure of(PreparedOutline input, Supplier<Samples> samples) {
    FitRequest request = input.request();
    Optional<List<Piece>> known =
        request.reading().shaky() || request.reading().measurements()
            ? Optional.of(FreeFormRuns.all(input.track(), request))
            : Ellipse.exact(input);
    return known
        .map(pieces -> new Structure(input, null, () -> pieces, 0))
        .orElseGet(() -> drawn(input, samples.get()));
  }

  /** Its misfit and its price, in numbers. Open stretches count for nothing. */
  public double cost() {
    return cost;
  }

  /**
   * Makes lines parallel, square or collinear, and arcs equal or concentric, within and between
   * drawings.
   */
  public static void align(List<Structure> structures) {
    Alignment.of(
        structures.stream().flatMap(structure -> Stream.ofNullable(structure.revision)).toList());
  }

  /** A spline of what was drawn. Stretches that have no simple structure are left unfitted. */
  public Spline spline() {
    Spline spline = ArcSplitting.of(input.track(), pieces.get());
    anchored(spline, input);
    new WallContacts(input).addTo(spline);
    return spline;
  }

  /** Fixes the ends of an open spline as the request has them, and returns it. */
  public static Spline anchored(Spline spline, PreparedOutline input) {
    if (!spline.track.ring) {
      anchor(spline.first(), input.request().start(), input.frame());
      anchor(spline.first().previous(), input.request().end(), input.frame());
    }
    return spline;
  }

  /** Cuts the track into pieces, simplifies those that show structure, and opens the others. */
  private static Structure drawn(PreparedOutline input, Samples all) {
    Track track = input.track();
    FitRequest request = input.request();

    Passage cut =
        Layout.of(
            track, Segmentation.of(all), hold(track, request.start()), hold(track, request.end()));
    Samples pooled = SampleBinning.of(all, cut);
    Significance evidence = new Significance(pooled, input.noise());
    Sketch sketch =
        Sketch.of(
            track,
            FreeFormRuns.unstructured(track, cut, evidence, request),
            cut.start(),
            cut.end());
    double strictness = Math.max(STRICT, STRICT_GRAINS * all.unit);
    JointSolver solver = new JointSolver(pooled, strictness);
    EditSearch simplification =
        new EditSearch(sketch, pooled, new Prices(input, evidence.ruledShare(cut)), solver);
    simplification.run();
    Optional<List<Piece>> ellipse =
        Ellipse.cheaperThan(
            simplification.ringCost().orElse(Prices.ELLIPSE + cut.size()), track, solver);
    if (ellipse.isPresent()) {
      return new Structure(input, null, ellipse::get, Prices.ELLIPSE);
    }

    JointSolver strictest = new JointSolver(all, STRICTEST * strictness);
    simplification.relax(strictest);
    Revision revision = new Revision(input, sketch, all, strictest);
    new LineSnapping(revision).run();
    return new Structure(
        input,
        revision,
        () -> FreeFormRuns.freeForm(track, sketch.pieces(), evidence, request),
        simplification.cost());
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
  public static Spline onLevels(Spline spline, PreparedOutline input) {
    Spline levelled = spline.copy();
    new MetricSnapping(input.track(), input.levels()).snap(levelled);
    return levelled;
  }

  /** Whether no corner or level extremum of a spline could still be put on a metric line. */
  public static boolean keepsLevels(Spline spline, PreparedOutline input) {
    List<Node> levelled = input.levels().isEmpty() ? List.of() : onLevels(spline, input).nodes();
    List<Node> nodes = spline.nodes();
    return IntStream.range(0, levelled.size())
            .allMatch(
                i ->
                    levelled.get(i).point().distance(nodes.get(i).point())
                        < input.grid().step() / 2)
        && nodes.stream()
            .noneMatch(
                node ->
                    node.kind() == Node.Kind.LINE
                        && Math.abs(node.out().y()) < Precision.EXACT
                        && input.levels().stream()
                            .map(level -> Math.abs(level - node.point().y()))
                            .anyMatch(miss -> miss >= input.grid().step() / 2 && miss <= 1));
  }
}
