package org.svgrefit.internal.format.svg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.xml.Limits;

/**
 * Follows a document as a renderer would, through transforms, viewports, {@code use}, clip paths
 * and masks, to learn where each shape is drawn. What is never drawn is then walked where it
 * stands.
 */
final class Walk {
  /** Elements that draw nothing where they stand. */
  private static final Set<String> STORED =
      Set.of("defs", "symbol", "clipPath", "mask", "marker", "pattern");

  private static final Set<String> SHAPES =
      Set.of(
          "path",
          "polyline",
          "polygon",
          "line",
          "rect",
          "circle",
          "ellipse",
          "use",
          "glyph",
          "missing-glyph");

  /**
   * An element to visit, in the surroundings that the walk brings, and who referred to it, if any.
   */
  private record Visit(
      Item item,
      Item plane,
      Affine map,
      Viewport viewport,
      Set<Stroke> strokes,
      String doubt,
      @Nullable Item by,
      int depth,
      boolean referred) {}

  /** The root viewport in pixels; empty if the root has no size. */
  final Box page;

  /** The map from the root's user coordinates to pixels. */
  final Affine rootMap;

  private final Index index;
  private final Viewport rootViewport;
  private final Step[] steps;
  private final Placing[] placings;
  private final Deque<Visit> pending = new ArrayDeque<>();
  private final List<Visit> stored = new ArrayList<>();

  /** The elements from the root to the one in hand, to know a cycle by. */
  private final List<Item> trail = new ArrayList<>();

  private final boolean[] onTrail;
  private final boolean[] visited;
  private int instances;

  /** Walks a document; {@link Refusal} says that it draws too much. */
  Walk(Index index) {
    this.index = index;
    steps = new Step[index.items.size()];
    placings = new Placing[steps.length];
    onTrail = new boolean[steps.length];
    visited = new boolean[steps.length];
    Item root = index.root();
    double width = rootLength(root, "width");
    double height = rootLength(root, "height");
    rootViewport =
        root.name.equals("svg") ? Viewport.of(root.element, width, height) : Viewport.NONE;
    rootMap = step(root).transform.after(rootViewport.map());
    Box box = Viewport.viewBox(root.element);
    page =
        width > 0 && height > 0
            ? new Box(0, 0, width, height)
            : box.diagonal() == 0
                ? box
                : Box.around(
                    List.of(
                        rootViewport.map().apply(new Point(box.minX(), box.minY())),
                        rootViewport.map().apply(new Point(box.maxX(), box.maxY()))));
    drain(new Visit(root, root, Affine.IDENTITY, rootViewport, Set.of(), "", null, 0, false));
    for (int i = 0; i < stored.size(); i++) {
      if (!visited[stored.get(i).item.number]) {
        drain(stored.get(i));
      }
    }
    Arrays.fill(steps, null);
  }

  private static double rootLength(Item root, String side) {
    List<String> values = root.values(side);
    double length =
        values.stream()
            .mapToDouble(value -> Viewport.length(value, Double.NaN, Double.NaN))
            .filter(value -> value > 0)
            .max()
            .orElse(Double.NaN);
    return Double.isFinite(length) ? length : Double.NaN;
  }

  /** Where a shape is drawn; nothing for other elements. */
  @Nullable Placing placing(Item item) {
    return placings[item.number];
  }

  private Step step(Item item) {
    steps[item.number] = steps[item.number] == null ? new Step(item, index) : steps[item.number];
    return steps[item.number];
  }

  private void drain(Visit first) {
    for (Visit visit = first; visit != null; visit = pending.poll()) {
      while (trail.size() > visit.depth) {
        onTrail[trail.remove(trail.size() - 1).number] = false;
      }
      if (visit.referred && ++instances > Limits.INSTANCES) {
        throw new Refusal(
            trail.get(trail.size() - 1).element,
            Limits.passed(Limits.INSTANCES, "elements drawn through <use> and other references"));
      }
      if (!onTrail[visit.item.number]) {
        onTrail[visit.item.number] = true;
        trail.add(visit.item);
        enter(visit);
      }
    }
  }

