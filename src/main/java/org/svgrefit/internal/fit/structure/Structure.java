package org.svgrefit.internal.fit.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.fit.model.Anchor;
import org.svgrefit.internal.fit.model.Carrier;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Frame;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Samples;
import org.svgrefit.internal.fit.model.SegmentChain;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.model.Track;
import org.svgrefit.internal.fit.prepare.Noise;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.solve.LeastSquares;

/** The drawing of lines, arcs and cubics that explains a track at the least cost. */
public final class Structure {
  /** What is kept of a search, to align its lines and arcs and to tell which may be chance. */
  private record SearchState(CarrierRefit refit, Significance tests) {}

  private final PreparedOutline input;
  private final Spline solved;

  /** Whether the solved spline has its designer's nodes, and so is drawn already. */
  private final boolean given;

  private final @Nullable SearchState search;
  private final double price;

  private Structure(
      PreparedOutline input,
      Spline solved,
      boolean given,
      @Nullable SearchState search,
      double price) {
    this.input = input;
    this.solved = solved;
    this.given = given;
    this.search = search;
    this.price = price;
  }

  /** The structure of an outline whose nodes are known. */
  public static Structure given(PreparedOutline input, Spline nodes) {
    return new Structure(input, nodes, true, null, 0);
  }

  /** Finds the drawing for an input. Its samples are taken only if they are needed. */
  public static Structure search(PreparedOutline input, Supplier<Samples> samples) {
    FitRequest request = input.request();
    Optional<Spline> known =
        request.intent() != FitRequest.Intent.DRAWING
            ? Optional.of(FreeFormRuns.all(input.track(), request))
            : EllipseFit.exact(input);
    return known
        .map(spline -> new Structure(input, spline, false, null, 0))
        .orElseGet(() -> search(input, samples.get()));
  }

  /** Cuts the track into segments, and simplifies those that show structure. */
  private static Structure search(PreparedOutline input, Samples all) {
    Track track = input.track();
    Noise noise = input.noise();
    double[] corners = CornerDetector.drawn(input);
    SegmentChain cut = Segmentation.of(all, corners);
    Samples binned = SampleBinning.of(all, cut);
    Significance tests = new Significance(binned, noise, corners);
    Spline first = FreeFormRuns.unstructured(track, cut, tests.unstructured(cut), input.request());
    holdEnds(first, input.request());

    Prices prices = new Prices(input, tests.flowingShare(cut), corners);
    LeastSquares solver = LeastSquares.bounded(binned, noise);
    Spline spline = EditSearch.run(first, binned, prices, solver);
    boolean whole = spline.fitted().size() == spline.size();
    // Where a part is left unfitted, the first cut at its least price stands for the drawing.
    double maxMisfit =
        (whole ? prices.cost(spline) : cut.size() * Prices.ofCarrier(Carrier.OFFSET))
            - prices.ofEllipse();
    // Where arcs are asked for, a circle that holds beats any string of curves.
    boolean curved = spline.starts().stream().noneMatch(node -> node.kind() == Node.Kind.LINE);
    Optional<Spline> ellipse =
        (input.request().arcs() && corners.length == 0 && curved
                ? EllipseFit.circleWithinBound(input)
                : Optional.<Spline>empty())
            .or(() -> EllipseFit.withMisfitUnder(maxMisfit, track, solver));
    if (ellipse.isPresent()) {
      return new Structure(input, ellipse.get(), false, null, Prices.CUBIC);
    }

    LeastSquares strict = LeastSquares.strict(all, noise);
    EditSearch.solveAll(spline, strict);
    CarrierRefit refit = new CarrierRefit(input, spline, all, strict);
    LineSnapping.apply(refit);
    double price = prices.cost(spline) - spline.fitted().stream().mapToDouble(Node::misfit).sum();
    return new Structure(input, spline, false, new SearchState(refit, tests), price);
  }

  private static void holdEnds(Spline spline, FitRequest request) {
    if (!spline.isClosed()) {
      hold(spline.first(), request.start());
      hold(spline.first().previous(), request.end());
    }
  }

  private static void hold(Node end, @Nullable Anchor anchor) {
    if (anchor != null && anchor.direction() != null) {
      end.hold(anchor.direction().unit());
    }
    end.setCorner(true);
  }

  /** Its price; zero if it was not searched for. Unfitted stretches are free. */
  public double price() {
    return price;
  }

  /** Its segments as they were solved, for the free-form fit to start from. */
  public Spline solved() {
    return solved;
  }

  /** Makes lines parallel, square or collinear, and arcs equal or concentric, in all drawings. */
  public static void align(List<Structure> structures) {
    Alignment.apply(
        structures.stream()
            .flatMap(structure -> Stream.ofNullable(structure.search))
            .map(SearchState::refit)
            .toList());
  }

  /** Draws it in lines and cubics. Stretches that have no simple structure are left unfitted. */
  public Spline draw() {
    if (given) {
      return anchored(solved, input);
    }
    Spline significant =
        search == null ? solved : FreeFormRuns.chanceCurves(solved, search.tests, input.request());
    return WallContacts.add(anchored(ArcSplitting.of(significant), input), input);
  }

  /** The spline with the ends that the request fixes, if it is open. */
  public static Spline anchored(Spline drawn, PreparedOutline input) {
    Spline spline = drawn.copy();
    holdEnds(spline, input.request());
    if (!spline.isClosed()) {
      anchor(spline.first(), input.request().start(), input.frame());
      anchor(spline.first().previous(), input.request().end(), input.frame());
    }
    return spline;
  }

  private static void anchor(Node end, @Nullable Anchor anchor, Frame frame) {
    if (anchor != null) {
      end.moveTo(frame.inward().apply(anchor.point()));
      end.leaveUnrounded();
    }
    end.confirmCorner();
    end.keep();
    end.fix();
  }
}
