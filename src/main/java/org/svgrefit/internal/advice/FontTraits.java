package org.svgrefit.internal.advice;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.svgrefit.internal.scene.Scene;
import org.svgrefit.internal.scene.model.Figure;
import org.svgrefit.internal.scene.model.SceneContext;
import org.svgrefit.internal.scene.model.SceneInput;
import org.svgrefit.internal.scene.model.StemWidths;
import org.svgrefit.internal.source.CornerSurvey;
import org.svgrefit.internal.source.Finding;
import org.svgrefit.internal.source.Pixels;
import org.svgrefit.internal.source.StemSurvey;
import org.svgrefit.options.RefitOptions;

/**
 * What only a font as a whole shows.
 *
 * @param pixel the pixel that its glyphs were traced at, if they are staircases; or zero
 * @param sampled whether most of its segments are in glyphs that were flattened or traced. Even
 *     glyphs of plain lines are then made to match.
 * @param compatible whether its masters match in most of its segments. If not, those of a sampled
 *     font may match by chance.
 * @param angular whether its glyphs mostly have sharp corners
 * @param wobbly whether its noise shows only as the wobble of its outlines
 * @param stems for each master of a traced font, by its name, the widths that its stems share
 */
public record FontTraits(
    double pixel,
    boolean sampled,
    boolean compatible,
    boolean angular,
    boolean wobbly,
    Map<String, StemWidths> stems) {
  private static final Set<Finding.Category> TRACED =
      EnumSet.of(
          Finding.Category.SCATTERED,
          Finding.Category.CONTOURS,
          Finding.Category.TRACER,
          Finding.Category.WOBBLY,
          Finding.Category.POLYGONS);

  /**
   * For glyphs that were found to be of some kind, and that are to be refitted with these options.
   */
  static FontTraits of(
      List<SceneInput> glyphs, Finding finding, boolean compatible, RefitOptions options) {
    RefitOptions linesOnly = options.toBuilder().refitCurves(false).build();
    long balance = 0;
    for (SceneInput glyph : glyphs) {
      long segments = glyph.segments();
      balance +=
          Scene.hasWork(glyph.figures(), glyph.context(), () -> linesOnly) ? segments : -segments;
    }
    List<Figure> drawings =
        glyphs.stream()
            .flatMap(glyph -> glyph.figures().stream())
            .filter(figure -> !figure.contours().isEmpty())
            .toList();
    double pixel = Pixels.ofFont(drawings);
    double noise = pixel > 0 ? pixel : TRACED.contains(finding.kind()) ? finding.tolerance() : 0;
    Map<String, StemWidths> stems = new HashMap<>();
    if (noise > 0) {
      glyphs.stream()
          .collect(Collectors.groupingBy(glyph -> glyph.context().font().master()))
          .forEach((master, own) -> stems.put(master, StemSurvey.of(own, noise)));
    }
    return new FontTraits(
        pixel,
        balance > 0,
        compatible,
        CornerSurvey.isAngular(drawings, noise),
        finding.kind() == Finding.Category.WOBBLY,
        stems);
  }

  /** The space of one of its glyphs, with what the others show. */
  public SceneContext addedTo(SceneContext context) {
    return context.glyph()
        ? context.traced(
            pixel, angular, wobbly, stems.getOrDefault(context.font().master(), StemWidths.NONE))
        : context;
  }
}
