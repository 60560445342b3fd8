package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.advice.Outcome;
import org.svgrefit.internal.advice.Outcomes;
import org.svgrefit.internal.advice.Reasons;
import org.svgrefit.internal.advice.ResultHints;
import org.svgrefit.internal.format.font.Faults;
import org.svgrefit.internal.format.xml.Editor;
import org.svgrefit.internal.scene.Scene;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Selector;
import org.svgrefit.report.Message;
import org.svgrefit.report.Page;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** Refits the shapes within one element of an SVG document. */
public final class Drawing {
  /** The options as they were given, and once the drawing is surveyed, as they apply. */
  private RefitOptions options;

  private final Editor editor;
  private final String file;
  private final Index index;
  private final Walk walk;
  private final OutcomeWriter account;
  private final List<Shape> shapes = new ArrayList<>();

  /** The elements that may be changed, by their numbers. */
  private final BitSet selected = new BitSet();

  private Drawing(Element scope, Editor editor, RefitOptions options, String file) {
    this.options = options;
    this.editor = editor;
    this.file = file;
    Element root = scope;
    while (root.getParentNode() instanceof Element parent) {
      root = parent;
    }
    index = new Index(root);
    walk = new Walk(index);
    account = new OutcomeWriter(file, editor);
    BitSet inScope = new BitSet();
    for (Item item : index.items) {
      inScope.set(
          item.number,
          item.element == scope || (item.parent != null && inScope.get(item.parent.number)));
      selected.set(
          item.number,
          inScope.get(item.number)
              && (options.only().isEmpty() || item.isPicked(options.only()))
              && !item.isPicked(options.skip()));
    }
  }

  /**
   * Refits through an editor. The rest of the document is read for its scale and its neighbours.
   */
  public static Advised refit(Element scope, Editor editor, RefitOptions options, String file)
      throws RefitException {
    try {
      return new Drawing(scope, editor, options, file).run();
    } catch (Refusal refusal) {
      throw refusal.in(file, editor);
    }
  }

  private Advised run() throws RefitException {
    readShapes();
    Spaces spaces = new Spaces(index, walk, options, shapes);
    Map<Item, List<Shape>> scenes = new LinkedHashMap<>();
    shapes.stream()
        .filter(Shape::isPlaced)
        .forEach(
            shape ->
                scenes
                    .computeIfAbsent(shape.placing.plane(), unused -> new ArrayList<>())
                    .add(shape));
    List<Layer> layers = new ArrayList<>();
    Map<Item, List<HalfPlane>> linesByPlane = new HashMap<>();
    for (Map.Entry<Item, List<Shape>> scene : scenes.entrySet()) {
      SceneContext context = spaces.of(scene.getKey(), file);
      if (options.centerline()) {
        addCentreLines(scene.getValue(), context);
      }
      layers.add(new Layer(context, scene.getValue()));
      linesByPlane.put(scene.getKey(), context.lines());
    }
    if (options.traceImages()) {
      List<Item> images =
          index.items.stream()
              .filter(item -> item.name.equals("image") && selected.get(item.number))
              .toList();
      new EmbeddedPictures(index, editor, account, file).trace(images, walk, spaces, options);
    }
    Advice advice = Pieces.advise(layers, selected, index, editor, options, account);
    options = advice.options();
    if (options.joinLines()) {
      List<String> apart = new ArrayList<>();
      layers.forEach(layer -> apart.addAll(joinLines(layer)));
      if (!apart.isEmpty()) {
        account.say(Message.warning("pieces not joined", LooseLines.message(apart)));
      }
    }
    for (Selector selector : new LinkedHashSet<>(options.dots())) {
      addDots(selector, spaces.of(index.root(), file), layers);
    }

    advice.conclude(fit(layers, advice)).forEach(hint -> account.say(Message.Level.HINT, hint));
    return new Advised(
        account.report(new Page(walk.page, lines(layers, false), lines(layers, true))),
        advice,
        account.arrangement(new Locator(walk, linesByPlane)));
  }

  /** Converts the shapes of one plane, and adds the strokes that need paths of their own. */
  private void addCentreLines(List<Shape> plane, SceneContext context) {
    double tolerance =
        Scene.tolerance(plane.stream().map(Shape::figure).toList(), context, options);
    for (Shape shape : List.copyOf(plane)) {
      List<Shape> added = OutlinedStrokes.convert(shape, tolerance);
      plane.addAll(added);
      shapes.addAll(shapes.indexOf(shape), added);
    }
  }

