package org.svgrefit.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.advice.Outcomes;
import org.svgrefit.internal.scene.model.Contour;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.trace.border.Edge;
import org.svgrefit.internal.trace.border.PlanarMap;
import org.svgrefit.internal.trace.layers.Painting;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Bitmap;
import org.svgrefit.internal.trace.pixels.Paint;
import org.svgrefit.internal.trace.verify.Comparison;
import org.svgrefit.internal.trace.verify.Renderer;
import org.svgrefit.options.Length;
import org.svgrefit.options.Mode;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Summary;

/** Stacks the regions of a planar map, and fits the shapes together. */
final class ShapeFit {
  /** In cells: how far a shape reaches under the next, besides the tolerance. */
  private static final double OVERLAP = 0.5;

  /** The share of the borders' length that the tolerance leaves room for. */
  private static final double ROOM_FOR = 0.9;

  /** In square pixels: a smaller ring paints nothing. */
  private static final double LEAST_AREA = 0.05;

  /** In cells: a border this near a refuted pixel is held tighter. */
  private static final int NEAR = 2;

  /** The least share of a shape's points that are held, for all of it to be fitted again. */
  private static final double WORTH_REFITTING = 0.01;

  final SceneContext context;

  private final PlanarMap map;
  private final Point size;
  private final Observation picture;
  private final int cell;
  private final PicturePlacement placement;
  private final RefitOptions given;
  private final RefitOptions options;
  private final List<Painting> paintings;

  /** The paints of the map, in the picture's pixels. */
  private final Map<Paint, Paint> inPixels = new HashMap<>();

  /** For the map of a picture that has a size in its own pixels. */
  ShapeFit(
      PlanarMap map,
      Point size,
      Observation picture,
      PicturePlacement placement,
      RefitOptions given) {
    this.map = map;
    this.size = size;
    this.picture = picture;
    cell = picture.cell;
    this.placement = placement;
    this.given = given;
    double pixel = cell * placement.map().stretch();
    context =
        SceneContext.ofDrawing(placement.map().linear().apply(size).length(), placement.walls())
            .ofPicture(pixel);
    options = options(given, ownTolerance());
    // Both the upper outline and the hidden one may move by the tolerance, though they seldom do.
    double overlap = OVERLAP + options.tolerance().orElseThrow().resolve(context.size()) / pixel;
    paintings = given.cutout() ? Painting.sideBySide(map) : Painting.stacked(map, overlap);
  }

  /**
   * The options of a fit whose tolerance is some cells by default. The picture says what its
   * outlines are, so no preset has a say.
   */
  RefitOptions options(RefitOptions asked, double cells) {
    return asked.toBuilder()
        .tolerance(
            asked.tolerance().orElse(Length.parse(Summary.format(context.rasterPixel() * cells))))
        .preset(Preset.AUTO)
        .mode(Mode.OUTLINE)
        .refitCurves(false)
        .build();
  }

  /** A paint of the map, in the picture's pixels. */
  Paint inPixels(Paint paint) {
    return inPixels.computeIfAbsent(paint, own -> own.scaled(cell));
  }

  /** The shape of a painting as a primitive, if it is one and may be written so. */
  FittedShape recognised(FittedShape shape, Painting painting) {
    return given.cutout() || given.arcs()
        ? shape
        : new PrimitiveShapes(
                placement, context.lines(), cell, given.precision().orElse(FittedShape.DIGITS))
            .recognised(shape, painting);
  }

  /** The tolerance in cells that every staircase needs, and nearly all other borders. */
  double ownTolerance() {
    List<Edge> edges =
        map.regions().stream()
            .flatMap(region -> region.rings().stream().flatMap(List::stream))
            .map(PlanarMap.HalfEdge::edge)
            .filter(edge -> edge.nature != Edge.Nature.SQUARE)
            .sorted(Comparator.comparingDouble(Contours::tolerance).reversed())
            .toList();
    double rest =
        edges.stream().anyMatch(edge -> edge.nature == Edge.Nature.STEPS)
            ? 0
            : (1 - ROOM_FOR) * edges.stream().mapToLong(Edge::cracks).sum();
    for (Edge edge : edges) {
      rest -= edge.cracks();
      if (rest < 0) {
        return Math.rint(10 * Contours.tolerance(edge)) / 10;
      }
    }
    return Contours.LEAST_TOLERANCE;
  }

  /** Whether no option asks for outlines that differ from the picture's. */
  boolean mayBeHeld() {
    return given.tolerance().isEmpty() && placement.walls().isEmpty();
  }

  /**
   * The shapes from the bottom up. Where they do not show what the map draws, its borders are held
   * tighter. A region that the stacking has hidden or left open is painted once more, on top.
   */
  List<FittedShape> shapes(Bitmap wanted) {
    List<Optional<FittedShape>> shapes = fit(paintings, point -> false);
    if (picture.coarsened) {
      return drawn(shapes);
    }
    Comparison first = compare(shapes, wanted);
    if (first.refuted.isEmpty()) {
      return drawn(shapes);
    }
    Predicate<Point> held = point -> first.isRefutedNear(point, NEAR);
    IntPredicate passesHeld =
        k ->
            paintings.get(k).rings().stream()
                    .flatMap(List::stream)
                    .flatMap(part -> part.points().stream())
                    .mapToDouble(point -> held.test(point) ? 1 : -WORTH_REFITTING)
                    .sum()
                > 0;
    // Shapes that share their borders are fitted together, or not at all.
    int[] again =
        mayBeHeld() && first.isRefuted()
            ? IntStream.range(0, paintings.size())
                .filter(k -> given.cutout() || passesHeld.test(k))
                .toArray()
            : new int[0];
    List<Painting> more =
        Stream.concat(IntStream.of(again).mapToObj(paintings::get), repainted(wanted)).toList();
    List<Optional<FittedShape>> refitted = fit(more, held.and(point -> again.length > 0));
    List<Optional<FittedShape>> mended = new ArrayList<>(shapes);
    IntStream.range(0, again.length).forEach(k -> mended.set(again[k], refitted.get(k)));
    mended.addAll(refitted.subList(again.length, more.size()));
    return drawn(
        !more.isEmpty()
                && compare(mended, wanted).refuted.cardinality() < first.refuted.cardinality()
            ? mended
            : shapes);
  }

