package org.svgrefit.options;

import java.util.Locale;

/**
 * Each option, by the name and in the text that a command line, a transcoding hint, an attribute or
 * a build file gives it. Pass the text to {@link RefitOptions.Builder#set}.
 */
public enum Setting {
  /** See {@link RefitOptions.Builder#tolerance}. */
  TOLERANCE(
      "LENGTH",
      "How far the result may stray: 0.25 (px), 0.1mm, or 0.05% of the diagonal. Default: the lesser of 0.25 px and 0.05%; for glyphs 1/1000 em."),
  /** See {@link RefitOptions.Builder#cornerAngle}. */
  CORNER_ANGLE("DEGREES", "The least turn that is a corner. Default: chosen from the data."),
  /** See {@link RefitOptions.Builder#precision}. */
  PRECISION("DIGITS", "Digits after the point. Default: as few as the tolerance allows."),
  /** See {@link RefitOptions.Builder#preset}. */
  PRESET(
      "auto|trace|freehand",
      "With auto, work out what the input is and choose the options for it. Or: defaults for pixel staircases (tolerance: one source pixel), or for pen strokes (2 px)."),
  /** See {@link RefitOptions.Builder#refitCurves}. */
  REFIT_CURVES(
      "",
      "Also refit curves that are already there, as tracers write them. It measures from its own input, so a second run may add error."),
  /** See {@link RefitOptions.Builder#only}. */
  ONLY(
      "SELECTOR", "Refit only this #id, .class, element name or glyph name, with its descendants."),
  /** See {@link RefitOptions.Builder#skip}. */
  SKIP(
      "SELECTOR",
      "Leave this #id, .class, element name or glyph name alone, with its descendants."),
  /** See {@link RefitOptions.Builder#baseline}. */
  BASELINE("Y", "Nothing below this line on the page: y<=Y in a drawing, y>=Y for glyphs."),
  /** See {@link RefitOptions.Builder#clamp}. */
  CLAMP(
      "LINE",
      "Never cross this line: 'y<=300', 'x>=0', 'y<=0.25x+250', or '#id' of a line in the drawing."),
  /** See {@link RefitOptions.Builder#clampReach}. */
  CLAMP_REACH(
      "LENGTH",
      "How far past a line the input may be and still be brought onto it; with inf, any distance. Default: the tolerance. More than that can cost the bound."),
  /** See {@link RefitOptions.Builder#mode}. */
  MODE(
      "outline|points",
      "With points, the vertices are measurements, and the bound runs only from each of them to the curve."),
  /** See {@link RefitOptions.Builder#joinLines}. */
  JOIN_LINES("", "Chain loose lines, arcs and open paths where their ends meet, then fit them."),
  /** See {@link RefitOptions.Builder#dots}. */
  DOTS(
      "SELECTOR",
      "Add a curve through the centres of these circles or <use> marks. The bound runs only from each centre to the curve."),
  /** See {@link RefitOptions.Builder#extrema}. */
  EXTREMA(
      "",
      "Put nodes at extrema, with level handles. Default: on for glyphs, and where paint depends on the bounding box."),
  /** See {@link RefitOptions.Builder#topology}. */
  TOPOLOGY(
      "keep|ignore",
      "Keep shared borders closed and make no new crossings (the default), or fit each outline alone."),
  /** See {@link RefitOptions.Builder#jobs}. */
  JOBS("N", "Threads to use. The result is the same for any number. Default: all cores."),
  /** See {@link RefitOptions.Builder#arcs}. */
  ARCS(
      "", "Write what is refitted as lines and circular arcs alone, for lasers, plotters and CNC."),
  /** See {@link RefitOptions.Builder#colors}. */
  COLORS(
      "N|LIST",
      "For a picture: at most this many colours, or just these: '#fff,#e30613,black'. Default: its own."),
  /** See {@link RefitOptions.Builder#speckle}. */
  SPECKLE(
      "AREA",
      "For a picture: leave out specks of fewer pixels than this. Default: those that noise explains."),
  /** See {@link RefitOptions.Builder#dropBackground}. */
  DROP_BACKGROUND("", "For a picture: leave out the colour of the page."),
  /** See {@link RefitOptions.Builder#background}. */
  BACKGROUND(
      "COLOR",
      "For a picture: the colour of its page, where that is unclear. Default: the one along its frame."),
  /** See {@link RefitOptions.Builder#cutout}. */
  CUTOUT(
      "",
      "For a picture: shapes that share their borders and never overlap, grouped by colour, for cutters. Default: they are stacked."),
  /** See {@link RefitOptions.Builder#centerline}. */
  CENTERLINE(
      "",
      "Strokes along the middles of lines, in place of their outlines: for a picture, and for the filled shapes of an SVG."),
  /** See {@link RefitOptions.Builder#traceImages}. */
  TRACE_IMAGES("", "Trace each picture that is embedded in a drawing, where it lies.");

  private final String label;
  private final String description;

  Setting(String label, String description) {
    this.label = label;
    this.description = description;
  }

  /** The name that users write, such as {@code corner-angle}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What kind of value it takes, such as {@code LENGTH}; empty for true or false. */
  public String label() {
    return label;
  }

  /** A sentence or two of help. */
  public String description() {
    return description;
  }

  /** Whether it may be given several times, each adding a value. */
  public boolean isRepeatable() {
    return this == ONLY || this == SKIP || this == CLAMP || this == DOTS;
  }
}
