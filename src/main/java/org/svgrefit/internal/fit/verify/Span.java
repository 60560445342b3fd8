package org.svgrefit.internal.fit.verify;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.model.Track;

/**
 * A segment, and the stretch of the track that it stands for.
 *
 * @param from the position at its start
 * @param to the position at its end
 */
public record Span(Segment segment, double from, double to) {
  /** Longest move of a node's position, as a share of a segment beside it. The order stays. */
  public static final double MAX_SLIDE = 0.45;

  /** The spans of an arc's equal pieces, which stand for the track between two positions. */
  public static List<Span> ofArc(List<Cubic> pieces, Track track, double from, double to) {
    List<Span> spans = new ArrayList<>();
    double at = from;
    for (int i = 0; i < pieces.size(); i++) {
      double step = (to - at) / (pieces.size() - i);
      double end =
          i + 1 == pieces.size()
              ? to
              : track.nearest(
                  pieces.get(i).end(), at + (1 - MAX_SLIDE) * step, at + (1 + MAX_SLIDE) * step);
      spans.add(new Span(pieces.get(i), at, end));
      at = end;
    }
    return spans;
  }
}
