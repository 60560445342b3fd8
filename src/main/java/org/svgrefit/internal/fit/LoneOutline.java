package org.svgrefit.internal.fit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.prepare.Sampling;
import org.svgrefit.internal.fit.structure.Structure;

/**
 * An outline that is like no other, and has no symmetry.
 *
 * @param index its place among the tasks
 * @param own its designer's nodes, where those are known
 */
record LoneOutline(int index, PreparedOutline input, @Nullable Spline own) implements Subject {
  @Override
  public Searched search() {
    return new Searched(
        this,
        own == null
            ? Structure.search(input, () -> Sampling.of(input))
            : Structure.given(input, own));
  }

  @Override
  public Attempt fit(Structure structure) {
    Spline fitted = FreeFormStage.run(input, structure.draw(), structure.solved());
    List<Point> designed = own == null ? List.of() : own.nodes().stream().map(Node::point).toList();
    return new Attempt(
        Map.of(index, GlyphStage.run(new OutlineFit(input, fitted), designed)), List.of());
  }
}
