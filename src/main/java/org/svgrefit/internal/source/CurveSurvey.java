package org.svgrefit.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Axes;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.SourceModel;
import org.svgrefit.internal.scene.model.FontContext;
import org.svgrefit.internal.scene.model.Lattice;

/**
 * Tells a tracer's curves, and curves that are only samples, from a designer's and from our own. It
 * asks for the marks that such programs always leave, since it would spoil a finished drawing to
 * take it for a trace.
 */
final class CurveSurvey {
  /** With fewer curves, a mark may be chance. */
  private static final int FEWEST = 4;

  /** And with fewer than this, so may balanced handles, or small curves. */
  private static final int MANY = 16;

  /** The shares of the curves from which a mark is the rule, and under which it is absent. */
  private static final double NEARLY_ALL = 0.9;

  private static final double FEW = 0.12;

  /** Largest share of potrace's curves that its coarse grid makes true arcs or quadratics. */
  private static final double MOST_BY_CHANCE = 0.75;

  /** So large a share of flat curves is more than anybody draws. */
  private static final double MANY_FLAT = 0.2;

  /** Curves that turn by less than this on average are samples of larger ones. */
  private static final double SMALL_TURN = Math.toRadians(15);

  /** So large a share of joins that are neither smooth nor corners is more than rounding makes. */
  static final double MANY_KINKS = 0.035;

  /**
   * A designer's nodes are corners and extrema, and now and then one more. Drawn TrueType fonts
   * turn by 120° to thousands for each such node, and traced ones by 25° to 105°.
   */
  private static final double TURN_FOR_STRAY = Math.toRadians(110);

  /** How far rounding takes a cubic from the quadratic that it was, in steps of its numbers. */
  private static final double RAISED_ROUNDING = 3;

  /** The number of segments that are probed. */
  private static final int MOST = 4000;

  /** σ of a tracer's curves, in pixels. */
  private static final double SIGMA = 0.25;

  /** The biases of curves that round off a polygon, and of curves through pixels' outer corners. */
  private static final SourceModel.Bias INSCRIBED =
      new SourceModel.Bias(false, 3.2, 0, 0.22, false);

  private static final SourceModel.Bias OUTSET = new SourceModel.Bias(false, 2.4, 0.4, 0.15, false);

  /** That of other free-form curves. */
  private static final SourceModel.Bias CENTRED = new SourceModel.Bias(false, 2.4, 0, 0, false);

  /** The length over which a wobble's errors are alike, in units of its noise. */
  private static final double BULGE = 3;

  /** Its bias. Hardly a bend in it is a blurred corner. */
  private static final SourceModel.Bias WOBBLING = new SourceModel.Bias(false, 0.6, 0, 0, false);

  private int segments;
  private int open;
  private int curves;
  private int constructed;
  private int balanced;
  private int flat;
  private int kinks;
  private int corners;
  private int straight;
  private int quadratics;

  /**
   * The curves that are quadratics but for rounding, as in a font that was converted from TrueType.
   */
  private int raised;

  /** The stored nodes that are neither corners nor extrema. */
  private int strays;

  /** The segments of outlines that VTracer might have drawn. A refit leaves a few, by chance. */
  private int inJaggedOutlines;

  private double cornerTurning;
  private double turning;

  private final Finding.Category kind;

  /** The pixel of a tracer's picture, in pixels of the page or in font units; or zero. */
  private final double pixel;

  /** Surveys some outlines with curves. If they are {@code all} of a file's, its comment counts. */
  CurveSurvey(List<SurveyedOutline> curved, boolean all) {
    List<SurveyedOutline> asked = new ArrayList<>();
    for (int i = 0; i < curved.size() && segments < MOST; i++) {
      count(curved.get(i));
      asked.add(curved.get(i));
    }
    String named = all && !asked.isEmpty() ? asked.get(0).context().tracer() : "";
    pixel =
        isTraced(asked, named)
            ? SourcePixel.of(asked, !named.isEmpty())
            : isTracedFont(asked) ? SourcePixel.ofFont(asked) : 0;
    boolean crowded = curves >= MANY && flat >= MANY_FLAT * segments;
    boolean samples =
        turning < SMALL_TURN * curves
            && kinks < MANY_KINKS * segments
            && curves >= NEARLY_ALL * segments;
    kind =
        pixel > 0
            ? Finding.Category.TRACER
            : !crowded
                ? Finding.Category.FINISHED
                : samples ? Finding.Category.SMALL_CURVES : Finding.Category.CROWDED;
  }

  Finding.Category kind() {
    return kind;
  }

  double pixel() {
    return pixel;
  }

  /**
   * The model for a figure among these curves, unless it was constructed. Free-form curves that
   * bear no tracer's marks are taken to be true to the drawing's resolution.
   */
  Optional<SourceModel> modelFor(List<SurveyedOutline> figure) {
    List<Outline> outlines = figure.stream().map(SurveyedOutline::outline).toList();
    SurveyedOutline first = figure.get(0);
    FontContext font = first.context().font();
    if (font.wobbly()) {
      double noise = font.stems().noise() / first.figure().magnification();
      return Optional.of(
          new SourceModel(SourceModel.Form.CURVES, noise, SIGMA * noise, BULGE * noise, WOBBLING));
    }
    if (!TracerMarks.isFreeForm(outlines) && !(font.isTraced() && curves > 0)) {
      return Optional.empty();
    }
    boolean outset =
        (pixel > 0 && straight > 0) || outlines.stream().anyMatch(TracerMarks::hasMarkedLine);
    boolean inscribed = !outset && TracerMarks.areInscribed(outlines);
    double onPage =
        font.isTraced()
            ? font.stems().noise()
            : pixel > 0
                ? pixel
                : outset || inscribed || kinks > MANY_KINKS * curves
                    ? SourcePixel.of(figure, outset)
                    : 0;
    double size = (onPage > 0 ? onPage : first.resolution()) / first.figure().magnification();
    return Optional.of(
        new SourceModel(
            SourceModel.Form.CURVES,
            size,
            SIGMA * size,
            size,
            outset ? OUTSET : inscribed ? INSCRIBED : CENTRED));
  }

