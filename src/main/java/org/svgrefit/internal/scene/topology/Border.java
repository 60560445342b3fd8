package org.svgrefit.internal.scene.topology;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.Fitter;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.ArcBuilder;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.scene.choose.FigureOptions;
import org.svgrefit.internal.scene.choose.SampledRuns;
import org.svgrefit.internal.scene.choose.SceneOutline;
import org.svgrefit.internal.scene.model.MapVertex;

/**
 * A stretch from junction to junction, or a whole ring, with all who run along it and what they ask
 * of it. Its {@link BorderFit} has what has become of it.
 */
public final class Border {
  /** The most that merging points and splitting edges moves the input, in merge radii. */
  private static final double RADII_SPENT = 2;

  public final Outline input;
  public final BorderFit fit = new BorderFit(this);

  /** The vertices at its two ends, or −1 for a ring. */
  final int first;

  final int last;

  public final List<SceneOutline> users = new ArrayList<>(1);

  /** Whether it may be refitted, whether it must be, and whether it is less than one outline's. */
  public boolean free;

  public boolean forced;
  boolean shared;

  /** The strictest options among its users, and all their walls. */
  public FigureOptions options;

  public List<HalfPlane> walls = List.of();

  @Nullable Anchor start;
  @Nullable Anchor end;

  /**
   * For a border of a picture, what each node of its input is in the planar map; otherwise empty.
   */
  List<MapVertex> vertices = List.of();

  /** How far its input is from that of a user who was welded to it. */
  double moved;

  /** The distance within which points of the network became one. */
  private final double mergeRadius;

  Border(Outline input, int first, int last, FigureOptions options, double mergeRadius) {
    this.input = input;
    this.first = first;
    this.last = last;
    this.options = options;
    this.mergeRadius = mergeRadius;
  }

  /** What is left of the tolerance for its fit. */
  double tolerance() {
    return options.tolerance - (RADII_SPENT * mergeRadius + moved);
  }

  FitRequest request() {
    return request(List.of(this), input, start, end);
  }

  /** The request for the input of some borders in a row, of which this is the strictest. */
  FitRequest request(List<Border> row, Outline joined, @Nullable Anchor from, @Nullable Anchor to) {
    if (vertices.isEmpty()) {
      return options.requestFor(joined, tolerance(), walls, from, to);
    }
    PixelEvidence evidence = new PixelEvidence(row);
    double step = stepPixel();
    SourceModel source =
        step > 0 && (!joined.isClosed() || SampledRuns.hasRoomForStep(joined))
            ? SourceModel.ofSteps(step)
            : evidence.model();
    return options.requestFor(source, evidence.tolerance(tolerance()), walls, from, to);
  }

  /** The size of a source pixel where it is read as a staircase, or zero. */
  double stepPixel() {
    double pixel = options.context.rasterPixel();
    return PixelEvidence.areSteps(vertices) && options.fitsBetweenSteps(pixel)
        ? pixel
        : options.staircasePixel;
  }

  /** Whether its vertices are only estimates, as a trace's are, and no rule holds its ends. */
  boolean isEstimate() {
    return (options.staircasePixel > 0 || options.isTraced() || options.context.isRaster())
        && free
        && walls.isEmpty()
        && !options.context.glyph()
        && sharesCircles()
        && Fitter.accepts(input, tolerance());
  }

  /** Whether there is anything to fit: it is free, and more than a dot or a line. */
  boolean isFittable() {
    boolean stays =
        (input.size() < 2 && !needsArcs())
            || !sharesCircles()
            || (options.measurements && SampledRuns.isRectilinear(input));
    return free && (forced || !stays) && Fitter.accepts(input, tolerance());
  }

  boolean needsArcs() {
    return options.given.arcs() && !input.isPolyline();
  }

  /**
   * Whether an arc is circular in the own units of all its users at once, where arcs are asked for.
   */
  private boolean sharesCircles() {
    return !options.given.arcs()
        || users.stream().allMatch(user -> ArcBuilder.isSimilarity(toUser(user)));
  }

  /** The map from the units that it is fitted in to those of a user. */
  Affine toUser(SceneOutline user) {
    return user.options.figure.placement().inverse().after(options.figure.placement());
  }

  /** Moves one of its ends. */
  void anchor(boolean atStart, Point point) {
    if (atStart) {
      start = new Anchor(point, null);
    } else {
      end = new Anchor(point, null);
    }
  }

  /** Whether one of its ends is to lie elsewhere than in the input. */
  boolean isAnchoredAway(boolean atStart) {
    Anchor anchor = atStart ? start : end;
    return anchor != null && !anchor.point().equals(input.node(atStart ? 0 : input.size()));
  }
}
