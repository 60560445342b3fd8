package org.svgrefit.internal.advice;

import org.svgrefit.internal.scene.Chooser;
import org.svgrefit.options.RefitOptions;

/**
 * The options for all the glyphs of a font.
 *
 * @param common those that were given, with what {@code --preset auto} has chosen
 * @param given those that were given
 */
record FontChooser(RefitOptions common, RefitOptions given) implements Chooser {
  @Override
  public Chooser again() {
    return () -> given;
  }
}
