package org.svgrefit.internal.fit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.points;

import org.junit.jupiter.api.Test;
import org.svgrefit.geometry.Outline;

class TrackTest {
  @Test
  void aPositionJustBeforeTheStartOfARingIsItsStartAndNotItsEnd() {
    Track track = new Track(Vertices.of(Outline.through(points(0, 0, 400, 0, 400, 300), true)), 1);
    assertThat(track.normal(-1e-14)).isZero();
    assertThat(track.laps(-1e-14)).isZero();
    assertThat(track.normal(-1)).isEqualTo(1199);
    assertThat(track.laps(-1)).isEqualTo(-1);
  }
}
