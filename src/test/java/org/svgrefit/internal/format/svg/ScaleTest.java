package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.wave;
import static org.svgrefit.testing.Measure.assertNear;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Refitted;

class ScaleTest {
  private static final String SHAPE = wave("id=\"a\"");

  private static Point start(String root, String body) throws IOException {
    return Refitted.of("<svg " + root + ">" + body + "</svg>", "tolerance=0.25").placed().node(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "width='800' height='800' viewBox='0 0 400 400' | 80 | 400",
        "width='1in' viewBox='20 0 48 48' | 40 | 400",
        "width='100%' viewBox='20 0 48 48' | 40 | 200",
        "width='800' height='400' viewBox='0 0 400 400' | 240 | 200",
        "width='800' height='400' viewBox='0 0 400 400' preserveAspectRatio='none' | 80 | 200",
        "width='800' height='400' viewBox='0 0 400 400' preserveAspectRatio='xMinYMax slice' | 80 | 0",
        "style='width:800px;height:800px' viewBox='0 0 400 400' | 80 | 400"
      })
  void theRootSetsThePixel(String root, double x, double y) throws IOException {
    assertNear(start(root, SHAPE), x, y, 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<g transform='translate(5px,1) scale(2)'>@</g> | 85 | 401",
        "<g transform='rotate(90deg 10 0)'><g transform='skewX(45)'>@</g></g> | -190 | 230",
        "<svg x='10' width='50%' height='50%' viewBox='0 0 400 400'>@</svg> | 30 | 100",
        "<defs>@</defs><use href='#a' x='7' transform='scale(3)'/> | 141 | 600",
        "<symbol id='s' viewBox='0 0 400 400'>@</symbol><use xlink:href='#s' width='40' height='40'/> | 4 | 20",
        "<defs><g id='é'>@</g></defs><use href='#%C3%A9' transform='scale(3)'/> | 120 | 600",
        "<defs><g xml:id='x'>@</g></defs><use href='#x' transform='scale(3)'/> | 120 | 600",
        "<mask id='m'>@</mask><rect transform='scale(4)' style='mask-image:url(#m)'/> | 160 | 800",
        "<clipPath id='c'>@</clipPath><rect transform='scale(4)' style='clip-path:url(#c)'/> | 160 | 800"
      })
  void theWayToAShapeSetsItsPlace(String body, double x, double y) throws IOException {
    assertNear(start("width='400' height='400'", body.replace("@", SHAPE)), x, y, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scale(20)", "scale(1 20)", "rotate(30) scale(20 1)"})
  void theLargestUseSetsTheTolerance(String transform) throws IOException {
    String blob =
        "<polygon id=\"a\" points=\""
            + Curves.text(ring(0, 0, 400, angle -> 8 + Math.sin(5 * angle)))
            + "\"/>";
    assertThat(
            Refitted.body(blob + "<use href='#a' transform='" + transform + "'/>")
                .assertWithin(0.25 / 20)
                .report()
                .changed())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "width='3000' height='4000' | @ | 0.25",
        "viewBox='0 0 30 40' | @ | 0.025",
        "style='display:none' | <symbol viewBox='0 0 300 400'>@</symbol> | 0.25",
        "width='0' height='0' | <symbol viewBox='0 0 60 80'>@</symbol> | 0.05",
        "id='none' | @ | 0.1672"
      })
  void theDefaultToleranceFollowsTheDiagonal(String root, String body, double tolerance)
      throws IOException {
    assertThat(
            Refitted.of("<svg " + root + ">" + body.replace("@", SHAPE) + "</svg>")
                .report()
                .shapes()
                .get(0)
                .tolerance())
        .isCloseTo(tolerance, within(0.002));
  }

  @Test
  void aCycleOfUsesEnds() throws IOException {
    assertThat(
            Refitted.body(
                    "<g id='g'>" + SHAPE + "<use href='#g' x='1'/><use id='u' href='#u'/></g>")
                .report()
                .changed())
        .isTrue();
  }
}
