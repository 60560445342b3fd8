package org.svgrefit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.svgrefit.Refit;
import org.svgrefit.Result;
import org.svgrefit.internal.advice.Failures;
import org.svgrefit.internal.advice.Summaries;
import org.svgrefit.internal.advice.Unit;
import org.svgrefit.internal.format.JointResults;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.xml.Gzip;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.report.Summary;

/** Does the jobs, says what happened in the order of the inputs, and gives the exit code. */
final class Run {
  private final Request request;
  private final Console console;
  private final Summary summary = new Summary();

  /** What is kept of a job once its result is written: text, and no geometry. */
  private record InputResult(
      List<Message> messages,
      boolean failed,
      boolean changed,
      Map<String, Long> reasons,
      String json,
      String preview) {}

  Run(Request request, Console console) {
    this.request = request;
    this.console = console;
  }

  int run(List<Job> jobs) {
    Map<Job, InputResult> byJob = Collections.synchronizedMap(new IdentityHashMap<>());
    try (Progress progress = new Progress(console, !request.quiet(), jobs)) {
      List<Path> ufos =
          jobs.stream()
              .filter(Job::joint)
              .map(Job::input)
              .filter(Objects::nonNull)
              .distinct()
              .toList();
      JointResults joint =
          new JointResults(ufos, () -> Refit.with(request.options()).readTogether(ufos));
      List<Job> largestFirst =
          jobs.stream().sorted(Comparator.comparingLong(Job::size).reversed()).toList();
      Workers.each(
          largestFirst,
          request.options().jobs(),
          job -> {
            DoubleConsumer own = progress.of(job);
            byJob.put(job, attempt(job, jobs.size() == 1, joint, own));
            own.accept(1);
          });
    }
    List<InputResult> all =
        jobs.stream().map(job -> Objects.requireNonNull(byJob.get(job))).toList();
    List<Message> messages = all.stream().flatMap(done -> done.messages.stream()).toList();
    (request.verbose() ? messages : Summaries.folded(messages, "-v"))
        .forEach(console.err()::println);
    for (int i = 0; i < all.size(); i++) {
      if (request.check() && all.get(i).changed) {
        console.out().println(jobs.get(i).name());
      }
    }
    boolean written = writeExtras(all);
    long failures = all.stream().filter(InputResult::failed).count();
    if (!request.quiet()
        && !request.check()
        && failures < all.size()
        && all.stream().noneMatch(InputResult::changed)) {
      console
          .err()
          .println(
              ("refit: " + Summaries.whyNothing(all.stream().map(InputResult::reasons).toList()))
                  .replaceAll("\\p{Cc}", " "));
    }
    if (!request.quiet() && (failures < all.size() || all.isEmpty())) {
      String line =
          jobs.isEmpty()
              ? "no .svg or .svgz file was found"
              : request.check() ? summary.asCheck() : summary.toString();
      console.err().println("refit: " + line + (failures > 0 ? "; " + failures + " failed" : ""));
    }
    return failures > 0
            || !written
            || (request.check() && all.stream().anyMatch(InputResult::changed))
        ? Main.FAILED
        : 0;
  }

  private InputResult attempt(Job job, boolean alone, JointResults joint, DoubleConsumer progress) {
    Message error;
    try {
      return perform(job, alone, refitter(job, joint, progress));
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | LinkageError
        | AssertionError e) {
      error =
          Failures.message(
              job.name(),
              e,
              "JAVA_OPTS=-Xmx4g refit ... or java -Xmx4g -jar refit.jar ..., or try -j 1");
      if (request.verbose() && Failures.isOurs(e)) {
        e.printStackTrace(console.err());
      }
    }
    String failure =
        request.report() == null && request.preview() == null ? "" : JsonReport.failure(error);
    return new InputResult(List.of(error), true, false, Map.of(), failure, failure);
  }

  private InputResult perform(Job job, boolean alone, Refitter refitter) throws IOException {
    Result result = refitter.refit(request.options());
    Report report = result.report();
    // Before it is written, since the slider reads the input again.
    String preview =
        request.preview() == null
            ? ""
            : PreviewData.of(
                result,
                alone ? Slider.of(result, refitter, request, job) : Slider.NONE,
                Unit.of(request.options().tolerance()));
    if (job.output() != null) {
      result.writeTo(job.output());
    } else if (!request.check()) {
      result.writeTo(console.out());
      if (console.out().checkError()) {
        throw new RefitException(job.name(), 0, "standard output cannot be written");
      }
    }
    summary.add(report);
    List<Message> lines = new ArrayList<>();
    if (request.verbose()) {
      report.shapes().forEach(shape -> lines.add(describe(report, shape)));
    }
    if (!request.quiet()) {
      lines.addAll(report.messages());
    }
    return new InputResult(
        lines,
        false,
        report.changed(),
        Summaries.reasons(report),
        request.report() == null ? "" : JsonReport.file(report),
        preview);
  }

  /** A stream, or a pipe with a name, can be read only once. */
  private Refitter refitter(Job job, JointResults joint, DoubleConsumer progress)
      throws RefitException {
    Path input = job.input();
    if (input != null && joint.has(input)) {
      return unused -> joint.of(input);
    }
    if (input != null
        && (Files.isRegularFile(input) || Files.isDirectory(input) || !Files.exists(input))) {
      return options -> Refit.with(options).withProgress(progress).read(input, job.relatives());
    }
    byte[] bytes =
        input == null ? Gzip.read(console.in(), job.name()) : Gzip.read(input, job.name());
    return options ->
        Refit.with(options)
            .withProgress(progress)
            .read(new ByteArrayInputStream(bytes), job.name());
  }

  private static Message describe(Report report, ShapeReport shape) {
    String text =
        !shape.changed()
            ? "unchanged, because " + shape.reason()
            : shape.segments().before()
                + " -> "
                + shape.segments().after()
                + (shape.isGlyph() ? " nodes" : " segments")
                + ", deviation "
                + Summary.format(shape.deviation().distance());
    return new Message(
        Message.Level.HINT,
        shape.file().isEmpty() ? report.file() : shape.file(),
        shape.line(),
        shape.id().isEmpty() ? "<" + shape.element() + ">" : shape.id(),
        shape.master().isEmpty() ? text : "in \"" + shape.master() + "\": " + text);
  }

  private boolean writeExtras(List<InputResult> all) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    if (request.report() != null) {
      files.put(
          request.report(),
          JsonReport.document(all.stream().map(InputResult::json).toList()).getBytes(UTF_8));
    }
    if (request.preview() != null) {
      files.put(
          request.preview(),
          Preview.page(all.stream().map(InputResult::preview).toList()).getBytes(UTF_8));
    }
    try {
      if (!files.isEmpty()) {
        Staging.write(files);
      }
      return true;
    } catch (RefitException e) {
      console.err().println(e.getMessage());
      return false;
    }
  }
}
