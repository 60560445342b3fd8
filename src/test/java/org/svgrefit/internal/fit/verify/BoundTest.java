package org.svgrefit.internal.fit.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.svgrefit.testing.Curves.graph;
import static org.svgrefit.testing.Curves.point;
import static org.svgrefit.testing.Curves.points;
import static org.svgrefit.testing.Curves.shaken;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Line;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Tracks;

class BoundTest {
  private static final Cubic CHORD = new Line(point(0, 0), point(30, 0)).toCubic();

  private static Bound.Verdict check(Cubic cubic, List<Point> points) {
    Track track = Tracks.prepared(points).track();
    return new Bound(track).check(cubic, 0, track.length);
  }

  @Test
  void aVertexThatIsTooFarIsTheMiss() {
    assertThat(check(CHORD, points(0, 0, 15, 0.9, 30, 0)).holds()).isTrue();
    Bound.Verdict verdict = check(CHORD, points(0, 0, 15, 1.1, 30, 0));
    assertThat(verdict.beyondRepair()).isFalse();
    assertThat(verdict.misses()).isNotEmpty().anyMatch(miss -> Math.abs(miss - 15.04) < 0.01);
    assertThat(check(CHORD, points(0, 0, 15, 5, 30, 0)).beyondRepair()).isTrue();
  }

  @Test
  void aBulgeBetweenTwoVerticesIsFound() {
    Cubic bulge = new Cubic(point(0, 0), point(10, 1.6), point(20, 1.6), point(30, 0));
    Track track = Tracks.prepared(points(0, 0, 30, 0)).track();
    assertThat(new Bound(track).holds(bulge, 0, 30)).isFalse();
    assertThat(new Bound(track).deviation(bulge, 0, 30).distance()).isCloseTo(1.2, within(0.01));
  }

  @Test
  void aDoubleBackIsOutOfOrder() {
    assertThat(check(CHORD, points(0, 0, 20, 0, 10, 0, 30, 0)).holds()).isFalse();
  }

  @Test
  void aYesIsNeverWrong() {
    Random random = new Random(3);
    int held = 0;
    for (int i = 0; i < 60; i++) {
      List<Point> points = new ArrayList<>(shaken(graph(0, 30, 6, x -> 0), 0.7, random));
      points.set(0, point(0, 0));
      Cubic cubic =
          new Cubic(
              point(0, 0),
              point(10, random.nextDouble(-3, 3)),
              point(20, random.nextDouble(-3, 3)),
              points.get(6));
      if (check(cubic, points).holds()) {
        held++;
        assertThat(
                Measure.distance(
                    Outline.from(cubic.start()).add(cubic).build(false),
                    Outline.through(points, false)))
            .isLessThanOrEqualTo(1);
      }
    }
    assertThat(held).isBetween(5, 55);
  }
}
