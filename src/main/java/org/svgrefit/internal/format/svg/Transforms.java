package org.svgrefit.internal.format.svg;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.format.svg.path.Cursor;

/**
 * Reads {@code transform} attributes in doubles. Batik's parser has floats, and throws on units.
 */
final class Transforms {
  private static final Pattern STEP = Pattern.compile("\\G[\\s,]*+([a-zA-Z]++)\\s*+\\(([^)]*+)\\)");

  private static final Pattern DISPUTED =
      Pattern.compile("px|deg|(?:^|[,(])\\s*+,|,\\s*+(?:\\)|$)");

  private Transforms() {}

  /** The map that a transform list stands for; empty if it cannot be read. */
  static Optional<Affine> parse(String text) {
    Affine total = Affine.IDENTITY;
    if (text.isBlank() || text.strip().equals("none")) {
      return Optional.of(total);
    }
    int end = 0;
    for (Matcher step = STEP.matcher(text); step.find(); end = step.end()) {
      Affine next =
          step(step.group(1), Cursor.numbers(step.group(2).replace("px", " ").replace("deg", " ")));
      if (next == null) {
        return Optional.empty();
      }
      total = total.after(next);
    }
    return text.substring(end).replace(',', ' ').isBlank() ? Optional.of(total) : Optional.empty();
  }

  /**
   * Whether only some renderers read a transform list: it has units, as in CSS, or a stray comma.
   */
  static boolean isDisputed(String text) {
    return !text.isEmpty() && DISPUTED.matcher(text).find();
  }

  private static @Nullable Affine step(String name, double[] v) {
    if (v.length == 0 || Double.isNaN(v[v.length - 1])) {
      return null;
    }
    return switch (name + v.length) {
      case "matrix6" -> new Affine(v[0], v[1], v[2], v[3], v[4], v[5]);
      case "translate1" -> shift(v[0], 0);
      case "translate2" -> shift(v[0], v[1]);
      case "scale1", "scale2" -> Affine.scaleAndShift(v[0], v[v.length - 1], 0, 0);
      case "rotate1" -> rotation(v[0]);
      case "rotate3" -> shift(v[1], v[2]).after(rotation(v[0])).after(shift(-v[1], -v[2]));
      case "skewX1" -> new Affine(1, 0, StrictMath.tan(Math.toRadians(v[0])), 1, 0, 0);
      case "skewY1" -> new Affine(1, StrictMath.tan(Math.toRadians(v[0])), 0, 1, 0, 0);
      default -> null;
    };
  }

  static Affine shift(double x, double y) {
    return Affine.scaleAndShift(1, 1, x, y);
  }

  private static Affine rotation(double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    return degrees % 90 == 0
        ? new Affine(Math.rint(cos), Math.rint(sin), -Math.rint(sin), Math.rint(cos), 0, 0)
        : new Affine(cos, sin, -sin, cos, 0, 0);
  }
}
