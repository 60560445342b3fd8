package org.svgrefit.internal.advice;

import java.util.List;
import org.svgrefit.internal.scene.Scene;
import org.svgrefit.internal.scene.choose.Pixels;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.Plane;
import org.svgrefit.options.RefitOptions;

/**
 * What only a font as a whole shows.
 *
 * @param pixel the pixel that its glyphs were traced at, or zero
 * @param sampled whether most of its segments are in glyphs that were flattened or traced. Its
 *     masters then match by chance if at all, and even glyphs of plain lines are made to.
 */
public record FontTraits(double pixel, boolean sampled) {
  static FontTraits of(List<Plane> glyphs, RefitOptions given) {
    RefitOptions linesOnly = given.toBuilder().refitCurves(false).build();
    long balance = 0;
    for (Plane glyph : glyphs) {
      long segments = glyph.figures().stream().flatMap(figure -> figure.contours().stream()).mapToLong(contour -> contour.outline().size()).sum();
      balance += Scene.hasWork(glyph.figures(), glyph.space(), () -> linesOnly) ? segments : -segments;
    }
    List<Figure> figures =
        glyphs.stream().flatMap(glyph -> glyph.figures().stream()).filter(figure -> !figure.contours().isEmpty()).toList();
    return new FontTraits(Pixels.ofFont(figures), balance > 0);
  }
}
