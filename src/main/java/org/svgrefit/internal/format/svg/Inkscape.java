package org.svgrefit.internal.format.svg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.format.svg.path.PathData;
import org.svgrefit.internal.format.svg.path.Subpath;
import org.svgrefit.internal.format.xml.Editor;
import org.w3c.dom.Attr;

/** What Inkscape keeps about a path beside its data. */
final class Inkscape {
  private static final String SODIPODI = "http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd";
  private static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";

  private Inkscape() {}

  private static Optional<Attr> attribute(Item item, String prefix, String name) {
    Attr found =
        item.element.getAttributeNodeNS(prefix.equals("sodipodi") ? SODIPODI : INKSCAPE, name);
    return Optional.ofNullable(
        found == null ? item.element.getAttributeNode(prefix + ":" + name) : found);
  }

  /**
   * Whether it makes a path's data again from other attributes: a star, a spiral, an offset, a path
   * effect or a connector.
   */
  static boolean redraws(Item item) {
    return item.name.equals("path")
        && (attribute(item, "sodipodi", "type").isPresent()
            || Stream.of("original-d", "path-effect", "connector-type")
                .anyMatch(
                    name ->
                        attribute(item, "inkscape", name)
                            .filter(found -> !found.getValue().isEmpty())
                            .isPresent()));
  }

  /** Makes {@code sodipodi:nodetypes}, if it is there, describe the nodes of new path data. */
  static void renewNodeTypes(Item item, String data, Editor editor) {
    attribute(item, "sodipodi", "nodetypes")
        .ifPresent(
            found ->
                editor.set(
                    item.element, found.getName(), nodeTypes(PathData.ofPath(data).subpaths())));
  }

  /**
   * A letter for each node, and for a ring's first again: s where it is smooth, and c for a cusp.
   * Inkscape cuts arcs into curves as it likes, so with those it is left to work the types out.
   */
  private static String nodeTypes(List<Subpath> subpaths) {
    StringBuilder types = new StringBuilder();
    for (Subpath subpath : subpaths) {
      if (!subpath.arcs().isEmpty()) {
        return "";
      }
      Outline outline = subpath.outline();
      for (int i = 0, size = outline.size(); i <= size && size > 0; i++) {
        boolean inner = outline.isClosed() || i % size > 0;
        types.append(
            inner
                    && Joins.isSmooth(
                        outline.segment((i + size - 1) % size), outline.segment(i % size))
                ? 's'
                : 'c');
      }
    }
    return types.toString();
  }
}
