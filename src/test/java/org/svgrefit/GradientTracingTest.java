package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Rasters.elements;
import static org.svgrefit.testing.Rasters.fills;
import static org.svgrefit.testing.Rasters.number;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.report.Swatch;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.svgrefit.testing.Scenes;
import org.w3c.dom.Element;

/** A shaded shape comes back as one shape with one gradient. */
class GradientTracingTest {
  private static final String PAGE = "<rect width='128' height='128' fill='#fff'/>";
  private static final String STOPS =
      "<stop stop-color='#f80'/><stop offset='1' stop-color='#03a'/>";
  private static final String ACROSS =
      "<linearGradient id='g' gradientUnits='userSpaceOnUse' x1='10' x2='118'>"
          + STOPS
          + "</linearGradient>";
  private static final String BEYOND = ACROSS.replace("x1='10' x2='118'", "x1='-5' x2='133'");
  private static final String WEDGE = "<path d='M10 20L118 40V90L10 110Z' fill='url(#g)'/>";

  private static String traced(String body, String... settings) throws IOException {
    return Refitted.read(Rasters.png(body), settings).outputText();
  }

  private static String tracedFromJpeg(String body) throws IOException {
    return Refitted.read(
            Rasters.file(Rasters.draw(Rasters.page(body), 128), BufferedImage.TYPE_INT_RGB, "jpeg"))
        .outputText();
  }

  private static List<Element> gradients(String svg) throws IOException {
    return elements(svg, "linearGradient", "radialGradient");
  }

  private static List<Element> shapes(String svg) throws IOException {
    return elements(svg, "path", "rect", "circle", "ellipse");
  }

  private static void assertAlike(String svg, String body, double levels) throws IOException {
    assertThat(Rasters.meanDistance(svg, Rasters.page(body))).isLessThan(levels);
  }

  @Test
  void aLevelGradientIsLevelAndItsShapeHasItsFourLines() throws IOException {
    String svg = traced(ACROSS + WEDGE);
    Element gradient = gradients(svg).get(0);

    assertThat(gradient.getAttribute("y1")).isEqualTo(gradient.getAttribute("y2"));
    assertThat(number(gradient, "x1")).isCloseTo(10, within(1.0));
    assertThat(number(gradient, "x2")).isCloseTo(118, within(1.0));
    assertThat(elements(svg, "stop")).hasSize(2);
    assertThat(Rasters.outlines(svg))
        .singleElement()
        .satisfies(
            outline -> {
              assertThat(outline.size()).isEqualTo(4);
              assertThat(
                      Measure.distance(
                          outline, Measure.outlines("M10 20L118 40V90L10 110Z").get(0)))
                  .isLessThan(0.15);
            });
  }

