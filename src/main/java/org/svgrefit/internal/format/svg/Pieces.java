package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.format.xml.Editor;
import org.svgrefit.internal.scene.Scene;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.internal.scene.spatial.PointIndex;
import org.svgrefit.options.Preset;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;

/** Finds out whether a drawing is in loose pieces, and what they would be if they were joined. */
final class Pieces {
  /** This many ends that meet, in any order, are no accident. */
  private static final int MANY = 12;

  /** The number of shapes, the nearest to one place, that are joined as a trial. */
  private static final int SAMPLE = 4000;

  /** Ends meet within this share of their piece's length. */
  private static final double MEET = 0.02;

  private Pieces() {}

  /** Whether many open subpaths end where another does. */
  static boolean areMany(List<Shape> shapes) {
    List<Outline> open = shapes.stream().flatMap(Pieces::open).toList();
    double radius =
        MEET
            * open.stream()
                .limit(SAMPLE)
                .mapToDouble(outline -> outline.node(0).distance(outline.node(1)))
                .filter(length -> length > 0)
                .min()
                .orElse(0);
    if (open.size() < MANY || !(radius > 0 && Double.isFinite(radius))) {
      return false;
    }
    PointIndex ends = new PointIndex(2 * open.size(), radius);
    int met = 0;
    for (int i = 0; i < open.size() && met < MANY; i++) {
      int known = ends.size();
      met += ends.add(open.get(i).node(0)) < known ? 1 : 0;
      met += ends.add(open.get(i).node(open.get(i).size())) < known ? 1 : 0;
    }
    return met >= MANY;
  }

  private static Stream<Outline> open(Shape shape) {
    return shape.given.subpaths().stream().filter(Subpath::isOpen).map(Subpath::outline);
  }

  /**
   * The advice for a drawing, whose pieces are taken as joined where that gives runs of samples.
   */
  static Advice advise(
      List<Layer> layers,
      BitSet selected,
      Index index,
      Editor editor,
      RefitOptions options,
      OutcomeWriter account) {
    List<SceneInput> scenes = new ArrayList<>();
    boolean auto = options.preset().equals(Optional.of(Preset.AUTO));

    for (Layer layer : layers) {
      SceneInput scene = new SceneInput(layer.context(), layer.figures());
      List<Shape> loose =
          layer.shapes().stream()
              .filter(shape -> selected.get(shape.item.number) && open(shape).findAny().isPresent())
              .toList();
      if (!layer.context().glyph() && areMany(loose)) {
        SceneContext context = layer.context().sizedFor(scene.figures());
        Set<Shape> taken = new HashSet<>(loose);
        List<Shape> copies =
            nearest(loose).stream()
                .map(shape -> new Shape(shape.item, shape.placing, index, editor))
                .toList();
        SceneInput before = new SceneInput(context, copies.stream().map(Shape::figure).toList());
        LooseLines lines =
            new LooseLines(index, editor, Scene.tolerance(List.of(), context, options));
        lines.join(copies);
        List<Figure> joined = copies.stream().map(Shape::figure).toList();
        if (joined.stream()
                .anyMatch(
                    figure ->
                        figure.has(Figure.Restriction.JOINED)
                            && Advice.holdsSamples(new SceneInput(context, List.of(figure))))
            && (!auto
                || Advice.segmentsLeft(new SceneInput(context, joined), options)
                    < Advice.segmentsLeft(before, options))) {

          scene =
              new SceneInput(
                  context,
                  Stream.concat(
                          joined.stream(),
                          layer.shapes().stream()
                              .filter(shape -> !taken.contains(shape))
                              .map(Shape::figure))
                      .toList());
        } else if (auto && !options.joinLines() && copies.size() == loose.size()) {
          List<String> apart = lines.apart(copies);
          if (2 * apart.size() > layer.shapes().size()) {
            account.say(Message.Level.HINT, LooseLines.message(apart));
          }
        }
      }
      scenes.add(scene);
    }
    return new Advice(scenes, options);
  }

  private static List<Shape> nearest(List<Shape> loose) {
    if (loose.size() <= SAMPLE) {
      return loose;
    }
    Point centre = start(loose.get(loose.size() / 2));
    double reach =
        loose.stream()
            .mapToDouble(shape -> start(shape).distance(centre))
            .sorted()
            .skip(SAMPLE)
            .findFirst()
            .orElseThrow();
    return loose.stream()
        .filter(shape -> start(shape).distance(centre) <= reach)
        .limit(SAMPLE)
        .toList();
  }

  private static Point start(Shape shape) {
    return shape.placing.map().apply(shape.given.subpaths().get(0).outline().node(0));
  }
}