  private static List<FittedShape> drawn(List<Optional<FittedShape>> shapes) {
    return shapes.stream().flatMap(Optional::stream).toList();
  }

  private Comparison compare(List<Optional<FittedShape>> shapes, Bitmap wanted) {
    return new Comparison(draw(drawn(shapes), cell), wanted, picture);
  }

  /** The regions that the stack does not show, even before the fit. */
  private Stream<Painting> repainted(Bitmap wanted) {
    if (given.cutout()) {
      return Stream.empty();
    }
    Renderer unfitted = new Renderer(wanted.width, wanted.height);
    paintings.forEach(painting -> unfitted.paint(painting.outlines(), painting.paint(), true));
    return new Comparison(unfitted.drawn(), wanted, picture)
        .refuted.stream()
            .map(pixel -> map.regionAt().applyAsInt(pixel % wanted.width, pixel / wanted.width))
            .distinct()
            .mapToObj(map.regions()::get)
            .filter(region -> region.paint().isOpaque())
            .map(Painting::of);
  }

  /** A box in cells of a number of pixels, on the page. */
  Box onPage(Box box, int pixels) {
    Affine map = placement.map().after(Affine.scaleAndShift(pixels, pixels, 0, 0));
    return Box.around(
        List.of(
            map.apply(new Point(box.minX(), box.minY())),
            map.apply(new Point(box.maxX(), box.maxY()))));
  }

  /**
   * Fits some paintings, with their borders held tighter at some places, in cells. One with no area
   * is empty.
   */
  private List<Optional<FittedShape>> fit(List<Painting> stack, Predicate<Point> held) {
    Contours maker =
        new Contours(size, cell, context.rasterPixel(), given.tolerance().isEmpty(), held);

    List<Figure> figures = new ArrayList<>();
    for (Painting painting : stack) {
      List<Contour> contours =
          painting.rings().stream()
              .map(ring -> maker.of(ring, half -> onlyTouchesFrame(half, ring)))
              .filter(ring -> Math.abs(ring.outline().chordArea()) > LEAST_AREA)
              .toList();
      boolean meant =
          contours.stream().allMatch(ring -> ring.exact().cardinality() == ring.outline().size());
      figures.add(
          new Figure(
              contours,
              FittedShape.DIGITS,
              placement.map(),
              given.tolerance().isPresent() ? placement.magnification() : 1,
              meant && placement.walls().isEmpty() ? Set.of(Figure.Restriction.FROZEN) : Set.of()));
    }
    List<Outcome> outcomes = Outcomes.of(figures, context, () -> options);
    return IntStream.range(0, figures.size())
        .mapToObj(
            k ->
                Optional.of(
                        new FittedShape(
                            inPixels(stack.get(k).paint()),
                            null,
                            figures.get(k).contours(),
                            outcomes.get(k),
                            null))
                    .filter(shape -> !shape.contours().isEmpty())
                    .map(shape -> recognised(shape, stack.get(k))))
        .toList();
  }

  /**
   * Whether a stretch of the frame may give way to the curve that touches it. The borders on either
   * side must show, and what lies beyond them must be clear or go on beneath.
   */
  private boolean onlyTouchesFrame(PlanarMap.HalfEdge half, List<Painting.RingPart> ring) {
    if (half.edge().touching.isEmpty()) {
      return false;
    }
    int at =
        IntStream.range(0, ring.size())
            .filter(k -> half.equals(ring.get(k).border()))
            .findFirst()
            .orElseThrow();
    return IntStream.of(at + 1, at + ring.size() - 1)
        .mapToObj(k -> ring.get(k % ring.size()).border())
        .allMatch(
            beside ->
                beside != null
                    && beside.edge().nature == Edge.Nature.COVERED
                    && (map.regions().get(beside.other()).paint().isClear()
                        || (!given.cutout()
                            && map.regions()
                                .get(beside.other())
                                .paint()
                                .equals(paintings.get(0).paint()))));
  }

  /** Draws shapes in cells of a number of pixels. */
  Bitmap draw(List<FittedShape> shapes, int pixels) {
    Renderer renderer =
        new Renderer((int) Math.ceil(size.x() / pixels), (int) Math.ceil(size.y() / pixels));
    for (FittedShape shape : shapes) {
      // A last cell that the picture only reaches into is drawn in full.
      UnaryOperator<Point> inCells =
          point ->
              new Point(
                  point.x() == size.x() ? renderer.drawn().width : point.x() / pixels,
                  point.y() == size.y() ? renderer.drawn().height : point.y() / pixels);
      renderer.paint(
          shape.painted().stream().map(ring -> ring.map(inCells)).toList(),
          shape.paint().scaled(1.0 / pixels),
          !given.cutout() || shape.nib() != null);
    }
    return renderer.drawn();
  }
}