  /**
   * A tracer draws rings, and no true arcs. One that rounds off a polygon, as potrace does,
   * balances every pair of handles, and has corners only between lines. One that fits a smoothed
   * staircase, as VTracer does, has no lines, but flat curves with kinks between them, and a
   * spelling of its own for straight ones. One that fits each stretch alone, as imagetracer does,
   * has quadratics on half pixels, and hardly a smooth join.
   */
  private boolean isTraced(List<SurveyedOutline> asked, String named) {
    boolean signed = named.equals("vtracer");
    boolean tenths = SourcePixel.areTenths(asked);
    boolean roundedOff =
        curves > 0
            && balanced >= NEARLY_ALL * curves
            && !(asked.get(0).context().glyph() && raised >= NEARLY_ALL * curves)
            && corners <= FEW * segments
            && (tenths
                ? constructed < MOST_BY_CHANCE * curves
                : curves >= MANY
                    && constructed <= FEW * curves
                    && corners <= MANY_KINKS * segments);
    boolean jagged =
        curves >= (signed ? NEARLY_ALL : 1) * segments
            && 2 * inJaggedOutlines > segments
            && (signed
                ? straight > 0 || kinks >= MANY_KINKS * curves
                : flat >= MANY_FLAT * curves
                    && kinks >= (straight > 0 ? MANY_KINKS : MANY_FLAT) * curves
                    && (straight > 0 || (curves >= MANY && constructed <= FEW * curves)));
    boolean piecewise =
        quadratics == curves
            && kinks >= MANY_FLAT * curves
            && (named.equals("imagetracer") || (curves >= MANY && kinks + corners > curves))
            && asked.stream().allMatch(each -> Lattice.holds(each.outline(), 0.5));
    return curves >= FEWEST
        && open <= (!named.isEmpty() ? FEW * asked.size() : 0)
        && (roundedOff || jagged || piecewise);
  }

  /**
   * TrueType hides a tracer's spelling, but not that its nodes lie anywhere. A calligrapher's do
   * too, so it must also wobble, or have twice as many.
   */
  private boolean isTracedFont(List<SurveyedOutline> asked) {
    return quadratics == curves
        && strays >= 2 * MANY
        && turning + cornerTurning < TURN_FOR_STRAY * strays
        && asked.get(0).context().glyph()
        && (turning + cornerTurning < TURN_FOR_STRAY / 2 * strays
            || Wobble.of(asked.stream().map(SurveyedOutline::placed), asked.get(0).context().size())
                .shows());
  }

  private void count(SurveyedOutline sample) {
    Outline outline = sample.outline();
    double step = Lattice.step(outline);
    open += sample.isRing() ? 0 : 1;
    inJaggedOutlines += TracerMarks.isJagged(outline) ? Math.min(MOST, outline.size()) : 0;
    for (int i = 0; i < Math.min(MOST, outline.size()); i++) {
      Segment segment = outline.segment(i);
      Segment next = outline.around(i + 1);
      segments++;
      double turn = segment.endDirection().angleTo(next.startDirection());
      boolean extremum =
          Axes.isOnAxis(segment.endDirection()) || Axes.isOnAxis(next.startDirection());
      strays +=
          turn < Joins.CORNER && !extremum && !Joins.isImplied(segment, next, Precision.SAME)
              ? 1
              : 0;
      cornerTurning += turn;
      if (!(segment instanceof Line && next instanceof Line)
          && (i + 1 < outline.size() || sample.isRing())) {
        kinks += TracerMarks.isKink(outline, i) ? 1 : 0;
        corners += turn >= Joins.CORNER ? 1 : 0;
      }
      quadratics += segment instanceof Quadratic ? 1 : 0;
      if (!(segment instanceof Line)) {
        count(segment.toCubic(), step, sample.contour().exact().get(i));
      }
    }
  }

  private void count(Cubic cubic, double step, boolean arc) {
    Point chord = cubic.chord();
    Point out = cubic.startDirection();
    Point in = cubic.endDirection();
    double turn = out.angleTo(chord) + chord.angleTo(in);
    boolean quarter = out.x() * out.y() == 0 && in.x() * in.y() == 0 && out.dot(in) == 0;
    // Editors write a line as a curve with no handles, which is no sign of a tracer.
    curves++;
    turning += turn;
    constructed += arc || quarter || TracerMarks.isConstructed(cubic) ? 1 : 0;
    flat +=
        !arc
                && turn < TracerMarks.TELLING_TURN
                && !cubic.control1().equals(cubic.start())
                && !cubic.control2().equals(cubic.end())
            ? 1
            : 0;
    balanced += TracerMarks.areBalanced(cubic, 2 * step) ? 1 : 0;
    raised += TracerMarks.offQuadratic(cubic) <= RAISED_ROUNDING * step ? 1 : 0;
    straight += TracerMarks.isMarked(cubic) ? 1 : 0;
  }
}
