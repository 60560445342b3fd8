package org.svgrefit.internal.scene.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;

class InteriorTest {
  @Test
  void aCurvedRingHasTheInteriorOfItsFlattening() {
    Outline heart = Measure.outlines(Curves.HEART + "Z").get(0);
    Interior interior = new Interior(heart, 0.001);
    Geometry area = Measure.area(heart);
    Random random = new Random(1);
    int inside = 0;
    for (int i = 0; i < 500; i++) {
      Point point = new Point(400 * random.nextDouble(), 400 * random.nextDouble());
      int expected = SimplePointInAreaLocator.locate(Envelopes.coordinate(point), area);
      assertThat(interior.locate(point)).as("%s", point).isEqualTo(expected);
      inside += expected == Location.INTERIOR ? 1 : 0;
    }
    assertThat(inside).isBetween(50, 450);
  }

  @Test
  void aRayThroughVerticesOfALongRingCountsEachOnce() {
    Outline ring = Outline.through(Curves.ring(0, 0, 100, angle -> 10), true);
    Interior interior = new Interior(ring, 0.001);
    for (int i = 1; i < 20; i++) {
      assertThat(interior.locate(new Point(-20, ring.node(i).y()))).isEqualTo(Location.EXTERIOR);
      assertThat(interior.locate(new Point(0, ring.node(i).y()))).isEqualTo(Location.INTERIOR);
      assertThat(interior.locate(ring.node(i))).isEqualTo(Location.BOUNDARY);
    }
  }
}
