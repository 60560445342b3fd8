package org.svgrefit.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.svgrefit.Refit;
import org.svgrefit.Result;
import org.svgrefit.internal.advice.Failures;
import org.svgrefit.internal.advice.Summaries;
import org.svgrefit.internal.format.Families;
import org.svgrefit.internal.format.Formats;
import org.svgrefit.internal.format.JointResults;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.report.Summary;

/** What both goals do: refit each chosen file of a folder, and say what happened. */
abstract class FolderMojo extends OptionsMojo {
  /** The folder of the drawings. */
  @Parameter(property = "refit.sourceDirectory", defaultValue = "${project.basedir}/src/main/svg")
  private File sourceDirectory = new File("");

  /**
   * Patterns of the drawings, pictures and fonts to take. By default, every .svg and .svgz file.
   */
  @Parameter(property = "refit.includes")
  private List<String> includes = new ArrayList<>();

  /** Patterns of the files to leave out. */
  @Parameter(property = "refit.excludes")
  private List<String> excludes = new ArrayList<>();

  /** Whether to skip the goal. */
  @Parameter(property = "refit.skip", defaultValue = "false")
  private boolean skip;

  /** The folder to write to, or null for none. */
  abstract @Nullable Path output();

  /** Ends the goal, given the files that a refit changes. */
  abstract void conclude(List<String> changed, Summary summary) throws MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    RefitOptions options = options();
    Path source = sourceDirectory.toPath();
    if (!Files.isDirectory(source)) {
      getLog().info("Skipped, since there is no folder " + source + "; sourceDirectory names it.");
      return;
    }
    Summary summary = new Summary();

    List<String> failures = new ArrayList<>();
    List<Path> inputs = files(source).stream().map(source::resolve).toList();
    Families families = families(inputs);
    JointResults joint =
        new JointResults(
            families.companions(), () -> Refit.with(options).readTogether(families.companions()));
    List<FileResult> all =
        Workers.map(
            inputs.stream().filter(families::leads).toList(),
            options.jobs(),
            input -> refit(input, source.relativize(input), families, joint, options, summary));
    List<Message> messages = all.stream().flatMap(done -> done.messages.stream()).toList();
    for (Message message :
        getLog().isDebugEnabled() ? messages : Summaries.folded(messages, "mvn -X")) {
      switch (message.level()) {
        case ERROR -> failures.add(message.toString());
        case WARNING -> getLog().warn(message.toString());
        case HINT -> getLog().info(message.toString());
      }
    }
    List<String> changed =
        all.stream().filter(FileResult::changed).map(done -> done.file.toString()).toList();
    if (!failures.isEmpty()) {
      throw new MojoFailureException(String.join(System.lineSeparator(), failures));
    }
    conclude(changed, summary);
  }

  private record FileResult(Path file, boolean changed, List<Message> messages) {}

  private static Families families(List<Path> inputs) throws MojoFailureException {
    try {
      return Families.among(inputs);
    } catch (RefitException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  private FileResult refit(
      Path input,
      Path file,
      Families families,
      JointResults joint,
      RefitOptions options,
      Summary summary) {
    Path output = output();
    try {
      Result result =
          joint.has(input)
              ? joint.of(input)
              : Refit.with(options).read(input, families.relatives(input));
      if (output != null) {
        result.writeTo(output.resolve(Formats.outputName(input, file)));
      }
      Report report = result.report();
      summary.add(report);
      return new FileResult(file, report.changed(), report.messages());
    } catch (RefitException
        | RuntimeException
        | VirtualMachineError
        | LinkageError
        | AssertionError e) {
      if (Failures.isOurs(e)) {
        getLog().debug(e);
      }
      return new FileResult(
          file, false, List.of(Failures.message(input.toString(), e, "MAVEN_OPTS=-Xmx4g")));
    }
  }

  private List<Path> files(Path source) throws MojoExecutionException, MojoFailureException {
    try {
      return Sources.in(source, output(), includes, excludes);
    } catch (RefitException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException | IllegalArgumentException e) {
      throw new MojoExecutionException(
          "The files in " + source + " cannot be listed: " + e.getMessage(), e);
    }
  }
}
