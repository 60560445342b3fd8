package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

class ViewportTest {
  @ParameterizedTest
  @CsvSource({
    "'', 40, 10",
    "none, 40, 10",
    "none slice, 40, 10",
    "xMinYMax, 10, 10",
    "' xMaxYMin  meet ', 70, 10",
    "xMinYMin slice, 40, 40",
    "xMaxYMid slice, 40, 10",
    "xMidYMax slice, 40, -20",
    "xMinYTop slice, 40, 10",
    "slice, 40, 10",
    "xMax, 40, 10"
  })
  void theRatioPlacesTheViewBox(String ratio, double x, double y) throws RefitException {
    Element root =
        Markup.parse("<svg viewBox='0 0 2 2' preserveAspectRatio='" + ratio + "'/>", "a.svg")
            .document()
            .getDocumentElement();
    assertThat(Viewport.of(root, 80, 20).map().apply(new Point(1, 1))).isEqualTo(new Point(x, y));
  }
}
