package org.svgrefit.options;

import java.util.Locale;
import java.util.Optional;
import org.apache.batik.css.engine.value.svg.ColorManager;

/** SVG's colour keywords, from Batik's table of them. */
final class NamedColors extends ColorManager {
  private NamedColors() {}

  /** A keyword's colour as {@code 0xRRGGBB}. */
  static Optional<Integer> of(String name) {

    return computedValues.get(name.toLowerCase(Locale.ROOT).intern())
            instanceof org.apache.batik.css.engine.value.Value color
        ? Optional.of(
            ((int) color.getRed().getFloatValue() << 16)
                | ((int) color.getGreen().getFloatValue() << 8)
                | (int) color.getBlue().getFloatValue())
        : Optional.empty();
  }
}