  private void enter(Visit visit) {
    Item item = visit.item;
    Step step = step(item);
    boolean first = !visited[item.number];
    visited[item.number] = true;
    Item plane = item.isGlyph() ? item : visit.plane;
    Affine map =
        item.isGlyph()
            ? Affine.IDENTITY
            : step.transform.equals(Affine.IDENTITY) ? visit.map : visit.map.after(step.transform);
    Set<Stroke> strokes = step.strokes(item.isGlyph() ? Set.of() : visit.strokes);
    String doubt = visit.doubt.isEmpty() || item.isGlyph() ? step.doubt : visit.doubt;
    Viewport viewport = visit.viewport;
    if (step.shifts) {
      map =
          map.after(
              Transforms.shift(
                  viewport.across(item.element, "x"), viewport.down(item.element, "y")));
    }
    if (item.name.equals("svg") || item.name.equals("symbol")) {
      viewport = item.parent == null ? rootViewport : inner(visit);
      map = map.after(viewport.map());
    }
    doubt =
        doubt.isEmpty() && !Double.isFinite(map.stretch() + map.e() + map.f())
            ? "its place depends on a font size or a window"
            : doubt;
    if (SHAPES.contains(item.name) && (first || visit.referred || !doubt.isEmpty())) {
      place(item, plane, map, viewport, strokes, doubt);
    }
    for (int i = item.children.size() - 1; i >= 0; i--) {
      Item child = item.children.get(i);
      boolean aside = STORED.contains(child.name) || item.name.equals("defs");
      Visit next =
          new Visit(
              child,
              aside ? planeOfStored(item, child) : plane,
              map,
              viewport,
              strokes,
              doubt,
              null,
              aside ? 0 : visit.depth + 1,
              visit.referred && !aside);
      if (!aside) {
        pending.push(next);
      } else if (first) {
        stored.add(next);
      }
    }
    for (Item target : step.referred) {
      pending.push(
          new Visit(target, target, map, viewport, Set.of(), doubt, item, visit.depth + 1, true));
    }
    if (step.used != null) {
      pending.push(
          new Visit(
              step.used,
              item.name.equals("use") ? plane : item,
              map,
              viewport,
              strokes,
              doubt,
              item,
              visit.depth + 1,
              true));
    }
  }

  /**
   * The viewport of a nested {@code svg} or a {@code symbol}, whose size a {@code use} may give.
   */
  private static Viewport inner(Visit visit) {
    Point outer = visit.viewport.size();
    double width = side(visit, "width", outer.x());
    double height = side(visit, "height", outer.y());
    boolean unknown =
        (Double.isNaN(width) || Double.isNaN(height))
            && !Double.isNaN(outer.x())
            && Viewport.viewBox(visit.item.element).diagonal() > 0;
    return unknown
        ? new Viewport(Transforms.shift(Double.NaN, Double.NaN), outer)
        : Viewport.of(visit.item.element, width, height);
  }

  private static double side(Visit visit, String name, double whole) {
    double own = Viewport.length(visit.item.attribute(name), whole, whole);
    return visit.by == null ? own : Viewport.length(visit.by.attribute(name), whole, own);
  }

  private void place(
      Item item, Item plane, Affine map, Viewport viewport, Set<Stroke> strokes, String doubt) {
    Placing placing =
        placings[item.number] == null ? new Placing(plane, map, viewport) : placings[item.number];
    placings[item.number] = placing;
    placing.add(plane, map, viewport);
    placing.strokes.addAll(strokes);
    placing.doubt = placing.doubt.isEmpty() ? doubt : placing.doubt;
  }

  /**
   * What lies in one {@code defs} and is never drawn shares a plane; a symbol or the like has its
   * own.
   */
  private static Item planeOfStored(Item parent, Item child) {
    return STORED.contains(child.name) ? child : parent;
  }
}
