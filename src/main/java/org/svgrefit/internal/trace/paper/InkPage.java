package org.svgrefit.internal.trace.paper;

import java.util.List;
import java.util.Optional;
import org.svgrefit.internal.trace.observe.Observation;
import org.svgrefit.internal.trace.pixels.Argb;
import org.svgrefit.internal.trace.pixels.Bitmap;

/**
 * A page as its pens would have drawn it at full density, on paper of one colour with no stains.
 *
 * @param picture that drawing, with the evened picture as its evidence
 */
public record InkPage(Observation picture, Inking inking) {
  /** The least share of a page in which its paper shows. */
  private static final double PAPER = 0.5;

  /** In levels: the furthest that paper is from a grey. */
  private static final double TINT = 45;

  /**
   * In pixels: a page's edges are reduced to about this width, and its longer side to no less than
   * that.
   */
  private static final double EDGE = 1.3;

  private static final int LEAST_SIZE = 700;

  /**
   * The picture as ink on paper, if it is that. Where it is {@code suspected} already, it needs no
   * grain.
   */
  public static Optional<InkPage> of(Bitmap given, boolean suspected) {
    if (!given.frame().allMatch(pixel -> Argb.isOpaque(given.pixels[pixel]))) {
      return Optional.empty();
    }
    int most = Math.max(given.width, given.height) / LEAST_SIZE;
    int cell =
        most < 2 ? 1 : Math.max(1, Math.min(most, (int) (Observation.edgeWidth(given) / EDGE)));
    Bitmap bitmap = given.reduced(cell);

    Ground ground = new Ground(bitmap);
    int grey = (int) Argb.luma(ground.page);
    if (ground.shown < PAPER
        || Argb.distance(ground.page, Argb.of(grey, grey, grey, Argb.FULL)) > TINT) {
      return Optional.empty();
    }
    Density density = new Density(ground.evened(), ground);

    Marks marks = new Marks(density);

    if (!marks.areInkOnPaper(suspected)) {
      return Optional.empty();
    }
    List<Pens.PenInk> pens = Pens.of(density, marks.middles());
    if (pens.isEmpty()) {
      return Optional.empty();
    }
    Inking inking = new Inking(density, marks, pens);

    return Optional.of(
        new InkPage(Observation.ofPage(inking.drawn(), density.evened, cell), inking));
  }
}