  @Test
  void aCentredGradientHasTheCentreOfItsDisc() throws IOException {
    String svg =
        tracedFromJpeg(
            PAGE
                + "<radialGradient id='g'>"
                + STOPS
                + "</radialGradient><circle cx='61.3' cy='66' r='50' fill='url(#g)'/>");
    Element gradient = gradients(svg).get(0);
    Element disc = elements(svg, "circle").get(0);

    assertThat(gradient.hasAttribute("gradientTransform")).isFalse();
    assertThat(List.of("cx", "cy"))
        .allSatisfy(
            name -> assertThat(gradient.getAttribute(name)).isEqualTo(disc.getAttribute(name)));
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 108})
  void aBarOnThePixelGridHasItsGradientToo(int width) throws IOException {
    String body =
        "<linearGradient id='g' x2='1.1'>"
            + STOPS
            + "</linearGradient><rect x='10' y='20' height='70' width='"
            + width
            + "' fill='url(#g)'/>";
    String svg = traced(body);

    assertThat(shapes(svg)).hasSize(1);
    assertAlike(svg, body, 0.7);
  }

  @Test
  void aGlowFadesOut() throws IOException {
    String body =
        "<radialGradient id='g'><stop stop-color='#fc0'/><stop offset='1' stop-color='#f40' stop-opacity='0'/></radialGradient><ellipse cx='64' cy='64' rx='55' ry='35' fill='url(#g)'/>";
    String svg = traced(body);

    assertThat(shapes(svg)).hasSize(1);
    assertThat(elements(svg, "stop"))
        .extracting(stop -> stop.getAttribute("stop-opacity"))
        .last()
        .isEqualTo("0");

    assertAlike(svg, body, 0.9);
  }

  @Test
  void aGlowLeavesThePageItsOwnColor() throws IOException {
    String svg =
        traced(
            PAGE
                + "<radialGradient id='g'><stop stop-color='#f40'/><stop offset='1' stop-color='#fff'/></radialGradient><circle cx='64' cy='64' r='45' fill='url(#g)'/>");

    assertThat(fills(svg)).containsExactly("#ffffff");
    assertThat(shapes(svg)).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 9})
  void oneGradientThroughSeveralShapesIsWrittenOnce(double width) throws IOException {
    String body =
        PAGE
            + ACROSS
            + "<path fill='none' stroke='url(#g)' stroke-width='"
            + width
            + "' d='M12 40l20 50M34 40l20 50M56 40l20 50M78 40l20 50M100 40l20 50'/>";
    String svg = traced(body);

    assertThat(gradients(svg)).hasSize(1);
    assertThat(shapes(svg)).hasSize(6);
    assertThat(fills(svg)).containsExactly("#ffffff");
    assertAlike(svg, body, 1.6);
  }

  @Test
  void aShadedShapeGoesOnBeneathAnother() throws IOException {
    String svg =
        traced(
            ACROSS
                + "<circle cx='64' cy='64' r='44' fill='url(#g)'/><path d='M10 100L100 10L114 24L24 114Z' fill='#2a4'/>");

    assertThat(elements(svg, "circle"))
        .singleElement()
        .satisfies(disc -> assertThat(number(disc, "r")).isCloseTo(44, within(0.1)));
    assertThat(shapes(svg)).hasSize(2);
  }

  @Test
  void twoFlatColorsStayTwoInAJpeg() throws IOException {
    String svg =
        tracedFromJpeg(
            PAGE
                + "<path d='M14 14h100v100H14z' fill='#3070c0'/><path d='M60.5 14H114v100H60.5z' fill='#4080d0'/>");

    assertThat(gradients(svg)).isEmpty();
    assertThat(Set.copyOf(fills(svg))).hasSize(3);
  }

  @Test
  void aRowOfSwatchesIsNoGradient() throws IOException {
    String svg =
        traced(
            PAGE
                + IntStream.range(0, 10)
                    .mapToObj(
                        i ->
                            "<circle cx='%d' cy='64' r='3' fill='rgb(%d,40,200)'/>"
                                .formatted(20 + 9 * i, 20 * i))
                    .collect(Collectors.joining()));

    assertThat(Set.copyOf(fills(svg))).hasSize(11);
  }

  @Test
  void aGreyGradientIsNotTakenForUnevenLight() throws IOException {
    String body =
        "<linearGradient id='g'><stop stop-color='#eee'/><stop offset='1' stop-color='#aaa'/></linearGradient><rect width='128' height='128' fill='url(#g)'/><circle cx='64' cy='64' r='25'/>";

    assertAlike(tracedFromJpeg(body), body, 1.2);
  }

  @Test
  void aSoftShadowTakesAFewShapesAndLeavesTheEdgeWhole() throws IOException {
    String body =
        PAGE
            + "<filter id='f' x='-1' y='-1' width='3' height='3'><feGaussianBlur stdDeviation='5'/></filter><circle cx='66' cy='70' r='38' opacity='.5' filter='url(#f)'/><circle cx='62' cy='62' r='38' fill='#f73'/>";
    String svg = traced(body);

    assertThat(shapes(svg)).hasSizeLessThan(6);
    assertThat(shapes(svg))
        .filteredOn(shape -> shape.getAttribute("fill").equals("#ff7733"))
        .extracting(Element::getLocalName)
        .containsExactly("circle");
    assertAlike(svg, body, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cutout", "colors=4"})
  void aCutterGetsOneShapeOfTheMeanColor(String option) throws IOException {
    String svg = traced(ACROSS + "<path d='M10 20H118V90H10Z' fill='url(#g)'/>", option);

    assertThat(shapes(svg)).hasSize(1);
    assertThat(Rasters.distance(0xff000000 | Integer.decode(fills(svg).get(0)), 0xff805e55))
        .isLessThanOrEqualTo(2);
  }

  @Test
  void givenColorsCutAGradientWhereTheyMeet() throws IOException {
    String svg = traced(ACROSS + WEDGE, "colors=#f80,#03a");

    assertThat(
            Rasters.differingArea(
                svg,
                Rasters.page(
                    "<path d='M10 20L118 40V90L10 110Z' fill='#03a'/><path d='M10 20L64 30V100L10 110Z' fill='#f80'/>")))
        .isLessThan(90);
    assertThat(shapes(svg)).hasSize(2);
  }

  @Test
  void aShadedPageIsDroppedWhole() throws IOException {
    String svg =
        traced(
            BEYOND
                + "<rect width='128' height='128' fill='url(#g)'/><circle cx='64' cy='64' r='30' fill='none' stroke='#fff' stroke-width='12'/>",
            "drop-background");

    assertThat(shapes(svg))
        .extracting(shape -> shape.getAttribute("fill"))
        .containsExactly("#ffffff");
  }

  @Test
  void theReportHasTheStops() throws IOException {
    List<Swatch> palette =
        Refitted.read(Rasters.png(PAGE + ACROSS + WEDGE)).report().pictures().get(0).palette();

    assertThat(palette)
        .extracting(Swatch::kind)
        .containsExactly(Swatch.PaintKind.FLAT, Swatch.PaintKind.LINEAR);
    assertThat(Rasters.distance(palette.get(1).stops().get(1).argb(), 0xff0033aa))
        .isLessThanOrEqualTo(2);
  }

  @Test
  void withinADocumentIdsAreNewAndItsRulesLose() throws IOException {
    String image =
        "<image width='128' height='128' xlink:href='data:image/png;base64,"
            + Base64.getEncoder().encodeToString(Rasters.png(ACROSS + WEDGE))
            + "'/>";
    String taken = gradients(traced(ACROSS + WEDGE)).get(0).getAttribute("id");
    String first =
        gradients(Refitted.of(Rasters.page(image), "trace-images").text())
            .get(0)
            .getAttribute("id");
    String svg =
        Refitted.of(
                Rasters.page(
                    "<style>stop{stop-color:red;stop-opacity:.2}</style><g id='"
                        + taken
                        + "'/><g id='"
                        + first
                        + "' color-interpolation='linearRGB'>"
                        + image
                        + image
                        + "</g>"),
                "trace-images")
            .text();

    assertThat(elements(svg, "g", "linearGradient"))
        .extracting(element -> element.getAttribute("id"))
        .filteredOn(id -> !id.isEmpty())
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertAlike(svg, ACROSS + WEDGE + WEDGE, 0.7);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void anEnlargedPictureKeepsItsGradientInPlace(int factor) throws IOException {
    BufferedImage small = Rasters.draw(Rasters.page(PAGE + ACROSS + WEDGE), 128);
    BufferedImage large =
        Scenes.of(128 * factor, 128 * factor, (x, y) -> small.getRGB(x / factor, y / factor));

    assertAlike(
        Refit.with(Refitted.options()).trace(large).outputText(), PAGE + ACROSS + WEDGE, 1.5);
  }
}
