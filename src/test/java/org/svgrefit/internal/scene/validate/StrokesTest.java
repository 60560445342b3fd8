package org.svgrefit.internal.scene.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.scene.model.StrokeStyle;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

/** A stroke keeps its ink, and what is laid out along it keeps its place. */
class StrokesTest {
  private static final String DASHED =
      "fill='none' stroke='#000' stroke-width='3' stroke-dasharray='20 20'";

  /** A stroke that rests halfway, in a loop far smaller than its width. */
  private static List<Point> resting(Random random) {
    List<Point> points =
        new ArrayList<>(
            Curves.graph(20, 25, 12, x -> 60 - 0.2 * x * random.nextDouble(0.99, 1.01)));
    double heading = 0;
    double turn = random.nextDouble(0.3, 0.8) * (random.nextBoolean() ? 1 : -1);
    for (int i = 0; i < 12; i++) {
      heading += turn + random.nextDouble(-0.3, 0.3);
      points.add(
          points
              .get(points.size() - 1)
              .plus(new Point(Math.cos(heading), Math.sin(heading)).times(0.14)));
    }
    Point rest = points.get(points.size() - 1);
    Curves.graph(1, 20, 20, x -> -8 * Math.sin(x / 6))
        .forEach(point -> points.add(rest.plus(point)));
    return points;
  }

  private static Ink ink(String data, StrokeStyle stroke) {
    return new Ink(Measure.outlines(data).get(0), stroke, stroke.reach());
  }

  @Test
  void inkFollowsTheJoinsAndCaps() {
    String elbow = "M0 0H50V50";
    Ink mitred = ink(elbow, new StrokeStyle(10, 4, false, true));
    Ink round = ink(elbow, new StrokeStyle(10, 1, true, false));
    Ink bevelled = ink(elbow, new StrokeStyle(10, 1, false, true));
    assertThat(Stream.of(mitred, round, bevelled).map(ink -> ink.covers(new Point(59, -9))))
        .containsExactly(true, false, false);
    assertThat(Stream.of(mitred, round, bevelled).map(ink -> ink.covers(new Point(56, -6))))
        .containsExactly(true, true, false);
    assertThat(Stream.of(mitred, round).map(ink -> ink.covers(new Point(-5, 0))))
        .containsExactly(false, true);
  }

  @Test
  void aRingThatIsTighterThanItsStrokeCancelsItsOwnInk() {
    Ink ring = ink("M2 0A2 2 0 0 1 -2 0A2 2 0 0 1 2 0Z", new StrokeStyle(10, 1, true, false));
    assertThat(ring.covers(new Point(1, 3))).isFalse();
    assertThat(ring.covers(new Point(1, 10))).isTrue();
  }

  @Test
  void aPenThatRestsLeavesNoHoleAndNoLump() throws IOException {
    for (int seed = 0; seed < 24; seed++) {
      Refitted stroke =
          Refitted.body(
              "<polyline fill='none' stroke='#000' stroke-width='4' stroke-linecap='round' points='"
                  + Curves.text(resting(new Random(seed)))
                  + "'/>");
      BasicStroke pen = new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_MITER, 4);
      Area changed = new Area(pen.createStrokedShape(shape(stroke.input())));
      changed.exclusiveOr(new Area(pen.createStrokedShape(shape(stroke.text()))));
      for (int k = 0; k < 2500; k++) {
        assertThat(changed.contains(20 + 0.2 * (k % 50), 50 + 0.2 * (k / 50), 0.8, 0.8))
            .as("seed %d", seed)
            .isFalse();
      }
      assertThat(stroke.report().segments().after()).isLessThan(25);
    }
  }

  private static Path2D shape(String svg) {
    Outline outline = Measure.outlinesIn(svg).get(0);
    Path2D path = new Path2D.Double();
    path.moveTo(outline.node(0).x(), outline.node(0).y());
    for (Segment segment : outline.segments()) {
      Cubic cubic = segment.toCubic();
      path.curveTo(
          cubic.control1().x(),
          cubic.control1().y(),
          cubic.control2().x(),
          cubic.control2().y(),
          cubic.end().x(),
          cubic.end().y());
    }
    return path;
  }

  private static String shaky(String attributes) {
    return "<polyline "
        + attributes
        + " points='"
        + Curves.text(Curves.shaken(Curves.graph(10, 390, 760, x -> 200), 0.12, new Random(1)))
        + "'/>";
  }

  @Test
  void dashesThatWouldSlideKeepTheirOutlineWithTheReason() throws IOException {
    Refitted dashed = Refitted.body(shaky(DASHED));
    assertThat(dashed.text()).isEqualTo(dashed.input());
    assertThat(dashed.messages()).contains("dashes or text would slide");
  }

  @Test
  void dashesThatStayInPlaceAllowAFit() throws IOException {
    Refitted.body(Curves.wave(DASHED)).assertReducedTo(0.05);
    Refitted.body(shaky(DASHED + " pathLength='400'")).assertReducedTo(0.05);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>document.querySelector('polyline').points.getItem(3)</script>",
        "<script href='a.js'/>",
        "<g onclick='go(p.points)'/>"
      })
  void aPolylineStaysOneWhereAScriptMayTell(String script) throws IOException {
    Refitted scripted = Refitted.body(Curves.wave("") + script);
    assertThat(scripted.text()).isEqualTo(scripted.input());
    assertThat(scripted.messages()).contains("a script may read its points");
  }

  @Test
  void aPathStaysOnlyWhereAScriptReadsPathData() throws IOException {
    String path = Curves.path(Curves.sampled(Curves.WAVE, 80), false);
    Refitted.body(path + "<script>p.setAttribute('fill', 'red')</script>").assertReducedTo(0.05);
    assertThat(Refitted.body(path + "<script>p.getAttribute('d').split(' ')</script>").messages())
        .contains("a script reads path data");
  }

  @Test
  void aStrokeThatWandersOnAGridIsFitted() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      List<Point> points = new ArrayList<>(List.of(new Point(200, 200)));
      for (int i = 0; i < 60; i++) {
        points.add(
            points.get(i).plus(new Point(random.nextInt(-1, 2), random.nextInt(-1, 2)).times(0.5)));
      }
      Refitted.body(
              "<g fill='none' stroke='#000' stroke-width='4'>"
                  + Curves.path(points, false)
                  + "</g>")
          .assertWithin(0.25);
    }
  }

  @Test
  void aSpikeUnderAHugeMiterLimitStays() throws IOException {
    List<Point> points = new ArrayList<>(Curves.graph(0, 300, 60, x -> 200));
    points.addAll(Curves.graph(295, 0, 59, x -> 200 + (300 - x) * 1e-6));
    Refitted.body(
            "<g fill='none' stroke='#000' stroke-width='8' stroke-miterlimit='1e9'>"
                + Curves.path(points, false)
                + "</g>")
        .assertWithin(0.25);
  }

  @Test
  void aScriptThatOnlyTurnsPagesHoldsNoPolyline() throws IOException {
    String script =
        "<script>document.getElementById(page).setAttribute('style', 'display: none')</script>";
    Refitted.body(Curves.wave("") + script).assertReducedTo(0.05);
  }
}
