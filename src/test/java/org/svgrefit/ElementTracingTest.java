package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Rasters.number;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.w3c.dom.Element;

/** A traced circle, ellipse or rectangle is written as that element. */
class ElementTracingTest {
  private static final String DISC = "<circle cx='100' cy='88' r='24' fill='#fb0'/>";

  private static List<Element> shapes(String svg) throws IOException {
    return Rasters.elements(svg, "path", "rect", "circle", "ellipse");
  }

  private static String traced(String body, String... settings) throws IOException {
    return Refitted.read(Rasters.png(body), settings).outputText();
  }

  static List<String> drawings() {
    return List.of(
        "<circle cx='64.3' cy='60.8' r='41.25'/>",
        "<ellipse cx='60' cy='64.5' rx='50' ry='30.5'/>",
        "<ellipse cx='64' cy='64' rx='55' ry='32' transform='rotate(-35 64 64)'/>",
        "<rect x='20.25' y='30.5' width='84' height='61'/>",
        "<rect x='12' y='20' width='96' height='72' rx='14'/>",
        "<rect x='12' y='50' width='96' height='36' rx='18'/>",
        "<rect x='24' y='39' width='80' height='50' transform='rotate(12 64 64)'/>",
        "<rect x='24' y='39' width='80' height='50' rx='9' transform='rotate(20 64 64)'/>");
  }

  @ParameterizedTest
  @MethodSource("drawings")
  void itComesBackWithItsNumbersAlsoFromBeneathAnother(String drawing) throws IOException {
    Element drawn = shapes(Rasters.page(drawing)).get(0);
    for (String body : List.of(drawing, drawing + DISC)) {
      String svg = traced(body);
      Element found = shapes(svg).get(0);

      assertThat(found.getLocalName()).isEqualTo(drawn.getLocalName());
      assertThat(found.hasAttribute("transform")).isEqualTo(drawn.hasAttribute("transform"));
      assertThat(
              Stream.of("cx", "cy", "r", "rx", "ry", "x", "y", "width", "height")
                  .filter(drawn::hasAttribute))
          .allSatisfy(
              name ->
                  assertThat(number(found, name))
                      .as(name)
                      .isCloseTo(number(drawn, name), within(0.25)));
      assertThat(Rasters.differingArea(svg, Rasters.page(body))).isLessThan(12);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M64 14C108 14 114 20 114 64S108 114 64 114 14 108 14 64 20 14 64 14Z",
        "M20 30H100L102 90H20Z",
        "M20 64A44 44 0 0 1 108 64Z",
        "M30 20H108V100H20V30A10 10 0 0 1 30 20Z"
      })
  void whatIsOnlyNearlyOneStaysAPath(String data) throws IOException {
    assertThat(shapes(traced("<path d='" + data + "'/>")))
        .extracting(Element::getLocalName)
        .containsExactly("path");
  }

  @Test
  void aShapeOfWhichOneSideShowsKeepsItsArea() throws IOException {
    String body =
        "<path d='M40 20L41 110H70V20Z' fill='#7b4'/><path d='M60 20h20v90H60z' fill='#673'/><ellipse cx='60' cy='26' rx='20' ry='24' fill='#fda'/><ellipse cx='61' cy='100' rx='20' ry='24' fill='#fda'/>";

    assertThat(Rasters.differingArea(traced(body), Rasters.page(body))).isLessThan(15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cutout", "arcs"})
  void forACutterItStaysAPath(String option) throws IOException {
    assertThat(shapes(traced(DISC, option)))
        .extracting(Element::getLocalName)
        .containsExactly("path");
  }

  @Test
  void itKeepsToAConstraintLine() throws IOException {
    assertThat(Rasters.outlines(traced(DISC, "clamp=y<=111.8")).get(0).controlBox().maxY())
        .isLessThan(111.801);
  }

  @Test
  void aTurnedShapeKeepsItsGradientWhereItWas() throws IOException {
    String body =
        "<linearGradient id='g'><stop stop-color='#f80'/><stop offset='1' stop-color='#03a'/></linearGradient><rect x='24' y='39' width='80' height='50' fill='url(#g)' transform='rotate(30 64 64)'/>";
    Result result = Refitted.read(Rasters.png(body));

    assertThat(result.report().shapes()).extracting(ShapeReport::element).containsExactly("rect");
    assertThat(Rasters.meanDistance(result.outputText(), Rasters.page(body))).isLessThan(0.6);
  }
}
