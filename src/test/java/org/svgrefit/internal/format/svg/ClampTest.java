package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.graph;
import static org.svgrefit.testing.Curves.path;
import static org.svgrefit.testing.Curves.ring;
import static org.svgrefit.testing.Curves.shaken;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.Summary;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class ClampTest {
  private static final HalfPlane FLOOR = new HalfPlane(0, -1, 300);

  private static String bowl(double depth) {
    return path(graph(40, 360, 200, x -> 300 + depth - (x - 200) * (x - 200) / 150), false);
  }

  private static void assertRests(Outline outline, HalfPlane wall) {
    assertThat(wall.distance(outline.node(0))).isNotNegative();
    assertThat(Measure.clearance(outline, wall)).isBetween(-1e-6, 0.1);
    assertThat(Measure.corners(outline)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 0.95})
  void aCurveThatReachesTheLineTouchesItSmoothly(double depth) throws IOException {
    Refitted refitted = Refitted.body(bowl(depth), "tolerance=1", "baseline=300").assertWithin(1);
    assertRests(refitted.placed(), FLOOR);
    assertThat(refitted.placed().size()).isLessThanOrEqualTo(4);
  }

  @Test
  void noiseAcrossTheLineRestsOnIt() throws IOException {
    List<Point> noisy =
        shaken(
            graph(20, 380, 240, x -> 300 - 120 * Math.pow(Math.max(0, Math.sin((x - 80) / 40)), 2)),
            0.3,
            new Random(10));
    assertThat(
            Measure.clearance(
                Refitted.body(path(noisy, false), "tolerance=1", "clamp=y<=300")
                    .assertWithin(1)
                    .placed(),
                FLOOR))
        .isBetween(-1e-6, 1e-6);
  }

  @Test
  void linesHoldThroughTransforms() throws IOException {
    Refitted refitted =
        Refitted.of(
            "<svg width='800' height='800' viewBox='0 0 400 400'><g transform='rotate(30) translate(0 -50)'>"
                + bowl(0.2)
                + "</g></svg>",
            "tolerance=1",
            "clamp=" + Math.cos(Math.PI / 6) + "y <= 0.5x + 250");
    assertRests(refitted.placed(), new HalfPlane(0.5, -Math.cos(Math.PI / 6), 500));
  }

  @Test
  void aCircleTouchesFourWalls() throws IOException {
    Outline circle =
        Refitted.body(
                path(ring(200, 200, 300, angle -> 100.5), true),
                "tolerance=1",
                "clamp=y<=300,y>=100,x>=100,x<=300")
            .assertWithin(1)
            .placed();
    Stream.of(
            FLOOR, new HalfPlane(0, 1, -100), new HalfPlane(1, 0, -100), new HalfPlane(-1, 0, 300))
        .forEach(wall -> assertRests(circle, wall));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<line id='g' x2='50' y1='100' y2='100' transform='scale(3)'/>",
        "<path id='g' d='M90 300H0'/>"
      })
  void aGuideElementStaysAndHolds(String guide) throws IOException {
    Refitted refitted = Refitted.body(bowl(0.5) + guide, "tolerance=1", "clamp=#g");
    assertRests(refitted.placed(), FLOOR);
    assertThat(refitted.text()).contains(guide);
  }

  @Test
  void aDescenderStaysWithAWarning() throws IOException {
    Refitted refitted = Refitted.body(bowl(1.2), "tolerance=1", "baseline=300").assertWithin(1);
    assertThat(Measure.clearance(refitted.placed(), FLOOR)).isLessThan(-1);
    assertThat(refitted.messages()).contains("1.2 px past y<=300");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "inf"})
  void aLongerReachCostsTheBoundAndSaysSo(String reach) throws IOException {
    Refitted refitted =
        Refitted.body(bowl(4), "tolerance=0.5", "baseline=300", "clamp-reach=" + reach);
    assertRests(refitted.placed(), FLOOR);
    assertThat(refitted.report().deviation()).isCloseTo(4, within(0.5));
    assertThat(new Summary().add(refitted.report()).toString()).contains("clamping cost 3.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M40 150C100 350.8 300 350.8 360 150",
        "M0 0L200 300.7L400 0Z",
        "M20 20H90V300.5H20Z",
        "M100 200.4a100 100 0 0 0 200 0"
      })
  void curvesAndPolygonsThatWereThereAreMended(String data) throws IOException {
    Refitted refitted =
        Refitted.body("<path d=\"" + data + "\"/>", "tolerance=1", "baseline=300").assertWithin(1);
    assertThat(Measure.clearance(refitted.placed(), FLOOR)).isBetween(-1e-6, 0.1);
    assertThat(refitted.report().segments().after())
        .isLessThanOrEqualTo(refitted.report().segments().before() + 4);
    assertThat(refitted.placed().isPolyline())
        .isEqualTo(Measure.outlines(data).get(0).isPolyline());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<g id='a'>@</g><use href='#a' y='-99'/> | several places",
        "<g marker-mid='url(#m)'>@</g> | left alone"
      })
  void whatCannotBeClampedGetsAWarning(String body, String why) throws IOException {
    assertThat(
            Refitted.body(body.replace("@", bowl(0.5)), "tolerance=1", "baseline=300").messages())
        .contains("past y<=300, but")
        .contains(why);
  }

  @Test
  void linesThatCannotBeUsedFailTheFile() {
    assertThatThrownBy(() -> Refitted.body(bowl(0), "clamp=#gone"))
        .hasMessageContaining("#gone names no element");
    assertThatThrownBy(() -> Refitted.body("<circle id='c' r='4'/>", "clamp=#c"))
        .hasMessageStartingWith("test.svg:2: ");
    assertThatThrownBy(() -> Refitted.body(bowl(0), "clamp=y>=310", "baseline=300"))
        .hasMessageContaining("no room");
  }

  @Test
  void anArcThatOnlyTouchesStays() throws IOException {
    assertThat(
            Refitted.body("<path d='M120 260A100 100 0 0 0 260 280'/>", "baseline=300")
                .report()
                .changed())
        .isFalse();
  }

  @Test
  void aNamedPointPastTheLineStaysWithAWarning() throws IOException {
    String glyph =
        "<glyph name='v' format='2'><outline><contour><point x='0' y='90' type='line'/><point x='50' y='-0.6' type='line' name='tip'/>"
            + "<point x='99' y='90' type='line'/></contour></outline></glyph>";
    assertThat(Refitted.of(glyph, "baseline=0").messages())
        .contains("0.6 units past y>=0, but a named point");
  }
}
