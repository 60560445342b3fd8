package org.svgrefit.internal.format.svg;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.svgrefit.internal.scene.model.Figure;

/** The rules for what must be left alone, or changed only with care, so that the picture stays. */
final class RenderingGuards {
  private RenderingGuards() {}

  /** Why a shape must stay as it is; empty if it need not. */
  static String reason(Item item, ShapePlacement placing, Index index) {
    boolean renamed = item.hasPoints();
    if (placing.decorations().contains(Decoration.MID_MARKERS)) {
      return "it has a marker at each vertex";
    }
    if (item.isAnimated("d") || item.isAnimated("points")) {
      return "its geometry is animated";
    }
    if (Inkscape.redraws(item)) {
      return "Inkscape draws it anew from its other attributes; use Path > Object to Path there first";
    }
    if (item.mayBeStyled("d") || !item.styled("d").isEmpty() || index.sheet.byData) {
      return "CSS sets its geometry, or selects by it";
    }
    if (renamed && !index.sheet.stylesAsPath(item.element)) {
      return "it would become a path, which a style sheet may treat otherwise";
    }
    if (index.sheet.external && !item.isGlyph() && (renamed || index.hasMarkers)) {
      return "an external style sheet may select it by name, or give it markers";
    }
    if (renamed && index.scriptReadsPoints) {
      return "it would become a path, and a script may read its points or find it by name";
    }
    if (index.scriptReadsPaths && !item.isGlyph()) {
      return "a script reads path data, and may count on its segments";
    }
    if (renamed && item.element.hasAttribute("d")) {
      return "it has a d attribute already";
    }
    if (renamed
        && (index.referrers(item).contains("textPath")
            || index.referrers(item).contains("mpath"))) {
      return "text or motion refers to it, which not every renderer follows until it is a path";
    }
    if (!placing.doubt().isEmpty()) {
      return "refit cannot tell how large it is drawn: " + placing.doubt();
    }
    return placing.map().isInvertible() && Double.isFinite(placing.magnification())
        ? ""
        : "its transform flattens it";
  }

  /** What a refit of a shape must keep. */
  static Set<Figure.Restriction> restrictions(Item item, ShapePlacement placing, Index index) {
    Set<Figure.Restriction> restrictions = EnumSet.noneOf(Figure.Restriction.class);
    Set<String> referrers = index.referrers(item);
    if (placing.decorations().contains(Decoration.START_MARKER)
        || placing.decorations().contains(Decoration.END_MARKER)) {
      restrictions.add(Figure.Restriction.END_DIRECTIONS);
    }
    boolean normalised = item.element.hasAttribute("pathLength");
    boolean measured =
        placing.decorations().contains(Decoration.DASHES) || referrers.contains("textPath");
    if (measured
        || normalised
        || referrers.contains("mpath")
        || (index.sheet.external && !item.isGlyph())) {
      restrictions.add(Figure.Restriction.START);
    }
    if (measured) {
      restrictions.add(Figure.Restriction.MEASURED_ALONG);
    }
    if (normalised) {
      restrictions.add(Figure.Restriction.NORMALISED_LENGTH);
    }
    if (placing.boxed()) {
      restrictions.add(Figure.Restriction.BOXED);
    }
    if (item.isStored()) {
      restrictions.add(Figure.Restriction.REFERENCED_BY_USE);
    }
    String data = item.attribute("d");
    if (Stream.of("l", "h", "v").anyMatch(data::contains) || data.strip().startsWith("m")) {
      restrictions.add(Figure.Restriction.RELATIVE);
    }
    if (placing.drawn() > 1) {
      restrictions.add(Figure.Restriction.UNCLAMPED);
    }
    return restrictions;
  }
}
