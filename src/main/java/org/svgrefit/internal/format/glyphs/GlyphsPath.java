package org.svgrefit.internal.format.glyphs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.font.PointContour;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.report.RefitException;

/** One path of a layer. A closed one lists its start last. */
final class GlyphsPath extends PointContour {
  /** A node of Glyphs 2, as in {@code "1 2 CURVE SMOOTH {name = a;}"}. */
  private static final Pattern OLD_NODE =
      Pattern.compile("(\\S++) (\\S++) ([A-Z]++)(?: SMOOTH)?+((?s: .*+)?)");

  /** The letters of Glyphs 3. */
  private static final Map<Type, String> LETTERS =
      Map.of(Type.LINE, "l", Type.CURVE, "c", Type.QCURVE, "q", Type.OFFCURVE, "o");

  private final String text;
  private final List<Value> nodes;
  private final boolean closed;
  private final boolean old;

  /** The text that takes the place of its nodes; empty while they stay. */
  private String replacement = "";

  /** Reads a path that has at least one node. */
  GlyphsPath(Value path, String text, String file) throws RefitException {
    super(file);
    this.text = text;
    nodes = path.get("nodes").items();
    closed = path.get("closed").number(0) != 0;
    old = nodes.get(0).items().isEmpty();
    List<Value> ordered = new ArrayList<>(nodes);
    Collections.rotate(ordered, closed ? 1 : 0);
    for (Value node : ordered) {
      Mark mark = mark(node, file);
      add(
          closed || node.start() != ordered.get(0).start()
              ? mark
              : new Mark(mark.point(), Type.MOVE, false, mark.label()),
          node.end() - node.start());
    }
    trace(i -> ordered.get(i).line());
  }

  private Mark mark(Value node, String file) throws RefitException {
    Matcher parts = OLD_NODE.matcher(node.text());
    List<Value> items = node.items();
    if (old ? !parts.matches() : items.size() < 3) {
      throw new RefitException(file, node.line(), "a node is not two numbers and a type");
    }
    Point point =
        new Point(
            number(old ? parts.group(1) : items.get(0).text(), "x", node.line()),
            number(old ? parts.group(2) : items.get(1).text(), "y", node.line()));
    String name = old ? parts.group(3) : items.get(2).text();
    Type type =
        LETTERS.keySet().stream()
            .filter(each -> old ? name.equals(each.name()) : isLetter(name, each))
            .findFirst()
            .orElseThrow(
                () ->
                    new RefitException(
                        file,
                        node.line(),
                        "a node has the type \"" + name + "\", which is not known"));
    if (!old && (!name.matches(".[st]?") || items.get(items.size() - 1).has("hoi"))) {
      leave(
          "a node is locked, is tied to a side bearing, or moves along a curve between the masters");
    }
    return new Mark(
        point,
        type,
        false,
        old
            ? parts.group(4)
            : text.substring(items.get(2).end(), items.get(items.size() - 1).end()));
  }

  /**
   * A letter for the type may be followed by ones for smooth or tangent, for the node's side, and
   * for a lock.
   */
  private static boolean isLetter(String name, Type type) {
    return name.matches((type == Type.LINE ? "[lm]" : LETTERS.get(type)) + "[st]?[RC]?X?");
  }

  @Override
  protected int write(List<Mark> points, int places) {
    List<String> texts = new ArrayList<>(points.stream().map(mark -> node(mark, places)).toList());
    Collections.rotate(texts, closed ? -1 : 0);
    String between =
        nodes.size() > 1 ? text.substring(nodes.get(0).end(), nodes.get(1).start()) : "";
    replacement = String.join(between.matches("\\s*+,\\s*+") ? between : ",\n", texts);
    return texts.stream().mapToInt(String::length).sum();
  }

  private String node(Mark mark, int places) {
    Type type = mark.type() == Type.MOVE ? Type.LINE : mark.type();
    String x = Decimals.fixed(mark.point().x(), places);
    String y = Decimals.fixed(mark.point().y(), places);
    return old
        ? "\"" + x + " " + y + " " + type + (mark.smooth() ? " SMOOTH" : "") + mark.label() + "\""
        : "("
            + x
            + ","
            + y
            + ","
            + (mark.type() == Type.MOVE && startsWithMove() ? "m" : LETTERS.get(type))
            + (mark.smooth() ? "s" : "")
            + mark.label()
            + ")";
  }

  private boolean startsWithMove() {
    return nodes.get(0).items().get(2).text().startsWith("m");
  }

  /** The file's text with the new nodes of these paths, which stand in it. */
  static String spliced(String text, List<GlyphsPath> paths) {
    StringBuilder edited = new StringBuilder();
    int at = 0;
    for (GlyphsPath path :
        paths.stream()
            .filter(each -> !each.replacement.isEmpty())
            .sorted(Comparator.comparingInt(each -> each.nodes.get(0).start()))
            .toList()) {
      edited.append(text, at, path.nodes.get(0).start()).append(path.replacement);
      at = path.nodes.get(path.nodes.size() - 1).end();
    }
    return edited.append(text, at, text.length()).toString();
  }
}
