package org.svgrefit.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Setting;

/** The library's options as a goal's parameters. Each takes the text that the command takes. */
abstract class OptionsMojo extends AbstractMojo {
  /** How far the result may stray: 0.25 (px), 0.1mm, or 0.05% of the diagonal. */
  @Parameter(property = "refit.tolerance")
  private @Nullable String tolerance;

  /** The least turn that is a corner, in degrees. */
  @Parameter(property = "refit.cornerAngle")
  private @Nullable String cornerAngle;

  /** The digits after the point. */
  @Parameter(property = "refit.precision")
  private @Nullable String precision;

  /**
   * Defaults for whatever each file is found to be (auto), for pixel staircases (trace) or for pen
   * strokes (freehand).
   */
  @Parameter(property = "refit.preset")
  private @Nullable String preset;

  /** Whether curves that are already there are refitted too. */
  @Parameter(property = "refit.refitCurves")
  private @Nullable Boolean refitCurves;

  /** The selectors of what alone is refitted: #id, .class, an element name or a glyph name. */
  @Parameter(property = "refit.only")
  private List<String> only = new ArrayList<>();

  /** The selectors of what is left alone, as the command's --skip takes them. */
  @Parameter(property = "refit.skipShapes")
  private List<String> skipShapes = new ArrayList<>();

  /** The line that nothing goes below on the page. */
  @Parameter(property = "refit.baseline")
  private @Nullable String baseline;

  /** The lines that outlines must not cross, as inequalities in x and y, or as #id. */
  @Parameter(property = "refit.clamps")
  private List<String> clamps = new ArrayList<>();

  /** How far past a line the input may be and still be brought onto it; inf makes a hard wall. */
  @Parameter(property = "refit.clampReach")
  private @Nullable String clampReach;

  /** Whether vertices are an outline, or measured points. */
  @Parameter(property = "refit.mode")
  private @Nullable String mode;

  /** Whether loose lines are chained where their ends meet. */
  @Parameter(property = "refit.joinLines")
  private @Nullable Boolean joinLines;

  /** The selectors of the series of marks that each get a curve. */
  @Parameter(property = "refit.dots")
  private List<String> dots = new ArrayList<>();

  /** Whether extrema get nodes. By default they do in glyphs. */
  @Parameter(property = "refit.extrema")
  private @Nullable Boolean extrema;

  /** Whether to keep shared borders closed and make no new crossings (keep), or not (ignore). */
  @Parameter(property = "refit.topology")
  private @Nullable String topology;

  /** Whether what is refitted is written as lines and circular arcs alone. */
  @Parameter(property = "refit.arcs")
  private @Nullable Boolean arcs;

  /** For pictures: at most this number of colours, or a list of the colours to use. */
  @Parameter(property = "refit.colors")
  private @Nullable String colors;

  /** For pictures: the least area of a shape, in pixels. */
  @Parameter(property = "refit.speckle")
  private @Nullable String speckle;

  /** For pictures: whether the colour of the page is left out. */
  @Parameter(property = "refit.dropBackground")
  private @Nullable Boolean dropBackground;

  /** For pictures: whether shapes lie side by side with shared borders, and are not stacked. */
  @Parameter(property = "refit.cutout")
  private @Nullable Boolean cutout;

  /** For pictures: the colour of the page, where that is unclear. */
  @Parameter(property = "refit.background")
  private @Nullable String background;

  /** Whether lines become strokes along their middles. */
  @Parameter(property = "refit.centerline")
  private @Nullable Boolean centerline;

  /** Whether the pictures that are embedded in drawings are traced. */
  @Parameter(property = "refit.traceImages")
  private @Nullable Boolean traceImages;

  /** The number of threads. By default, all cores. */
  @Parameter(property = "refit.jobs")
  private @Nullable String jobs;

  final RefitOptions options() throws MojoFailureException {
    RefitOptions.Builder options = RefitOptions.builder();
    try {
      for (Setting setting : Setting.values()) {
        Object value = value(setting);
        for (Object each :
            value instanceof List<?> several ? several : Stream.ofNullable(value).toList()) {
          options.set(setting, String.valueOf(each));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    return options.build();
  }

  private @Nullable Object value(Setting setting) {
    return switch (setting) {
      case TOLERANCE -> tolerance;
      case CORNER_ANGLE -> cornerAngle;
      case PRECISION -> precision;
      case PRESET -> preset;
      case REFIT_CURVES -> refitCurves;
      case ONLY -> only;
      case SKIP -> skipShapes;
      case BASELINE -> baseline;
      case CLAMP -> clamps;
      case CLAMP_REACH -> clampReach;
      case MODE -> mode;
      case JOIN_LINES -> joinLines;
      case DOTS -> dots;
      case EXTREMA -> extrema;
      case TOPOLOGY -> topology;
      case JOBS -> jobs;
      case ARCS -> arcs;
      case COLORS -> colors;
      case SPECKLE -> speckle;
      case DROP_BACKGROUND -> dropBackground;
      case BACKGROUND -> background;
      case CUTOUT -> cutout;
      case CENTERLINE -> centerline;
      case TRACE_IMAGES -> traceImages;
    };
  }
}
