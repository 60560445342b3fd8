package org.svgrefit.internal.format.svg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
          "image",
          "glyph",
          "missing-glyph");

  /**
   * What the walk brings to an element.
   *
   * @param plane the element whose plane it is drawn in
   * @param spread how much larger some renderers draw it than the map says
   * @param doubt why its scale is not worked out; empty if it is
   */
  record Surroundings(
      Item plane, Affine map, double spread, Viewport viewport, PaintState brush, String doubt) {
    /** The same coordinates, in the plane of something that is not drawn on the page. */
    Surroundings aside(Item other, PaintState its) {
      return new Surroundings(other, map, spread, viewport, its, doubt);
    }

    /** The same, where some renderers take another map. */
    Surroundings or(Affine other) {
      return new Surroundings(
          plane,
          map,
          spread * (map.isInvertible() ? Math.max(1, ShapePlacement.relative(other, map)) : 1),
          viewport,
          brush,
          doubt);
    }
  }

  /** An element to visit, and who referred to it, if any. */
  private record Visit(
      Item item, Surroundings outside, @Nullable Item by, int depth, boolean referred) {}

  /** The root viewport in pixels; empty if the root has no size. */
  final Box page;

  /** The map from the root's user coordinates to pixels. */
  final Affine rootMap;

  private final Index index;
  private final Viewport rootViewport;
  private final Step[] steps;
  private final ShapePlacement[] placings;

  /** For a shape that the page draws more than once, its map at each time after the first. */
  private final Map<Item, List<Affine>> repeats = new HashMap<>();

  /** The map within each element that is stored and never drawn. */
  private final Map<Item, Affine> storedMaps = new HashMap<>();

  private final Deque<Visit> pending = new ArrayDeque<>();
  private final List<Visit> stored = new ArrayList<>();

  /** The elements from the root to the one in hand, to know a cycle by. */
  private final List<Item> trail = new ArrayList<>();

  private final boolean[] onTrail;
  private final boolean[] visited;
  private int instances;
  private @Nullable ShapePlacement latest;

  /** Walks a document; {@link Refusal} says that it draws too much. */
  Walk(Index index) {
    this.index = index;
    steps = new Step[index.items.size()];
    placings = new ShapePlacement[steps.length];
    onTrail = new boolean[steps.length];
    visited = new boolean[steps.length];
    Item root = index.root();
    double width = RootSize.of(root).x();
    double height = RootSize.of(root).y();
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
    drain(
        new Visit(
            root,
            new Surroundings(root, Affine.IDENTITY, 1, rootViewport, PaintState.PLAIN, ""),
            null,
            0,
            false));
    for (int i = 0; i < stored.size(); i++) {
      if (!visited[stored.get(i).item.number]) {
        drain(stored.get(i));
      }
    }
    Arrays.fill(steps, null);
  }

  /** Where a shape is drawn; nothing for other elements. */
  @Nullable ShapePlacement placing(Item item) {
    return placings[item.number];
  }

  /** The maps from where a shape is first drawn on the page to each further place there. */
  List<Affine> copies(Item item) {
    List<Affine> maps = repeats.getOrDefault(item, List.of());
    return maps.isEmpty()
        ? List.of()
        : maps.stream().map(map -> map.after(placings[item.number].map().inverse())).toList();
  }

  /** The map within an element that is stored and never drawn; nothing for other elements. */
  @Nullable Affine storedMap(Item item) {
    return storedMaps.get(item);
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
    boolean first = !visited[item.number];
    visited[item.number] = true;
    Surroundings within = within(visit);
    if (visit.depth == 0 && item.parent != null && !item.name.equals("defs")) {
      storedMaps.put(item, within.map);
    }
    if (SHAPES.contains(item.name) && (first || visit.referred || !within.doubt.isEmpty())) {
      ShapePlacement placing =
          (placings[item.number] == null
                  ? new ShapePlacement(within.plane, within.map, within.viewport)
                  : placings[item.number])
              .and(item, within);
      if (placing.drawn() > 1 && placing.drawn() > placings[item.number].drawn()) {
        repeats.computeIfAbsent(item, unused -> new ArrayList<>()).add(within.map);
      }
      // Most shapes are drawn as the one before is, and can share its record.
      latest = latest != null && placing.equals(latest) ? latest : placing;
      placings[item.number] = latest;
    }
    for (int i = item.children.size() - 1; i >= 0; i--) {
      Item child = item.children.get(i);
      if (!STORED.contains(child.name) && !item.name.equals("defs")) {
        pending.push(new Visit(child, within, null, visit.depth + 1, visit.referred));
      } else if (first) {
        stored.add(
            new Visit(
                child, within.aside(planeOfStored(item, child), within.brush), null, 0, false));
      }
    }
    refer(visit, within);
    if (item.children.isEmpty() && !visit.referred) {
      // It may never be visited again, and a step is larger than its element.
      steps[item.number] = null;
    }
  }

  /** The surroundings of what lies within an element. */
  private Surroundings within(Visit visit) {
    Item item = visit.item;
    Step step = step(item);
    Surroundings outside =
        item.isGlyph()
            ? new Surroundings(
                item, Affine.IDENTITY, 1, visit.outside.viewport, PaintState.PLAIN, "")
            : visit.outside;
    Affine map =
        item.isGlyph() || step.transform.equals(Affine.IDENTITY)
            ? outside.map
            : outside.map.after(step.transform);
    // A path that is only followed has its transform in some renderers alone.
    boolean disputed =
        step.disputed || (visit.by != null && step(visit.by).followed.contains(item));
    double spread =
        outside.spread
            * (disputed && map.isInvertible()
                ? Math.max(1, ShapePlacement.relative(outside.map, map))
                : 1);
    Viewport viewport = outside.viewport;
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
    String doubt = outside.doubt.isEmpty() ? step.doubt : outside.doubt;
    return new Surroundings(
        outside.plane,
        map,
        spread,
        viewport,
        step.brush.apply(outside.brush),
        doubt.isEmpty() && !Double.isFinite(map.stretch() + map.e() + map.f())
            ? "its place depends on a font size or a window"
            : doubt);
  }

  /** Queues what an element draws by reference. */
  private void refer(Visit visit, Surroundings within) {
    Item item = visit.item;
    Step step = step(item);

    for (Item target : step.referred) {
      // On a viewport, some renderers take the coordinates outside it.
      Surroundings there =
          item.name.equals("svg") || item.name.equals("symbol")
              ? within.or(visit.outside.map.after(step.transform))
              : within;
      pending.push(
          new Visit(
              target,
              there.aside(
                  target, target.name.equals("mask") ? brushAt(target.parent) : PaintState.PLAIN),
              item,
              visit.depth + 1,
              true));
    }
    for (Item path : step.followed) {
      Surroundings outside = visit.outside;
      pending.push(
          new Visit(
              path,
              outside.or(outside.map.after(step.transform)).aside(item, PaintState.PLAIN),
              item,
              visit.depth + 1,
              true));
    }
    for (Item used : step.used) {
      pending.push(
          new Visit(
              used,
              item.name.equals("use") ? within : within.aside(item, PaintState.PLAIN),
              item,
              visit.depth + 1,
              true));
    }
  }

  /** The brush within an element where it stands, which a mask inherits whoever uses it. */
  private PaintState brushAt(@Nullable Item item) {
    Deque<Item> ancestors = new ArrayDeque<>();
    for (Item each = item; each != null; each = each.parent) {
      ancestors.push(each);
    }
    PaintState brush = PaintState.PLAIN;
    for (Item each : ancestors) {
      brush = step(each).brush.apply(brush);
    }
    return brush;
  }

  /**
   * The viewport of a nested {@code svg} or a {@code symbol}, whose size a {@code use} may give.
   */
  private static Viewport inner(Visit visit) {
    Point outer = visit.outside.viewport.size();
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

  /**
   * What lies in one {@code defs} and is never drawn shares a plane; a symbol or the like has its
   * own.
   */
  private static Item planeOfStored(Item parent, Item child) {
    return STORED.contains(child.name) ? child : parent;
  }
}
