package org.svgrefit.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.options.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * The command's flags. They are built by hand from {@link Setting}, which starts faster than
 * annotations.
 */
public final class Flags {
  private static final String[] EXAMPLES = {
    "",
    "Examples:",
    "  refit drawing.svg --preset auto -o clean.svg",
    "  refit plate.svg -t 0.05mm --preview look.html -o plate-fitted.svg",
    "  refit chart.svg --mode points --baseline 300 --only .series -o smooth.svg",
    "  refit logo.png -o logo.svg",
    "  refit Hand.ttf --preset auto -o Hand.otf",
    "  refit MyFont.ufo -o Clean.ufo",
    "  refit Family.designspace -o clean/",
    "  refit --check icons/",
    "",
    "Exit 0: done, perhaps with warnings. 1: an input failed, or --check found work. 2: wrong usage."
  };

  private static final int HELP_WIDTH = 100;

  private Flags() {}

  /** The parser, from which the build also writes the man page and the shell completions. */
  public static CommandLine parser() {
    // Every value is text here, so picocli need not load its converters for dates and databases.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandSpec spec = CommandSpec.create().name("refit");
    spec.usageMessage()
        .customSynopsis("refit [options] INPUT...")
        .sortOptions(false)
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(30)
        .footer(EXAMPLES)
        .description(
            "Redraws the many short segments in SVG files and fonts as a few lines, arcs and curves, within a tolerance that holds. Nothing else changes. Traces pictures as SVG.",
            "");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("INPUT")
            .arity("0..*")
            .type(String[].class)
            .description(
                "SVG or SVGZ files, pictures, TTF and OTF fonts, font sources (UFO, .glif, .designspace, .glyphs, .glyphspackage), folders of SVG files, or - for standard input.")
            .build());
    spec.addOption(
        option(
                "PATH",
                "A file, or a folder that mirrors the inputs. With one file and no -o: standard output.",
                "-o",
                "--output")
            .build());
    spec.addOption(option("", "Replace each changed file.", "-i", "--in-place").build());
    for (Setting setting : Setting.values()) {
      String name = "--" + setting.key();
      OptionSpec.Builder option =
          option(setting.label(), setting.description(), name)
              .negatable(setting == Setting.EXTREMA);
      if (setting == Setting.TOLERANCE || setting == Setting.JOBS) {
        option.names(name.substring(1, 3), name);
      }
      spec.addOption(
          (setting.isRepeatable() ? option.type(String[].class).arity("1") : option).build());
    }
    spec.addOption(
        option(
                "",
                "Write nothing; list the files that would change, and exit 1 if there are any.",
                "--check")
            .build());
    spec.addOption(
        option("FILE", "Write a report on each file and shape, as JSON.", "--report").build());
    spec.addOption(
        option(
                "FILE",
                "Write one HTML page that shows each file before and after; for one file, at five tolerances.",
                "--preview")
            .build());
    spec.addOption(option("", "Print only errors.", "-q", "--quiet").build());
    spec.addOption(
        option("", "Print every warning, and a line for each shape.", "-v", "--verbose").build());
    spec.addOption(option("", "Print this help.", "-h", "--help").usageHelp(true).build());
    spec.addOption(option("", "Print the version.", "--version").versionHelp(true).build());
    return new CommandLine(spec)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setInterpolateVariables(false);
  }

  private static OptionSpec.Builder option(String label, String description, String... names) {
    OptionSpec.Builder option = OptionSpec.builder(names).description(description);
    return label.isEmpty()
        ? option.type(boolean.class)
        : option.type(String.class).paramLabel(label);
  }

  static Request request(ParseResult parsed) throws Usage {
    RefitOptions.Builder options = RefitOptions.builder();
    Map<Setting, String> settings = new EnumMap<>(Setting.class);
    try {
      for (Setting setting : Setting.values()) {
        Object value = parsed.matchedOptionValue("--" + setting.key(), null);
        if (value != null) {
          settings.put(
              setting,
              value instanceof String[] several ? String.join(",", several) : value.toString());
        }
      }
      settings.forEach(options::set);
    } catch (IllegalArgumentException e) {
      throw new Usage("--" + e.getMessage());
    }
    return new Request(
        List.of(parsed.matchedPositionalValue(0, new String[0])),
        settings,
        options.build(),
        parsed.matchedOptionValue("-o", null),
        parsed.hasMatchedOption("-i"),
        parsed.hasMatchedOption("--check"),
        path(parsed, "--report"),
        path(parsed, "--preview"),
        parsed.hasMatchedOption("-q"),
        parsed.hasMatchedOption("-v") && !parsed.hasMatchedOption("-q"));
  }

  private static @Nullable Path path(ParseResult parsed, String flag) throws Usage {
    return parsed.hasMatchedOption(flag) ? Plan.path(parsed.matchedOptionValue(flag, "")) : null;
  }
}
