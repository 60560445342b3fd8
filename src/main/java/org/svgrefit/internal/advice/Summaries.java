package org.svgrefit.internal.advice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.svgrefit.report.Message;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;

/** Says much in few lines. */
public final class Summaries {
  /** Least number of warnings of one kind that fold into one line. */
  private static final int MANY = 4;

  private Summaries() {}

  /**
   * The messages, with the first of many warnings of one kind standing for all. {@code how} says
   * how to list them.
   */
  public static List<Message> folded(List<Message> messages, String how) {
    Map<String, Long> counts =
        messages.stream()
            .filter(message -> message.level() == Message.Level.WARNING)
            .collect(Collectors.groupingBy(Message::kind, Collectors.counting()));
    Set<String> said = new HashSet<>();
    List<Message> folded = new ArrayList<>();
    for (Message message : messages) {
      long count =
          message.level() == Message.Level.WARNING ? counts.getOrDefault(message.kind(), 0L) : 0;
      if (count < MANY) {
        folded.add(message);
      } else if (said.add(message.kind())) {
        folded.add(
            message.withText(
                String.format(
                    Locale.ROOT,
                    "%s (%,d warnings like this; %s lists them)",
                    message.text(),
                    count,
                    how)));
      }
    }
    return folded;
  }

  /** How many segments of a report's shapes stay for each reason. */
  public static Map<String, Long> reasons(Report report) {
    return report.shapes().stream()
        .filter(shape -> !shape.changed() && !shape.reason().isEmpty())
        .collect(
            Collectors.groupingBy(
                ShapeReport::reason, Collectors.summingLong(shape -> shape.segments().before())));
  }

  /** Why nothing changed, given the {@link #reasons} of each input. */
  public static String whyNothing(List<Map<String, Long>> inputs) {
    Map<String, Long> all = new TreeMap<>();
    inputs.forEach(
        reasons -> reasons.forEach((reason, segments) -> all.merge(reason, segments, Long::sum)));
    boolean narrowed = all.remove(Reasons.UNSELECTED) != null;
    return "nothing changed"
        + all.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(
                reason ->
                    (all.size() == 1 ? ", because " : "; the largest part stays because ")
                        + reason.getKey())
            .orElse(
                ", because no path, polyline, polygon or glyph "
                    + (narrowed ? "is selected" : "was found"));
  }
}
