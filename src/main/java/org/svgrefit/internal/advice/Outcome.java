package org.svgrefit.internal.advice;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.geometry.Outline;
import org.svgrefit.internal.fit.model.Joins;
import org.svgrefit.internal.fit.model.Precision;
import org.svgrefit.internal.scene.model.Redrawn;
import org.svgrefit.report.Message;
import org.svgrefit.report.Tally;

/**
 * What became of one figure.
 *
 * @param contours for each contour, its new outline if it has changed
 * @param digits the most digits after the point that those need
 * @param before its outlines in the scene
 * @param after the same, afterwards
 * @param tolerance the tolerance that held
 * @param deviation the measured largest distance between the two
 * @param reason why nothing changed; empty if something did
 * @param warnings what the user should know about it, with no file or line yet
 * @param hints the signs that another option would do more for it
 */
public record Outcome(
    List<Optional<Redrawn>> contours,
    int digits,
    List<Outline> before,
    List<Outline> after,
    double tolerance,
    Deviation deviation,
    String reason,
    List<Message> warnings,
    ResultHints hints) {
  /** The outcome for outlines that took no part in their scene. */
  public static Outcome ofBystander(List<Outline> outlines, double tolerance) {
    return new Outcome(
        Collections.nCopies(outlines.size(), Optional.empty()),
        0,
        outlines,
        outlines,
        tolerance,
        Deviation.NONE,
        Reasons.FEW,
        List.of(),
        ResultHints.NONE);
  }

  /** Whether any contour has changed. */
  public boolean changed() {
    return reason.isEmpty();
  }

  /** The number of segments, before and after. */
  public Tally segments() {
    return new Tally(
        before.stream().mapToLong(Outline::size).sum(),
        after.stream().mapToLong(Outline::size).sum());
  }

  /** The same as a type designer counts: a TrueType spline is one, whatever points it implies. */
  public Tally nodes() {
    Tally all = segments();
    Tally implied = implied();
    return new Tally(all.before() - implied.before(), all.after() - implied.after());
  }

  /** The points halfway between two controls of a quadratic spline, which a font does not store. */
  public Tally implied() {
    return new Tally(
        before.stream().mapToLong(Outcome::implied).sum(),
        after.stream().mapToLong(Outcome::implied).sum());
  }

  private static long implied(Outline outline) {
    int size = outline.size();
    return IntStream.range(outline.isClosed() ? 0 : 1, outline.isPolyline() ? 0 : size)
        .filter(i -> Joins.isImplied(outline.around(i - 1), outline.segment(i), Precision.SAME))
        .count();
  }

  /** The same with another reason why nothing changed. */
  Outcome because(String why) {
    return new Outcome(contours, digits, before, after, tolerance, deviation, why, warnings, hints);
  }

  /** The same with one more warning. */
  public Outcome warning(Message warning) {
    return new Outcome(
        contours,
        digits,
        before,
        after,
        tolerance,
        deviation,
        reason,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
        hints);
  }
}
