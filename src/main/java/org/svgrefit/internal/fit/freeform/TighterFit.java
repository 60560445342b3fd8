package org.svgrefit.internal.fit.freeform;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.verify.Constraints;

/**
 * Fits each short stretch of cubics again, as a designer would rather have it. The tolerance is a
 * ceiling: a fit that is severalfold closer is worth one more node. And nodes go to the extrema
 * where that takes no more of them.
 */
public final class TighterFit {
  /**
   * Each tighter fit has this share of the slack before, but leaves so many sigmas for the noise.
   */
  private static final double TIGHTER = 0.25;

  private static final double SIGMAS = 3;

  /** It is tried if that leaves at most this share. */
  private static final double WORTH_TRYING = 0.6;

  /** For each tighter fit in turn, the cubics that it may add. */
  private static final int[] SPARE = {1, 0};

  /**
   * Error falls with the sixth power of the number of cubics, so a stretch of more would always
   * need more to spare.
   */
  private static final int LONGEST = 8;

  private final Spline spline;
  private final List<Constraints> ladder = new ArrayList<>();
  private final List<Track> tracks = new ArrayList<>();

  private TighterFit(Spline spline) {
    this.spline = spline;
  }

  /** The spline with each stretch that is worth it fitted again, for data with this much noise. */
  public static Spline of(Spline fitted, Constraints rules, double sigma) {
    TighterFit fidelity = new TighterFit(fitted.copy());
    if (fitted.starts().stream().noneMatch(node -> node.kind() == Node.Kind.CURVE)) {
      return fitted;
    }
    fidelity.ladder.add(rules);
    fidelity.tracks.add(fitted.track);
    for (double last = 1, slack;
        fidelity.ladder.size() <= SPARE.length
            && (slack = Math.max(TIGHTER * last, SIGMAS * sigma)) < WORTH_TRYING * last;
        last = slack) {
      Track tight = fitted.track.narrowed(slack);
      fidelity.tracks.add(tight);
      fidelity.ladder.add(rules.on(tight));
    }
    return fidelity.run();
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
      if (from.kind() == Node.Kind.CURVE && count <= LONGEST) {
        spline.commit(from, to, best(spline.stretch(from, count)).nodes().toArray(Node[]::new));
      }
    }
    return spline;
  }

  /** Whether what lies on one side of a node can change without the other. */
  private static boolean isStop(Node node) {
    return node.isCorner()
        || node.isKept()
        || node.kind() != Node.Kind.CURVE
        || node.previous().kind() != Node.Kind.CURVE;
  }

  /** The best fit for a stretch or a smooth ring. */
  private Spline best(Spline given) {
    Spline best = given;
    int rung = 0;
    for (; rung + 1 < ladder.size(); rung++) {
      Spline tighter =
          holds(best, ladder.get(rung + 1))
              ? best
              : refitted(best.cleared(tracks.get(rung + 1)), rung + 1, best.size() + SPARE[rung]);
      if (tighter == null) {
        break;
      }
      best = tighter;
    }
    Spline marked = Extrema.mark(best.on(tracks.get(rung)), ladder.get(rung).overshoot);
    int most = given.isClosed() ? Math.max(best.size(), 4) : best.size();
    Spline squared =
        marked.size() > 1 && marked.size() <= most ? refitted(marked, rung, most) : null;
    return squared == null ? best : squared;
  }

  private static boolean holds(Spline part, Constraints rules) {
    return part.starts().stream()
        .allMatch(node -> rules.allow(node.cubicTo(node.next()), node.at(), part.endOf(node)));
  }

  /**
   * The unfitted part fitted on one rung, if so many smooth cubics will do and its nodes can stay.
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
                        node.kind() == Node.Kind.CURVE
                            && (!node.isCorner() || (node == fitted.first() && !part.isClosed())))
        ? fitted
        : null;
  }
}
