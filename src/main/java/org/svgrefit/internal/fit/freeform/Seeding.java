package org.svgrefit.internal.fit.freeform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.svgrefit.internal.fit.model.Lengths;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.solve.InitialGuess;

/** Starts each unfitted stretch from the curves that the structure search has solved along it. */
public final class Seeding {
  private Seeding() {}

  /** The spline with free cubics wherever solved segments run smoothly along a whole stretch. */
  public static Spline of(Spline given, Spline solved) {
    Spline spline = given.copy();
    NavigableMap<Double, Node> byPosition = new TreeMap<>();
    solved.nodes().forEach(node -> byPosition.put(node.at(), node));
    for (Node from : spline.starts()) {
      Map.Entry<Double, Node> before = byPosition.floorEntry(from.at() + Precision.SAME);
      if (from.kind() == Node.Kind.NONE) {
        seed(spline, from, solved, (before == null ? byPosition.lastEntry() : before).getValue());
      }
    }
    return spline;
  }

  /** Seeds the stretch after {@code from}, which starts along the segment after {@code first}. */
  private static void seed(Spline spline, Node from, Spline solved, Node first) {
    Track track = spline.track;
    double end = spline.endOf(from);
    List<Node> trial = new ArrayList<>(List.of(from.copy()));
    double at = from.at() - track.normal(from.at() + Precision.SAME - first.at()) + Precision.SAME;
    for (Node node = first; at < end - Precision.SAME; node = node.next()) {
      if (node.kind() == Node.Kind.NONE) {
        return;
      }
      double span = solved.span(node);
      // A node close to an end of the stretch would only leave a stub there.
      if (at - from.at() > Lengths.STUB * span && end - at > Lengths.STUB * span) {
        trial.add(new Node(at, node.point(), node.in().plus(node.out()).unit()));
      }
      at += span;
    }
    trial.add(spline.copies(from, 1)[1]);
    for (int k = 1; k < trial.size(); k++) {
      InitialGuess.cubic(track, trial.get(k - 1), trial.get(k));
    }
    if (trial.size() > 2) {
      spline.commit(from, from.next(), trial.toArray(Node[]::new));
    }
  }
}
