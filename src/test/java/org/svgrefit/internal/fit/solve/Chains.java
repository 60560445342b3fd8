package org.svgrefit.internal.fit.solve;

import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Track;

/** Lays chains of given kinds along a track, as first estimates. */
final class Chains {
  /** Where a segment starts, whether smoothly, and its kind. */
  record Start(double at, boolean smooth, Node.Kind kind) {}

  private Chains() {}

  static SegmentChain of(Track track, Start... starts) {
    Node[] nodes = new Node[starts.length + 1];
    nodes[starts.length] = InitialGuess.node(track, track.length, true);
    for (int k = starts.length - 1; k >= 0; k--) {
      nodes[k] = InitialGuess.node(track, starts[k].at, !starts[k].smooth);
      switch (starts[k].kind) {
        case LINE -> InitialGuess.line(nodes[k], nodes[k + 1]);
        case ARC -> InitialGuess.arc(track, nodes[k], nodes[k + 1]);
        default -> InitialGuess.cubic(track, nodes[k], nodes[k + 1], null, null);
      }
    }
    return SegmentChain.fixed(nodes);
  }
}
