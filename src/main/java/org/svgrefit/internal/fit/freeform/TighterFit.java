package org.svgrefit.internal.fit.freeform;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.SegmentConstraints;

/**
 * Fits each short stretch of cubics again, as a designer would rather have it. The tolerance is a
 * ceiling: a fit that is severalfold closer is worth one more node. And nodes go to the extrema
 * where that takes no more of them.
 */
public final class TighterFit {
  /** Factor on the slack for each tighter fit, unless the noise needs more room. */
  private static final double TIGHTER = 0.25;

  /** Largest such factor that is worth a fit. */
  private static final double WORTH_TRYING = 0.6;

  /** Error falls with the sixth power of the cubics, so for more, one more would not do. */
  private static final int LONGEST = 8;

  private final Spline spline;
  private final List<SegmentConstraints> ladder = new ArrayList<>();
  private final List<Track> tracks = new ArrayList<>();

  private TighterFit(Spline spline) {
    this.spline = spline;
  }

  /**
   * The spline with each stretch that is worth it fitted again, for data within a {@code
   * noiseBand}.
   */
  public static Spline of(Spline fitted, SegmentConstraints rules, double noiseBand) {
    TighterFit search = new TighterFit(fitted.copy());
    if (fitted.starts().stream().noneMatch(node -> node.kind() == Node.Kind.CUBIC)) {
      return fitted;
    }
    search.ladder.add(rules);
    search.tracks.add(fitted.track);
    for (double last = 1, slack;
        search.ladder.size() <= 2
            && (slack = Math.max(TIGHTER * last, noiseBand)) < WORTH_TRYING * last;
        last = slack) {
      Track tight = fitted.track.narrowed(slack);
      search.tracks.add(tight);
      search.ladder.add(rules.on(tight));
    }
    return search.run();
  }

  private Spline run() {
    List<Node> stops = spline.starts().stream().filter(TighterFit::isStop).toList();
    if (stops.isEmpty()) {
      return spline.size() > LONGEST ? spline : new Spline(spline.track, best(spline).nodes());
    }
    for (Node from : stops) {
      Node to = from.next();
      int count = 1;
      for (; !isStop(to); to = to.next()) {
        count++;
      }
      if (from.kind() == Node.Kind.CUBIC && count <= LONGEST) {
        spline.commit(from, to, best(spline.stretch(from, count)).nodes().toArray(Node[]::new));
      }
    }
    return spline;
  }

  /** Whether what lies on one side of a node can change without the other. */
  private static boolean isStop(Node node) {
    return node.isCorner()
        || node.isKept()
        || node.kind() != Node.Kind.CUBIC
        || node.previous().kind() != Node.Kind.CUBIC;
  }

  /** The best fit for a stretch or a smooth ring. */
  private Spline best(Spline given) {
    // A stretch that started from solved curves may have more of them than it needs.
    Spline fewer =
        ladder.get(0).easy && given.size() > 1
            ? refitted(given.cleared(given.track), 0, given.size() - 1)
            : null;
    Spline best = fewer == null ? given : fewer;
    int rung = 0;
    for (; rung + 1 < ladder.size(); rung++) {
      Spline tighter =
          holds(best, ladder.get(rung + 1))
              ? best
              : refitted(
                  best.cleared(tracks.get(rung + 1)), rung + 1, best.size() + (rung == 0 ? 1 : 0));
      if (tighter == null) {
        break;
      }
      best = tighter;
    }
    if (!ladder.get(0).easy) {
      return best;
    }
    Spline marked = Extrema.mark(best.on(tracks.get(rung)), ladder.get(rung).overshoot);
    int most = given.isClosed() ? Math.max(best.size(), 4) : best.size();
    Spline squared =
        marked.size() > 1 && marked.size() <= most ? refitted(marked, rung, most) : null;
    return squared == null ? best : squared;
  }

  private static boolean holds(Spline part, SegmentConstraints rules) {
    return part.starts().stream()
        .allMatch(node -> rules.allow(node.cubicTo(node.next()), node.at(), part.endOf(node)));
  }

  /**
   * The unfitted part fitted on one rung, if {@code most} smooth cubics will do and its nodes can
   * stay.
   */
  private @Nullable Spline refitted(Spline part, int rung, int most) {
    Track track = part.track;
    if (part.nodes().stream()
        .anyMatch(
            node ->
                node.freedom() == Node.Freedom.FIXED
                    && node.point().distance(track.point(node.at())) > track.slackAt(node.at()))) {
      return null;
    }
    Spline fitted = FreeForm.polished(part, ladder.get(rung));
    return fitted.size() <= most
            && fitted.starts().stream()
                .allMatch(
                    node ->
                        node.kind() == Node.Kind.CUBIC
                            && (!node.isCorner() || (node == fitted.first() && !part.isClosed())))
        ? fitted
        : null;
  }
}
