package org.svgrefit.internal.format.svg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.format.svg.path.LineMerger;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.format.xml.Editor;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.spatial.PointIndex;

/** Joins {@code line} elements and open subpaths of one style and parent into chains. */
final class LooseLines {
  static final List<String> ENDS = List.of("x1", "y1", "x2", "y2");

  private record LoosePiece(Shape shape, Subpath subpath) {}

  private final Index index;
  private final Editor editor;
  private final double tolerance;

  LooseLines(Index index, Editor editor, double tolerance) {
    this.index = index;
    this.editor = editor;
    this.tolerance = tolerance;
  }

  /**
   * Gives each chain to the element of its first piece, and takes the pieces from the others.
   * Returns the gaps that stay open.
   */
  List<NearMiss> join(List<Shape> selected) {
    Map<JoinKey, List<Shape>> groups = new LinkedHashMap<>();
    for (Shape shape : selected) {
      if (obstacle(shape).isEmpty()) {
        groups.computeIfAbsent(JoinKey.of(shape.item), unused -> new ArrayList<>()).add(shape);
      }
    }
    List<NearMiss> misses = new ArrayList<>();
    groups.values().forEach(group -> misses.addAll(joinGroup(group)));
    return misses;
  }

  /** For each piece that meets another and is still not joined to it, why not. */
  List<String> apart(List<Shape> selected) {
    List<LoosePiece> pieces = pieces(selected);
    PointIndex points = new PointIndex(2 * pieces.size(), Figure.GAP * tolerance);
    int[] firstThere = new int[2 * pieces.size()];
    Map<Integer, String> reasons = new TreeMap<>();
    for (int end = 0; end < firstThere.length; end++) {
      LoosePiece piece = pieces.get(end / 2);
      Outline outline = piece.subpath.outline();
      int known = points.size();
      int vertex =
          points.add(piece.shape.placing.map().apply(outline.node(end % 2 * outline.size())));
      if (vertex == known) {
        firstThere[vertex] = end / 2;
      } else if (firstThere[vertex] != end / 2) {
        String reason = reason(piece.shape, pieces.get(firstThere[vertex]).shape);
        reasons.putIfAbsent(firstThere[vertex], reason);
        reasons.putIfAbsent(end / 2, reason);
      }
    }
    return List.copyOf(reasons.values());
  }

  private String reason(Shape one, Shape other) {
    return Stream.of(
            obstacle(one), obstacle(other), JoinKey.of(one.item).difference(JoinKey.of(other.item)))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(
            one.item.inherited("stroke-linecap", "butt").equals("butt")
                    || one.item.inherited("stroke-linejoin", "").equals("round")
                ? "three or more meet at an angle, or one is a loop"
                : "a corner would not look like their two ends, or three or more meet; give them round ends and joins");
  }

  /** The one message for the pieces that are left apart, with the commonest reasons first. */
  static String message(List<String> reasons) {
    Map<String, Long> counts =
        reasons.stream()
            .collect(Collectors.groupingBy(reason -> reason, TreeMap::new, Collectors.counting()));
    return reasons.size()
        + " pieces meet others but are not joined to them: "
        + counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(entry -> entry.getKey() + (counts.size() > 1 ? " (" + entry.getValue() + ")" : ""))
            .collect(Collectors.joining("; "));
  }

  /** Why a shape's pieces stay loose; empty if they need not. */
  private String obstacle(Shape shape) {
    Item item = shape.item;
    boolean line = item.name.equals("line");
    if ((line && (!index.sheet.stylesAsPath(item.element) || index.sheet.external))
        || index.sheet.byPlace
        || index.sheet.mentions("#" + item.attribute("id"))) {
      return "a style sheet may tell them apart";
    }
    if (!shape.placing.decorations().isEmpty() || item.element.hasAttribute("pathLength")) {
      return "dashes and markers start anew with each";
    }
    if (!item.children.isEmpty() || !index.referrers(item).isEmpty()) {
      return "they have children, or are referred to";
    }
    if (shape.placing.plane().name.equals("clipPath")
        || item.isGlyph()
        || !(ChainPaint.isUnfilled(item)
            || shape.given.subpaths().stream()
                .allMatch(
                    subpath -> subpath.outline().size() <= 1 && subpath.outline().isPolyline()))) {
      return "they are filled";
    }
    boolean free =
        shape.standing == Shape.Standing.FREE
            || (line
                && shape.standing == Shape.Standing.SCENERY
                && RenderingGuards.reason(item, shape.placing, index).isEmpty()
                && editor.written(item.element, "x1").isPresent()
                && !item.element.hasAttribute("d"));
    return free ? "" : "they are not safe to change";
  }

  private static List<LoosePiece> pieces(List<Shape> shapes) {
    return shapes.stream()
        .flatMap(
            shape ->
                shape.data.subpaths().stream()
                    .filter(Subpath::isOpen)
                    .map(subpath -> new LoosePiece(shape, subpath)))
        .toList();
  }

  private List<NearMiss> joinGroup(List<Shape> group) {
    List<LoosePiece> pieces = pieces(group);
    ShapePlacement placing = group.get(0).placing;
    double stretch = placing.map().stretch();
    double own = tolerance / stretch / placing.magnification();
    ChainPaint paint = new ChainPaint(index, group, own);
    LineMerger.Merged merged =
        LineMerger.of(
            pieces.stream().map(LoosePiece::subpath).toList(),
            Figure.GAP * own,
            own,
            paint.mostTurn());
    IdentityHashMap<Subpath, List<Subpath>> replaced = new IdentityHashMap<>();
    Map<Shape, Double> sharpest = new HashMap<>();
    for (LineMerger.Chain chain : merged.chains()) {
      chain.pieces().forEach(piece -> replaced.put(pieces.get(piece).subpath, List.of()));
      LoosePiece first = pieces.get(chain.pieces().get(0));
      replaced.put(first.subpath, List.of(chain.subpath()));
      first.shape.moved = Math.max(first.shape.moved, chain.moved() * stretch);
      sharpest.merge(first.shape, chain.sharpest(), Math::max);
    }
    sharpest.forEach((shape, turn) -> shape.restyled = paint.attributes(shape.item, turn));
    int digits = group.stream().mapToInt(shape -> shape.data.digits()).max().orElse(0);
    for (Shape shape : group) {
      if (shape.data.subpaths().stream().anyMatch(replaced::containsKey)) {
        shape.data =
            PathData.of(
                shape.data.subpaths().stream()
                    .flatMap(subpath -> replaced.getOrDefault(subpath, List.of(subpath)).stream())
                    .toList(),
                digits);
        shape.bytes += ENDS.stream().mapToInt(end -> shape.item.attribute(end).length()).sum();
        shape.standing = Shape.Standing.FREE;
        shape.restrictions.add(Figure.Restriction.JOINED);
      }
    }
    return merged.open().stream()
        .map(
            gap ->
                new NearMiss(
                    pieces.get(gap.one() / 2).shape.item,
                    gap.width() * stretch,
                    placing.map().apply(gap.middle()),
                    gap.width() <= own))
        .toList();
  }
}
