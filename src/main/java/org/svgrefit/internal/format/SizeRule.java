package org.svgrefit.internal.format;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Deviation;
import org.svgrefit.options.Mode;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Tally;

/**
 * The rule that no file grows, unless the options ask for another shape and not only for a shorter
 * file.
 */
final class SizeRule {
  private static final String REASON =
      "a refitted file would be larger; with --precision 0 or 1 it may be smaller, and is written in any case";

  private SizeRule() {}

  /** Whether a file of this size, before and after, breaks the rule. */
  static boolean isBroken(Tally bytes, RefitOptions options) {
    return bytes.after() > bytes.before() && !isAllowed(options);
  }

  /** The report with its file's size. */
  static Report sized(Report report, Tally bytes) {
    return new Report(
        report.file(), bytes, report.shapes(), report.messages(), report.page(), report.pictures());
  }

  private static boolean isAllowed(RefitOptions options) {
    return options.preset().isPresent()
        || options.precision().isPresent()
        || options.baseline().isPresent()
        || !options.clamps().isEmpty()
        || options.mode() == Mode.POINTS
        || options.refitCurves()
        || options.joinLines()
        || options.arcs()
        || options.centerline()
        || options.traceImages()
        || !options.dots().isEmpty()
        || options.extrema().orElse(false);
  }

  /** The report for a file that is kept as it is after all. */
  static Report undone(Report report) {
    List<Message> messages = new ArrayList<>(report.messages());
    messages.add(new Message(Message.Level.HINT, report.file(), 0, "", "left as it is: " + REASON));
    return new Report(
        report.file(),
        unchanged(report.bytes()),
        report.shapes().stream().map(SizeRule::undone).toList(),
        messages,
        report.page());
  }

  private static ShapeReport undone(ShapeReport shape) {
    return !shape.changed()
        ? shape
        : new ShapeReport(
            shape.element(),
            shape.id(),
            shape.line(),
            false,
            unchanged(shape.segments()),
            unchanged(shape.bytes()),
            shape.tolerance(),
            Deviation.NONE,
            REASON,
            shape.before(),
            shape.before(),
            shape.file(),
            shape.master());
  }

  private static Tally unchanged(Tally tally) {
    return new Tally(tally.before(), tally.before());
  }
}
