package org.svgrefit.internal.fit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Cubic;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Segment;
import org.svgrefit.internal.fit.glyph.GlyphEditor;
import org.svgrefit.internal.fit.model.Ellipse;
import org.svgrefit.internal.fit.model.FitRequest;
import org.svgrefit.internal.fit.model.Node;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.fit.model.Vertices;
import org.svgrefit.internal.fit.prepare.Preparation;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.structure.Structure;
import org.svgrefit.internal.fit.symmetry.Template;
import org.svgrefit.internal.threads.Workers;

/** Fits outlines together, so that copies come out alike and their lines and arcs agree. */
public final class Fitter {
  /**
   * One outline to fit, which must be one that {@link #accepts} does.
   *
   * @param owner the shape or glyph that it is part of
   */
  public record Task(Outline outline, FitRequest request, Object owner) {}

  /** Largest distance from the origin, in tolerances. Beyond it, a double is too coarse. */
  private static final double FARTHEST = 1e10;

  private Fitter() {}

  /**
   * The fit for each task: all the stages, in order. A group whose shape fails on a member comes
   * back with an assumption fewer, down to lone outlines, which never fail.
   */
  public static List<OutlineFit> fit(List<Task> tasks, int jobs) {
    List<PreparedOutline> inputs =
        Workers.map(tasks, jobs, task -> Preparation.of(task.outline, task.request));
    List<Subject> subjects = Subject.among(tasks, inputs, jobs);
    Map<Integer, OutlineFit> fits = new TreeMap<>();
    while (!subjects.isEmpty()) {
      List<Subject.Searched> searched = Workers.map(subjects, jobs, Subject::search);
      Structure.align(searched.stream().map(Subject.Searched::structure).toList());
      List<Subject.Attempt> attempts = Workers.map(searched, jobs, Subject.Searched::fit);
      attempts.forEach(attempt -> fits.putAll(attempt.fits()));
      subjects = attempts.stream().flatMap(attempt -> attempt.retries().stream()).toList();
    }
    return List.copyOf(fits.values());
  }

  /** The fit of one outline. Curves in it are refitted too. */
  public static OutlineFit fit(Outline outline, FitRequest request) {
    if (!accepts(outline, request.tolerance())) {
      throw new IllegalArgumentException(
          "the outline is a dot, or its coordinates are too large for the tolerance");
    }
    return fit(List.of(new Task(outline, request, outline)), 1).get(0);
  }

  /**
   * The fit of an open outline that is a curve {@code drawn} between the request's ends, if that
   * keeps the constraints once it is rounded. Its segments keep their {@code conics}.
   */
  public static Optional<OutlineFit> adopt(
      Outline outline,
      FitRequest request,
      Outline drawn,
      Function<Segment, Optional<Ellipse>> conics) {
    PreparedOutline input = Preparation.of(outline, request);
    return Template.of(drawn, conics)
        .through(input.frame().inward())
        .on(input.track())
        .flatMap(laid -> OutlineFit.ifItHolds(input, Structure.anchored(laid.spline(), input)));
  }

  /**
   * A glyph's ring as it is {@code drawn}, with one of its lines moved; empty unless the segments
   * beside that can follow within the constraints.
   */
  public static Optional<FitResult> withLineMoved(
      Outline outline, FitRequest request, Outline drawn, int line, Point by) {
    PreparedOutline input = Preparation.of(outline, request);
    Affine inward = input.frame().inward();
    Point start = inward.apply(drawn.node(line));
    return Template.of(drawn, unused -> Optional.empty())
        .through(inward)
        .on(input.track())
        .flatMap(
            laid -> {
              GlyphEditor editor =
                  new GlyphEditor(laid.spline(), input, input.finalRules().on(laid.spline().track));
              Node node =
                  Collections.min(
                      editor.spline().starts(),
                      Comparator.comparingDouble(each -> each.point().distance(start)));
              return editor.drawLine(
                      node,
                      1,
                      inward.apply(drawn.node(line).plus(by)),
                      inward.apply(drawn.node(line + 1).plus(by)))
                  ? OutlineFit.ifItHolds(input, editor.spline())
                  : Optional.empty();
            })
        .map(OutlineFit::round);
  }

  /** Whether an outline is more than a dot, and its numbers are finite and fine enough. */
  public static boolean accepts(Outline outline, double tolerance) {
    Box box = outline.controlBox();
    if (!(box.diagonal() > Precision.NEGLIGIBLE * tolerance
        && box.reach() < FARTHEST * tolerance)) {
      return false;
    }
    for (int i = 0; i < outline.size() && !outline.isPolyline(); i++) {
      Cubic cubic = outline.segment(i).toCubic();
      // A curve that needs as many chords as are ever given is too large to follow.
      if (cubic.chords(Vertices.FLATNESS * tolerance) == cubic.chords(0)) {
        return false;
      }
    }
    return true;
  }
}
