package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Fonts;
import org.svgrefit.testing.Measure;

/** What lies between the masters of a family. */
class InstancesTest {
  private static final Refit REFIT = Refit.with(RefitOptions.defaults());

  @TempDir Path folder;

  /** A family with one glyph, whose masters have these contours. */
  private Path family(List<String> masters) throws IOException {
    StringBuilder sources = new StringBuilder();
    for (int m = 0; m < masters.size(); m++) {
      Fonts.ufo(folder.resolve(m + ".ufo"), "", Map.of("d", masters.get(m)));
      sources.append("<source filename='%d.ufo'/>".formatted(m));
    }
    return Files.writeString(
        folder.resolve("F.designspace"),
        "<designspace><sources>" + sources + "</sources></designspace>");
  }

  private static Outline instance(List<Outline> masters, double[] weights) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < masters.get(0).size(); i++) {
      List<Point> points =
          new ArrayList<>(
              Collections.nCopies(masters.get(0).segment(i).points().size(), new Point(0, 0)));
      for (int m = 0; m < masters.size(); m++) {
        List<Point> own = masters.get(m).segment(i).points();
        assertThat(own).hasSameSizeAs(points);
        for (int k = 0; k < own.size(); k++) {
          points.set(k, points.get(k).plus(own.get(k).times(weights[m])));
        }
      }
      segments.add(Segment.of(points));
    }
    Outline.Builder builder = Outline.from(segments.get(0).start());
    segments.forEach(builder::add);
    return builder.build(true);
  }

  private static double turn(Outline ring, int node) {
    return Math.toDegrees(
        Math.abs(
            ring.segment((node + ring.size() - 1) % ring.size())
                .endDirection()
                .turnTo(ring.segment(node).startDirection())));
  }

  private static void assertNoKink(List<Outline> masters, Outline instance) {
    for (int i = 0; i < instance.size(); i++) {
      int node = i;
      if (masters.stream().allMatch(master -> turn(master, node) < 3)) {
        assertThat(turn(instance, node)).as("the turn at node %d", node).isLessThan(3.5);
      }
    }
  }

  /** A lobed ring whose weight moves its lobes, and so its extrema, along the numbering. */
  private static List<Point> lobes(Random random, double phase, int count) {
    double depth = random.nextDouble(10, 45);
    double shift = phase + random.nextDouble(0.8);
    double width = random.nextDouble(0.7, 1.3);
    return Curves.ring(0, 0, count, angle -> 250 + depth * Math.sin(3 * angle + shift)).stream()
        .map(point -> new Point(400 + width * point.x(), 400 + point.y()))
        .toList();
  }

  @Test
  void everyInstanceOfMatchingMastersKeepsTheBound() throws IOException {
    Random random = new Random(22);
    for (int trial = 0; trial < 10; trial++) {
      double phase = random.nextDouble(6);
      List<String> masters =
          Stream.generate(() -> Fonts.contour(lobes(random, phase, 180)))
              .limit(2 + trial % 2)
              .toList();
      List<ShapeReport> shapes = REFIT.read(family(masters)).report().shapes();
      List<Outline> before = shapes.stream().map(shape -> shape.before().get(0)).toList();
      List<Outline> after = shapes.stream().map(shape -> shape.after().get(0)).toList();
      assertThat(after.get(0).size()).isLessThan(30);
      for (int place = 0; place < 4; place++) {
        double[] shares = random.doubles(masters.size()).toArray();
        double[] weights =
            DoubleStream.of(shares).map(share -> share / DoubleStream.of(shares).sum()).toArray();
        assertThat(Measure.distance(instance(before, weights), instance(after, weights)))
            .isLessThanOrEqualTo(1.01);
        assertNoKink(after, instance(after, weights));
      }
    }
  }

  @Test
  void mastersThatAreMadeToMatchHaveNoKinkOrCrossingHalfway() throws IOException {
    Random random = new Random(23);
    for (int trial = 0; trial < 10; trial++) {
      double phase = random.nextDouble(6);
      Path in =
          family(
              List.of(
                  Fonts.contour(lobes(random, phase, 170)),
                  Fonts.contour(lobes(random, phase, 230))));
      List<Outline> after =
          REFIT.read(in).report().shapes().stream().map(shape -> shape.after().get(0)).toList();
      Outline halfway = instance(after, new double[] {0.5, 0.5});
      assertThat(halfway.size()).isLessThan(30);
      assertThat(Measure.line(halfway).isSimple()).isTrue();
      assertNoKink(after, halfway);
    }
  }

  @Test
  void aNodeThatTurnsWithTheWeightKeepsOneRatioOfHandles() throws IOException {
    List<String> designs =
        List.of(
            "M0 0C0 90 60 190 200 260C260 290 500 400 500 600L0 600Z",
            "M0 0C120 0 190 130 200 160C260 340 400 380 700 600L0 600Z");
    Path in =
        family(
            List.of(
                Fonts.contour(Fonts.flattened(designs.get(0), 30, 0)),
                Fonts.contour(Fonts.flattened(designs.get(1), 34, 0))));
    List<Outline> after =
        REFIT.read(in).report().shapes().stream().map(shape -> shape.after().get(0)).toList();
    assertThat(after.get(0).size()).isLessThan(15);
    assertNoKink(after, instance(after, new double[] {0.5, 0.5}));
  }

  @Test
  void aFinishedFamilyStaysThoughItsMastersDoNotMatch() throws IOException {
    Path in =
        family(
            List.of(
                Fonts.contour(Curves.points(0, 0, 90, 0, 90, 600, 0, 600)),
                Fonts.contour(Curves.points(0, 0, 190, 0, 190, 300, 150, 600, 0, 600))));
    Report report = REFIT.read(in).report();
    assertThat(report.changed()).isFalse();
    assertThat(report.messages()).isEmpty();
  }

  @Test
  void contoursInAnotherOrderAreFittedAsTheyStandWithAWarning() throws IOException {
    String low = Fonts.contour(Curves.ring(300, 100, 60, angle -> 80));
    String high = Fonts.contour(Curves.ring(300, 500, 60, angle -> 80));
    Report report = REFIT.read(family(List.of(low + high, high + low))).report();
    assertThat(report.segments().after()).isEqualTo(16);
    assertThat(report.messages())
        .extracting(Message::text)
        .anyMatch(text -> text.contains("contours 1 and 2 seem to come in another order"));
  }

  @Test
  void mastersThatMatchKeepTheirPairsHoweverUnlikeTheyLook() throws IOException {
    List<Point> ring = Curves.ring(400, 400, 90, angle -> 250 + 30 * Math.sin(2 * angle));
    List<Point> turned = new ArrayList<>(ring);
    Collections.rotate(turned, 12);
    Path file = family(List.of(Fonts.contour(ring), Fonts.contour(turned)));
    List<ShapeReport> masters = REFIT.read(file).report().shapes();
    double[] halves = {0.5, 0.5};
    Outline before =
        instance(masters.stream().map(master -> master.before().get(0)).toList(), halves);
    Outline after =
        instance(masters.stream().map(master -> master.after().get(0)).toList(), halves);
    assertThat(after.size()).isLessThan(30);
    assertThat(Measure.distance(before, after)).isLessThan(1.02);
  }

  @Test
  void aSmoothNodeIsNotPairedWithOneThatFacesAnotherWay() throws IOException {
    String stem =
        Fonts.contour(
            List.of(
                new Point(400, 300),
                new Point(500, 300),
                new Point(500, 700),
                new Point(400, 700)));
    List<String> tails =
        List.of(
            "M200 0C280 0 340 30 390 70C470 134 500 220 500 310L470 310C470 130 350 30 200 30Z",
            "M200 0C400 0 500 120 500 280L500 310L400 310C400 170 330 110 200 110Z");
    Path file =
        family(
            List.of(
                Fonts.contour(Curves.sampled(tails.get(0), 24)) + stem,
                Fonts.contour(Curves.sampled(tails.get(1), 19)) + stem));
    List<Outline> masters =
        REFIT.read(file).report().shapes().stream().map(master -> master.after().get(0)).toList();
    assertThat(masters.get(0).size()).isEqualTo(masters.get(1).size()).isLessThan(11);
    assertNoKink(masters, instance(masters, new double[] {0.5, 0.5}));
  }
}
