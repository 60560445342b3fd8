package org.svgrefit.internal.fit.freeform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.sampled;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.solve.Minimax;
import org.svgrefit.testing.Tracks;

class PruningTest {
  private final PreparedOutline input = Tracks.prepared(sampled("M0 0C60 90 140 90 200 10", 80));
  private final Spline spline = Tracks.spline(input.track(), 5);

  private void prune() {
    Minimax minimax = new Minimax(spline, input.rules());
    new GreedyFit(spline, minimax).fillAll();
    assertThat(spline.starts()).hasSize(5);
    new Pruning(spline, minimax, Set.of()).run(node -> true);
  }

  @Test
  void needlessNodesGo() {
    prune();
    assertThat(spline.starts()).hasSize(1);
  }

  @Test
  void aNodeThatIsKeptStays() {
    Node middle = spline.nodes().get(2);
    middle.keep();
    prune();
    assertThat(spline.starts()).hasSize(2).contains(middle);
  }
}
