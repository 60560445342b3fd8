package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.path;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.sampled;
import static org.svgrefit.testing.Curves.shaken;
import static org.svgrefit.testing.Curves.wave;
import static org.svgrefit.testing.Measure.assertNear;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class RenderingGuardsTest {
  private static final String DATA = Curves.text(sampled(Curves.WAVE, 80));

  private static String fill(String body) {
    return body.replace("LINE", "polyline points=\"" + DATA + "\"")
        .replace("PATH", "path d=\"M" + DATA + "\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<LINE marker-mid='url(#m)'/> | marker",
        "<g style='marker: url(#m)'><PATH/></g> | marker",
        "<style>/* } */ .a{fill:rgba(0,0,0,.5)} @media print { g > .b { MARKER-MID: url(#m) } }</style><g><PATH class='c b'/></g> | marker",
        "<defs><PATH id='p'/></defs><use href='#p' marker-mid='url(#m)'/> | marker",
        "<LINE><animate attributeName='points'/></polyline> | animated",
        "<PATH id='p'/><set href='#p' attributeName='d'/> | animated",
        "<style>polyline{fill:none}</style><LINE/> | style sheet",
        "<style>g>path{fill:none}</style><g><LINE/></g> | style sheet",
        "<style>@import 'a.css';</style><LINE/> | external",
        "<PATH style='d: path(\"M0 0\")'/> | CSS",
        "<style>@keyframes k{to{transform:scale(9)}} g{animation:k 1s}</style><g><PATH/></g> | how large",
        "<g style='transform: scale(9)'><PATH/></g> | how large",
        "<g><animateTransform attributeName='transform'/><PATH/></g> | how large",
        "<g transform='scale(oops)'><PATH/></g> | how large",
        "<PATH transform='scale(.01)' style='transform:none'/> | how large",
        "<clipPath><PATH/></clipPath><g style='clip-path:var(--c)'/> | variable",
        "<marker><PATH/></marker> | marker",
        "<PATH id='p'/><pattern><use href='#p'/></pattern> | pattern",
        "<clipPath clipPathUnits='objectBoundingBox'><PATH/></clipPath> | objectBoundingBox",
        "<PATH transform='scale(0)'/> | flattens"
      })
  void aShapeThatIsNotSafeToChangeStaysWithItsReason(String body, String reason)
      throws IOException {
    Refitted refitted = Refitted.body(fill(body));
    assertThat(refitted.text()).isEqualTo(refitted.input());
    assertThat(refitted.report().shapes().get(0).reason()).contains(reason);
    assertThat(refitted.messages()).startsWith("test.svg:2: ").contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<g marker-mid='url(#m)'><LINE marker-mid='none'/></g>",
        "<style>.other{marker-mid:url(#m)} .path{fill:red}</style><LINE/>",
        "<style>path{fill:none}</style><PATH/>",
        "<style>.legend *{marker:url(#m)}</style><PATH/>",
        "<LINE style='transform:none'/>"
      })
  void aShapeThatOnlyLooksUnsafeIsRefitted(String body) throws IOException {
    assertThat(Refitted.body(fill(body)).report().changed()).isTrue();
  }

  @Test
  void geometryFromAnEntityStays() throws IOException {
    Refitted refitted =
        Refitted.of(
            "<!DOCTYPE svg [<!ENTITY p '"
                + DATA
                + "'><!ENTITY e '"
                + fill("<LINE/>")
                + "'>]><svg><polyline points='&p;'/>&e;</svg>");
    assertThat(refitted.report().shapes())
        .hasSize(2)
        .allMatch(shape -> shape.reason().contains("entity"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stroke-dasharray='4'/>",
        "pathLength='1'/>",
        "id='p'/><g style='offset-path:url(#p)'/>",
        "marker-end='url(#m)'/>",
        "id='p'/><text><textPath href='#p'/></text>"
      })
  void aRingKeepsItsStartWhereThatShows(String rest) throws IOException {
    List<Point> circle = ring(200, 200, 200, angle -> 100);
    Outline fitted =
        Refitted.body("<path d=\"M" + Curves.text(circle) + "Z\" " + rest)
            .assertWithin(0.25)
            .outline(0);
    assertNear(fitted.node(0), circle.get(0).x(), circle.get(0).y(), 1e-3);
    // A marker keeps the directions of the first and the last edge, which no circle has.
    assertThat(fitted.size()).isLessThanOrEqualTo(rest.startsWith("marker") ? 6 : 4);
    assertThat(Measure.corners(fitted)).hasSizeLessThanOrEqualTo(rest.startsWith("marker") ? 1 : 0);
  }

  @Test
  void markersKeepTheirDirections() throws IOException {
    List<Point> points = shaken(sampled(Curves.WAVE, 60), 0.2, new Random(8));
    Outline fitted =
        Refitted.body("<g marker-end='url(#m)'>" + path(points, false) + "</g>", "tolerance=1")
            .outline(0);
    assertThat(
            fitted
                .segment(fitted.size() - 1)
                .endDirection()
                .cross(points.get(120).minus(points.get(119)).unit()))
        .isCloseTo(0, within(0.01));
  }

  @Test
  void deliberatePolygonsStay() throws IOException {
    String star = path(ring(200, 200, 12, angle -> 110 + 40 * Math.cos(6 * (angle - 0.3))), true);
    Refitted refitted =
        Refitted.body(
            star
                + path(ring(200, 200, 6, angle -> 30), true)
                + "<path d=\"M0 400V90h20v200h20v-50h20v99h20v-70h20V400Z\"/>");
    assertThat(refitted.text()).isEqualTo(refitted.input());
    assertThat(refitted.messages()).isEmpty();
  }

  @Test
  void aFacetedCircleNamesTheToleranceThatFitsIt() throws IOException {
    String circle = path(ring(200, 200, 30, angle -> 150), true);
    String named = Refitted.body(circle).messages().replaceAll(".*-t (\\S+) would fit them", "$1");
    assertThat(Refitted.body(circle, "tolerance=" + named).outline(0).size()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "only=#g, true, false",
    "only=polyline, true, true",
    "skip=.b, false, true",
    "'only=g,#c', true, true",
    "only=#none, false, false"
  })
  void selectorsPickWithDescendants(String option, boolean first, boolean second)
      throws IOException {
    String body =
        "<g id='g' class='a b'>" + wave("") + "</g>" + wave("id='c' transform='translate(0 300)'");
    assertThat(Refitted.body(body, option).report().shapes())
        .extracting(ShapeReport::changed)
        .containsExactly(first, second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".r line, .r polyline, .r polygon, .r path { fill: none; stroke: #000 } | true",
        "path { fill: none } polyline { fill: none; } | true",
        "polygon { fill: red } .other path, path.bold { fill: red } | true",
        "@media print { path, polyline { fill: red } } | true",
        "@media print { path { fill: red } } polyline { fill: red } | false",
        "path { fill: red } polyline { fill: blue } | false",
        "path, .r polyline { fill: red } | false",
        "path { fill: red } g > * { fill: blue } polyline { fill: red } | false",
        "path, polyline { fill: red } polyline + text { fill: red } | false",
        ".r :not(a, path) { fill: red } | false"
      })
  void aPolylineIsFittedWhereTheSheetStylesAPathAlike(String css, boolean fitted)
      throws IOException {
    assertThat(
            Refitted.body("<style>" + css + "</style><g class='r'>" + wave("") + "</g>")
                .report()
                .changed())
        .isEqualTo(fitted);
  }
}
