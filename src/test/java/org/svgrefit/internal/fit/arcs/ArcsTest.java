package org.svgrefit.internal.fit.arcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.report.RefitException;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Refitted;

class ArcsTest {
  private static final String SLOT = "M140 150H260A50 50 0 0 1 260 250H140A50 50 0 0 1 140 150Z";
  private static final Pattern ARC = Pattern.compile("A([\\d.]+) ([\\d.]+) 0 ([01]) ");

  private static Refitted arcs(String body, String... more) throws RefitException {
    Refitted refitted =
        Refitted.body(
            body, Stream.concat(Stream.of("arcs"), Arrays.stream(more)).toArray(String[]::new));
    assertThat(refitted.text()).doesNotContainPattern(" d=\"[^\"]*[CcSsQq]");
    return refitted;
  }

  private static List<Double> radii(Refitted refitted) {
    return ARC.matcher(refitted.text())
        .results()
        .map(
            arc -> {
              assertThat(arc.group(2)).isEqualTo(arc.group(1));
              assertThat(arc.group(3)).as("the large-arc flag").isEqualTo("0");
              return Double.parseDouble(arc.group(1));
            })
        .toList();
  }

  @Test
  void aSlotsEndsAreQuartersOfTheirOwnRadius() throws RefitException {
    Refitted slot = arcs(Curves.path(Curves.sampled(SLOT, 30), true)).assertWithin(0.25);
    assertThat(radii(slot))
        .hasSize(4)
        .allSatisfy(radius -> assertThat(radius).isCloseTo(50, within(0.021)));
    assertThat(slot.report().segments().after()).isEqualTo(6);
  }

  @Test
  void aWaveIsAFewArcsThatJoinSmoothly() throws RefitException {
    Refitted wave = arcs(Curves.wave("")).assertWithin(0.25);
    assertThat(radii(wave)).hasSizeBetween(4, 10);
    assertThat(Measure.corners(wave.outline(0))).isEmpty();
  }

  @Test
  void aHeartKeepsItsCornersAndItsSymmetry() throws RefitException {
    Refitted heart = arcs(Curves.path(Curves.sampled(Curves.HEART, 90), true)).assertWithin(0.25);
    assertThat(Measure.corners(heart.outline(0))).hasSize(2);
    assertThat(
            Measure.distance(heart.placed(), new Affine(-1, 0, 0, 1, 400, 0).apply(heart.placed())))
        .isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {170, 179.9, 180, 180.1, 190, 359})
  void anArcOfAboutHalfATurnHoldsOnACoarseGrid(double degrees) throws RefitException {
    List<Point> points =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(i -> 0.3 + Math.toRadians(degrees) * i / 200)
            .mapToObj(a -> new Point(200.03 + 150.04 * Math.cos(a), 200.07 + 150.04 * Math.sin(a)))
            .toList();
    assertThat(radii(arcs(Curves.path(points, false), "precision=1").assertWithin(0.25)))
        .hasSizeBetween(2, 3)
        .allSatisfy(radius -> assertThat(radius).isCloseTo(150, within(0.21)));
  }

  @Test
  void arcsAreCircularInThePathsOwnUnits() throws RefitException {
    Refitted ring =
        arcs("<g transform='scale(3 1) skewX(10)'>"
                + Curves.path(Curves.ring(60, 200, 200, angle -> 40), true)
                + Curves.wave("")
                + "</g>")
            .assertWithin(0.25);
    assertThat(radii(ring).subList(0, 4))
        .allSatisfy(radius -> assertThat(radius).isCloseTo(40, within(0.2)));
    ring.report()
        .shapes()
        .forEach(
            shape ->
                assertThat(Measure.distance(shape.before().get(0), shape.after().get(0)))
                    .isLessThan(0.251));
  }

  @Test
  void arcsRestOnABaseline() throws RefitException {
    Refitted bowl =
        arcs(
                Curves.path(
                    Curves.graph(40, 360, 300, x -> 300.1 - Math.pow(Math.abs(x - 183) / 22, 2.5)),
                    false),
                "baseline=300")
            .assertWithin(0.25);
    assertThat(Measure.line(bowl.placed()).getEnvelopeInternal().getMaxY())
        .isCloseTo(300, within(1e-6));
  }

  @Test
  void aSharedBorderIsTheSameArcsInBothShapes() throws RefitException {
    List<Point> wave = Curves.sampled(Curves.WAVE, 80);
    String upper =
        Curves.path(
            Stream.concat(wave.stream(), Curves.points(360, 20, 40, 20).stream()).toList(), true);
    List<Point> doubled =
        Stream.concat(Curves.reversed(wave).stream(), Curves.points(40, 380, 360, 380).stream())
            .map(point -> point.times(2))
            .toList();
    Refitted both = arcs(upper + "<g transform='scale(.5)'>" + Curves.path(doubled, true) + "</g>");
    List<Double> radii = radii(both);
    assertThat(radii.size()).isGreaterThan(6);
    for (int i = 0; 2 * i < radii.size(); i++) {
      assertThat(radii.get(radii.size() - 1 - i)).isCloseTo(2 * radii.get(i), within(1e-6));
    }
    assertThat(
            Measure.area(both.placed())
                .intersection(Measure.area(both.report().shapes().get(1).after().get(0)))
                .getArea())
        .isLessThan(1e-3);
  }

  @Test
  void curvesThatAreRefittedBecomeArcsThoughThatTakesMore() throws RefitException {
    assertThat(radii(arcs("<path d=\"" + Curves.HEART + "\"/>", "refit-curves").assertWithin(0.25)))
        .hasSizeGreaterThan(4);
  }

  @Test
  void randomStrokesKeepThePromise() throws RefitException {
    for (int seed = 0; seed < Integer.getInteger("seeds", 25); seed++) {
      Random random = new Random(seed);
      double tolerance = random.nextDouble(0.1, 2);
      arcs(
              Curves.path(Curves.wander(random), random.nextBoolean()),
              "tolerance=" + tolerance,
              "precision=" + random.nextInt(1, 4))
          .assertWithin(tolerance);
    }
  }

  @Test
  void glyphsAreRefused() {
    assertThatThrownBy(() -> Refitted.of(Refitted.sample("Traced.ufo/glyphs/o.glif"), "arcs"))
        .hasMessageContaining("fonts have no arcs");
    assertThatThrownBy(() -> Refitted.body("<font><glyph d='M0 0 9 9'/></font>", "arcs"))
        .hasMessageContaining("fonts have no arcs");
  }
}
