package org.svgrefit.internal.format.compiled;

import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.format.font.GlyphContour;
import org.svgrefit.internal.scene.model.Contour;

/** One contour of a compiled font. Its length is that which it has in a charstring. */
final class CompiledContour implements GlyphContour {
  private Outline outline;
  private String reason = "";

  CompiledContour(Outline outline) {
    this.outline = outline;
  }

  @Override
  public Contour contour() {
    return Contour.of(outline);
  }

  /** TrueType implies points on halves. */
  @Override
  public int digits() {
    return 1;
  }

  @Override
  public int bytes() {
    return CharstringWriter.length(outline);
  }

  @Override
  public void leave(String because) {
    reason = because;
  }

  @Override
  public String reason() {
    return reason;
  }

  @Override
  public int rewrite(Outline fresh, int places) {
    outline = fresh;
    return bytes();
  }
}
