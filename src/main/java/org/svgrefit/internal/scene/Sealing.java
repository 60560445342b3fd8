package org.svgrefit.internal.scene;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.options.RefitOptions;

/**
 * Makes sure that a second run changes nothing. Fitting a result again could save more, but would
 * measure from the wrong input, so whatever that would change is sealed against it.
 */
final class Sealing {
  private Sealing() {}

  static void settle(Pass first, Space space, RefitOptions options) {
    boolean changed = true;
    while (changed) {
      List<Figure> results =
          IntStream.range(0, first.terms.size()).mapToObj(index -> result(first, index)).toList();
      Pass second = new Pass(results, space, options);
      changed = second.hasChanged() && seal(first, second);
    }
  }

  /** Seals the runs that the second pass has refitted, and tells whether there were any. */
  private static boolean seal(Pass first, Pass second) {
    boolean changed = false;
    for (int i = 0; i < first.strands.size(); i++) {
      for (int k = 0; k < first.strands.get(i).size(); k++) {
        Strand strand = first.strands.get(i).get(k);
        Strand again = second.strands.get(i).get(k);
        BitSet sampled =
            second.redrawn(again).isPresent()
                ? Sampling.of(again.outline, again.terms)
                : new BitSet();
        if (!sampled.isEmpty()) {
          Redrawn drawn =
              first.redrawn(strand).orElseGet(() -> Redrawn.asItIs(strand.contour.outline()));
          first.redraw(strand, drawn.sealedAgainst(sampled));
          changed = true;
        }
      }
    }
    return changed;
  }

  /** A figure as a second run would read it. */
  private static Figure result(Pass pass, int index) {
    Figure figure = pass.terms.get(index).figure;
    List<Contour> contours =
        pass.strands.get(index).stream()
            .map(
                strand ->
                    pass.redrawn(strand)
                        .map(drawn -> drawn.asContour(strand.contour))
                        .orElse(strand.contour))
            .toList();
    return new Figure(
        contours,
        figure.digits(),
        figure.placement(),
        figure.magnification(),
        figure.needs(Figure.Care.JOINED)
            ? figure.care().stream()
                .filter(care -> care != Figure.Care.JOINED)
                .collect(Collectors.toSet())
            : figure.care());
  }
}
