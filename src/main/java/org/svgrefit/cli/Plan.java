package org.svgrefit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.Families;
import org.svgrefit.internal.format.Formats;
import org.svgrefit.internal.format.OutputKind;
import org.svgrefit.internal.format.Search;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.report.RefitException;

/**
 * Turns the inputs into jobs, and refuses any plan that would lose a file, before anything is
 * written.
 */
final class Plan {
  private final Request request;
  private final @Nullable Path output;
  private final List<Job> jobs = new ArrayList<>();

  private Plan(Request request) throws Usage {
    this.request = request;
    output =
        request.output() == null || request.output().equals("-") ? null : path(request.output());
  }

  static List<Job> of(Request request) throws Usage {
    Plan plan = new Plan(request);
    if (request.inputs().isEmpty()) {
      throw new Usage("name an input: a file, a folder, or - for standard input");
    }
    if ((request.output() != null ? 1 : 0) + (request.inPlace() ? 1 : 0) + (request.check() ? 1 : 0)
        > 1) {
      throw new Usage("give only one of -o, -i and --check");
    }
    try {
      for (String input : request.inputs()) {
        plan.add(input);
      }
      if (plan.jobs.isEmpty()) {
        plan.refuseUnnamed();
      }
      return plan.byFamily(plan.distinctJobs());
    } catch (RefitException e) {
      throw new Usage(e.toMessage().toString());
    } catch (IOException e) {
      throw new Usage("a path cannot be followed: " + e.getMessage());
    }
  }

  static Path path(String text) throws Usage {
    try {
      if (text.isEmpty()) {
        throw new Usage("a path is empty");
      }
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new Usage("'" + text + "' is not a path in this locale; try LC_ALL=C.UTF-8");
    }
  }

  private void add(String text) throws Usage, IOException {
    boolean alone = request.inputs().size() == 1;
    if (text.equals("-")) {
      if (!alone || request.inPlace()) {
        throw new Usage("standard input goes with no other input, and not with -i");
      }
      if (output != null && isOutputFolder(output, false)) {
        throw new Usage("standard input has no name, so -o must name a file");
      }
      jobs.add(new Job(null, output));
      return;
    }
    Path input = path(text);
    if (request.inPlace() && Formats.isPicture(input)) {
      throw new Usage(
          text + " is a picture, which -i would replace; name the SVG to write with -o");
    }
    if (request.inPlace() && Formats.isTrueType(input)) {
      throw new Usage(text + " has TrueType outlines, and is written as an OTF; name that with -o");
    }
    if (request.output() == null
        && !request.inPlace()
        && !request.check()
        && Formats.isFont(input)) {
      throw new Usage(text + " is a compiled font; name the OTF to write with -o");
    }
    boolean folder = Files.isDirectory(input);
    if ((folder || !alone) && output == null && !request.inPlace() && !request.check()) {
      throw new Usage("a folder or several inputs need -o, -i or --check");
    }
    if (folder && !Formats.isBundle(input)) {
      requireFolder();
      for (Path file : Search.in(input, output)) {
        add(input.resolve(file), file);
      }
    } else if (alone && output != null && !isOutputFolder(output, folder)) {
      Optional<String> refusal = OutputKind.of(input).flatMap(kind -> kind.refusal(output));
      if (refusal.isPresent()) {
        throw new Usage("-o " + output + ": " + refusal.get());
      }
      jobs.add(new Job(input, output));
    } else {
      requireFolder();
      add(input, input.toAbsolutePath().normalize().getFileName());
    }
  }

  /** Refuses folders in which a search has found nothing, if they hold pictures or fonts. */
  private void refuseUnnamed() throws Usage, IOException {
    for (String input : request.inputs()) {
      Path folder = path(input);
      Optional<Path> other = Search.passedOver(folder, output);
      if (other.isPresent()) {
        throw new Usage(
            input
                + " holds no SVG file; pictures and fonts must be named, as in "
                + Formats.patternFor(folder.resolve(other.get())));
      }
    }
  }

  private boolean isOutputFolder(Path path, boolean forFont) {
    return !(forFont && Formats.isBundle(path))
        && (Files.isDirectory(path) || String.valueOf(request.output()).endsWith("/"));
  }

  private void requireFolder() throws Usage {
    if (output != null && Files.exists(output) && !Files.isDirectory(output)) {
      throw new Usage("-o " + output + " is a file, but these inputs need a folder");
    }
  }

  private void add(Path input, Path name) {
    jobs.add(
        new Job(
            input,
            request.inPlace()
                ? input
                : output == null ? null : output.resolve(Formats.outputName(input, name))));
  }

  private List<Job> distinctJobs() throws Usage, IOException {
    Map<Path, Job> readers = new HashMap<>();
    Map<Path, Job> writers = new HashMap<>();
    Map<List<@Nullable Path>, Job> distinct = new LinkedHashMap<>();
    for (Job job : jobs) {
      if (job.input() != null) {
        readers.putIfAbsent(real(job.input()), job);
      }
    }
    for (Job job : jobs) {
      Path source = job.input() == null ? null : real(job.input());
      Path target = job.output() == null ? null : real(job.output());
      Job rival = target == null ? readers.get(source) : writers.putIfAbsent(target, job);
      if (target != null
          && rival != null
          && rival.input() != null
          && !real(rival.input()).equals(source)) {
        throw new Usage(
            rival.name() + " and " + job.name() + " would both be written to " + job.output());
      }
      if (target != null && !target.equals(source) && readers.containsKey(target)) {
        throw new Usage(job.name() + " would be written over the input " + job.output());
      }
      if (rival == null || rival.paths().equals(job.paths())) {
        distinct.putIfAbsent(job.paths(), job);
      }
    }
    for (Path extra : extras()) {
      if (readers.containsKey(real(extra))
          || writers.put(real(extra), new Job(null, extra)) != null) {
        throw new Usage(extra + " is already an input or an output");
      }
    }
    return List.copyOf(distinct.values());
  }

  private List<Path> extras() {
    return Stream.of(request.report(), request.preview()).filter(Objects::nonNull).toList();
  }

  /** One job for each family. No report or page may land within a font. */
  private List<Job> byFamily(List<Job> distinct) throws Usage, RefitException {
    List<Path> inputs =
        distinct.stream().map(Job::input).filter(Objects::nonNull).distinct().toList();
    Families families = Families.among(inputs);
    for (Path extra : extras()) {
      Path place = real(extra);
      if (families.holds(place)
          || Stream.iterate(place.getParent(), Objects::nonNull, Path::getParent)
              .anyMatch(Formats::isBundle)) {
        throw new Usage(extra + " lies within a font; name a place outside it");
      }
    }
    List<Job> leads = new ArrayList<>();
    for (Job job : distinct) {
      Path input = job.input();
      if (input == null || families.leads(input)) {
        leads.add(
            input == null
                ? job
                : new Job(
                    input,
                    job.output(),
                    families.relatives(input),
                    families.companions().contains(input)));
      }
    }
    return leads;
  }

  /** Where a path leads. One that leads nowhere fails later, as its own job. */
  private static Path real(Path path) {
    try {
      return Staging.followed(path);
    } catch (IOException e) {
      return path.toAbsolutePath();
    }
  }
}
