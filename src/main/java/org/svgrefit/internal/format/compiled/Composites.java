package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.format.font.Components;
import org.svgrefit.internal.format.xml.Limits;

/** The glyphs of a font as they are drawn: each with the contours of its components. */
final class Composites {
  private final List<CompiledGlyph> glyphs;

  Composites(List<CompiledGlyph> glyphs) {
    this.glyphs = glyphs;
  }

  /** Makes sure that every glyph can be drawn, and charges for the points of its components. */
  void check(List<String> names, Budget points) throws IOException {
    int[] own = glyphs.stream().mapToInt(CompiledGlyph::points).toArray();
    for (int glyph = 0; glyph < glyphs.size(); glyph++) {
      check(glyph, 0, names.get(glyph), own, points);
    }
  }

  private void check(int glyph, int depth, String name, int[] own, Budget points)
      throws IOException {
    for (CompiledGlyph.GlyphReference component : glyphs.get(glyph).components()) {
      if (component.glyph() >= glyphs.size()) {
        throw new IOException("the glyph " + name + " has a component that is not in the font");
      }
      if (depth == Limits.COMPONENT_DEPTH) {
        throw new IOException(
            "the components of the glyph "
                + name
                + " hold themselves, or nest over "
                + Limits.COMPONENT_DEPTH
                + " deep");
      }
      points.spend(1L + own[component.glyph()]);
      check(component.glyph(), depth + 1, name, own, points);
    }
  }

  /** All that a glyph draws. */
  List<Outline> decomposed(int glyph) {
    List<Outline> contours = new ArrayList<>(glyphs.get(glyph).contours());
    for (CompiledGlyph.GlyphReference component : glyphs.get(glyph).components()) {
      decomposed(component.glyph())
          .forEach(contour -> contours.add(component.map().apply(contour)));
    }
    return contours;
  }

  /** For each glyph, the largest scale at which it is drawn, and at least 1. */
  double[] magnifications() {
    Components components = new Components();
    for (int glyph = 0; glyph < glyphs.size(); glyph++) {
      for (CompiledGlyph.GlyphReference component : glyphs.get(glyph).components()) {
        components.add(String.valueOf(glyph), String.valueOf(component.glyph()), component.map());
      }
    }
    Map<String, Double> largest = components.largest();
    return IntStream.range(0, glyphs.size())
        .mapToDouble(glyph -> largest.getOrDefault(String.valueOf(glyph), 1.0))
        .toArray();
  }
}
