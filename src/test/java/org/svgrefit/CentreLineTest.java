package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Rasters.number;

import java.awt.BasicStroke;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.batik.parser.AWTPathProducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Outline;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;
import org.w3c.dom.Element;

/** Lines come back as strokes along their middles. */
class CentreLineTest {
  private static String traced(String body, String... settings) throws IOException {
    return Refitted.read(
            Rasters.png(body),
            Stream.concat(Stream.of("centerline"), Stream.of(settings)).toArray(String[]::new))
        .outputText();
  }

  private static List<Element> shapes(String svg) throws IOException {
    return Rasters.elements(svg, "path", "rect", "circle", "ellipse");
  }

  /**
   * Batik moves a stroke of an even width by half a pixel, so these are drawn as their outlines.
   */
  private static String outlined(String data, float width, int cap, int join) throws IOException {
    return Measure.outlines(
            new Area(
                new BasicStroke(width, cap, join)
                    .createStrokedShape(
                        AWTPathProducer.createShape(new StringReader(data), Path2D.WIND_NON_ZERO))))
        .stream()
        .map(ring -> ring.flattened(0.01))
        .map(
            ring ->
                IntStream.range(0, ring.size())
                    .mapToObj(ring::node)
                    .map(node -> node.x() + " " + node.y())
                    .collect(Collectors.joining(" ", "M", "Z")))
        .collect(Collectors.joining("", "<path d='", "'/>"));
  }

  private static String round(String data) throws IOException {
    return outlined(data, 6, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  @ParameterizedTest
  @CsvSource({
    "M20 30L100 90, 1, 1",
    "M20 20V100H100, 1, 2",
    "M20 20L60 105L100 20, 1, 2",
    "M20 30H108M64 30V105, 2, 2",
    "M20 20L108 100M20 100L108 20, 2, 2",
    "M14 50L114 78M14 78L114 50, 2, 2",
    "M20 100L64 22L108 100Z, 1, 3"
  })
  void linesRunThroughJunctionsToTheirTrueEnds(String data, int strokes, int segments)
      throws IOException {
    String svg = traced(round(data));
    List<Outline> found = Rasters.outlines(svg);

    assertThat(found).hasSize(strokes);
    assertThat(found.stream().mapToInt(Outline::size).sum()).isEqualTo(segments);
    assertThat(Measure.outlines(data))
        .allMatch(drawn -> found.stream().anyMatch(line -> Measure.distance(line, drawn) < 0.6));
    assertThat(shapes(svg))
        .allSatisfy(shape -> assertThat(number(shape, "stroke-width")).isCloseTo(6, within(0.15)));
    assertThat(shapes(svg).stream().map(shape -> shape.getAttribute("stroke-width")).distinct())
        .hasSize(1);
  }

  @Test
  void aRingIsACircle() throws IOException {
    Element ring =
        shapes(
                traced(
                    "<path fill-rule='evenodd' d='M21 64a43 43 0 1 0 86 0a43 43 0 1 0-86 0zM27 64a37 37 0 1 0 74 0a37 37 0 1 0-74 0z' fill='#c00'/>"))
            .get(0);

    assertThat(number(ring, "r")).isCloseTo(40, within(0.1));
    assertThat(Stream.of("fill", "stroke").map(ring::getAttribute))
        .containsExactly("none", "#cc0000");
  }

  @Test
  void squareEndsAndPointedCornersStaySo() throws IOException {
    String body =
        outlined("M20.3 25L60 100.4L105 60", 8, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);
    String svg = traced(body);

    assertThat(Stream.of("stroke-linecap", "stroke-linejoin").map(shapes(svg).get(0)::getAttribute))
        .containsExactly("butt", "miter");
    assertThat(
            Measure.distance(
                Rasters.outlines(svg).get(0), Measure.outlines("M20.3 25L60 100.4L105 60").get(0)))
        .isLessThan(0.5);
  }

  @Test
  void aDotAndASolidPartStayFilled() throws IOException {
    String body =
        round("M14 64H80") + "<path d='M76 46L114 64L76 82Z'/><circle cx='30' cy='30' r='4'/>";
    String svg = traced(body);

    assertThat(shapes(svg))
        .extracting(shape -> shape.getLocalName() + " " + shape.getAttribute("fill"))
        .contains("circle #000000", "path #000000", "path none");
    assertThat(Rasters.differingArea(svg, Rasters.page(body))).isLessThan(70);
  }

  @Test
  void aLineGoesOnBeneathOneOfAnotherColor() throws IOException {
    assertThat(
            shapes(
                traced(
                    "<g fill='#c00'>"
                        + round("M14 40L114 80")
                        + "</g><g fill='#00c'>"
                        + round("M60 14L70 114")
                        + "</g>")))
        .extracting(shape -> shape.getAttribute("stroke"))
        .containsExactly("#cc0000", "#0000cc");
  }

  @Test
  void itGivesArcsAndKeepsToAConstraintLine() throws IOException {
    String svg = traced(round("M24 60A40 40 0 0 0 104 60"), "arcs", "clamp=y<=99.7");

    assertThat(shapes(svg).get(0).getAttribute("d"))
        .containsPattern("[Aa]")
        .doesNotContainPattern("[Cc]");
    assertThat(Rasters.outlines(svg).get(0).flattened(0.01).controlBox().maxY())
        .isBetween(99.3, 99.72);
  }

  @Test
  void filledOutlinesOfAnSvgBecomeStrokesAndTheRestStays() throws IOException {
    String body =
        "<g fill='#c00'><path transform='translate(2 2)' d='M10 10h60v4H42v50h-4V14H10zM80 80h12v12H80z'/></g><path id='solid' d='M60 30h20L70 50z'/>";
    Refitted refitted = Refitted.of(Rasters.page(body), "centerline");

    assertThat(shapes(refitted.text()).get(0).getAttribute("style"))
        .contains("fill:none", "stroke:#c00", "stroke-width:4;", "butt");
    List<Outline> found = Rasters.outlines(refitted.text());
    assertThat(found).extracting(Outline::size).containsExactly(1, 1, 4, 3);
    assertThat(shapes(refitted.text()).get(0).getAttribute("d"))
        .doesNotContainPattern("\\.\\d{4}|[lLcC]");
    assertThat(refitted.text()).contains("<path id='solid' d='M60 30h20L70 50z'/>");
    assertThat(refitted.report().shapes())
        .last()
        .extracting(ShapeReport::reason)
        .asString()
        .contains("no stroke");
    assertThat(Measure.outlines("M12 14H72M42 14V66"))
        .allMatch(drawn -> found.stream().anyMatch(line -> Measure.distance(line, drawn) < 0.15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<style>path:hover{fill:red}</style><path", "<path stroke='red'"})
  void aShapeWhosePaintCannotMoveToAStrokeStays(String start) throws IOException {
    String svg = Rasters.page(start + " d='M10 10h60v4H10z'/>");

    assertThat(Refitted.of(svg, "centerline").text()).isEqualTo(svg);
  }
}