  /** Fits the layers, and enters each shape in the account. */
  private ResultHints fit(List<Layer> layers, Advice advice) {
    List<Layer> involved =
        layers.stream().map(layer -> layer.involved(advice.chooser(layer.context()))).toList();
    List<List<Outcome>> results =
        Workers.map(
            involved,
            options.jobs(),
            layer ->
                Outcomes.of(
                    layer.figures(),
                    advice.font().addedTo(layer.context()),
                    advice.chooser(layer.context())));
    Map<Shape, Outcome> outcomes = new HashMap<>();
    Map<Item, Double> tolerances = new HashMap<>();
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = involved.get(i);
      tolerances.putIfAbsent(
          layers.get(i).shapes().get(0).placing.plane(),
          Scene.tolerance(List.of(), layer.context(), options));
      for (int k = 0; k < results.get(i).size(); k++) {
        outcomes.put(
            layer.shapes().get(k), Faults.added(results.get(i).get(k), layer.context(), options));
      }
    }
    boolean loose = options.joinLines() || Pieces.areMany(shapes);
    for (Shape shape : shapes) {
      Outcome outcome = outcomes.get(shape);
      if (outcome == null && shape.isPlaced()) {
        outcome =
            Outcome.ofBystander(
                shape.data.subpaths().isEmpty() ? List.of() : shape.outlines(),
                tolerances.getOrDefault(shape.placing.plane(), 0.0));
      }
      if (outcome != null && options.arcs() && selected.get(shape.item.number)) {
        LeftCurves.of(shape, outcome, options)
            .ifPresent(warning -> account.say(shape.item, warning));
      }
      account.enter(shape, outcome, loose);
    }
    return ResultHints.of(results.stream().flatMap(List::stream).toList());
  }

  private static List<HalfPlane> lines(List<Layer> layers, boolean glyph) {
    return layers.stream()
        .map(Layer::context)
        .filter(context -> context.glyph() == glyph)
        .flatMap(context -> context.lines().stream())
        .distinct()
        .toList();
  }

  private void readShapes() {
    for (Item item : index.items) {
      ShapePlacement placing = walk.placing(item);
      if (placing != null && !item.name.equals("use") && !item.name.equals("image")) {
        Shape shape = new Shape(item, placing, index, editor);
        if (!selected.get(item.number) && shape.standing != Shape.Standing.SCENERY) {
          shape.standing = Shape.Standing.UNSELECTED;
          shape.reason = Reasons.UNSELECTED;
        }
        shape.keepsEllipses = !(options.arcs() && options.refitCurves());
        shapes.add(shape);
      }
    }
    if (!options.only().isEmpty() && selected.isEmpty()) {
      account.say(Message.Level.HINT, "--only selects nothing here");
    }
    if (shapes.stream().noneMatch(shape -> shape.standing == Shape.Standing.FREE)) {
      selected.stream()
          .mapToObj(index.items::get)
          .filter(item -> !detour(item).isEmpty())
          .findFirst()
          .ifPresent(item -> account.say(Message.Level.HINT, item, detour(item)));
    }
    if (!options.skip().isEmpty()
        && index.items.stream().noneMatch(item -> item.isPicked(options.skip()))) {
      account.say(Message.Level.HINT, "--skip selects nothing here");
    }
  }

  /** What to do about a selected element that is not refitted itself; empty if nothing helps. */
  private String detour(Item item) {
    if (item.name.equals("use") && !options.only().isEmpty()) {
      return "this is a clone; select its original, "
          + item.href().strip()
          + ", and all its clones change with it";
    }
    return item.name.equals("image") && !options.traceImages()
        ? "this is a picture; --trace-images would trace it"
        : "";
  }

  /** Joins a layer's pieces, and returns a reason for each that is left apart. */
  private List<String> joinLines(Layer layer) {
    double tolerance = Scene.tolerance(layer.figures(), layer.context(), options);
    if (!(tolerance > 0)) {
      return List.of();
    }
    List<Shape> chosen =
        layer.shapes().stream().filter(shape -> selected.get(shape.item.number)).toList();
    LooseLines lines = new LooseLines(index, editor, tolerance);
    lines.join(chosen).forEach(miss -> account.say(miss.item(), miss.warning(options)));
    return lines.apart(chosen);
  }

  private void addDots(Selector selector, SceneContext page, List<Layer> layers) {
    MarkerSeries dots = new MarkerSeries(index, walk);
    if (dots.isDone(selector)) {
      return;
    }
    Optional<Shape> path =
        dots.path(
            selector,
            selected.stream()
                .mapToObj(index.items::get)
                .filter(item -> editor.written(item.element, "d").isPresent())
                .toList());
    path.ifPresentOrElse(
        shape -> {
          if (index.sheet.byPlace) {
            account.say(
                Message.Level.WARNING,
                "a style sheet may count siblings, and --dots adds one; check the marks' styles");
          }
          shapes.add(shape);
          layers.add(new Layer(page, List.of(shape)));
        },
        () ->
            account.say(
                Message.Level.WARNING,
                "--dots "
                    + selector
                    + " selects no two circles or <use> marks, so no curve is added"));
  }
}
