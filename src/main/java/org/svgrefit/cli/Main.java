package org.svgrefit.cli;

import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code refit} command. */
public final class Main {
  /** The exit code when an input failed, or {@code --check} found work. */
  static final int FAILED = 1;

  private static final int WRONG_USAGE = 2;

  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // FontBox would log what refit reports in its own words.
    System.setProperty(
        "org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
    System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    System.exit(
        run(arguments, new Console(System.in, System.out, System.err, Progress.isTerminal())));
  }

  static int run(String[] arguments, Console console) {
    CommandLine parser = Flags.parser();
    try {
      ParseResult parsed = parser.parseArgs(arguments);
      if (parsed.isUsageHelpRequested()) {
        parser.usage(console.out(), CommandLine.Help.Ansi.OFF);
      } else if (parsed.isVersionHelpRequested()) {
        console
            .out()
            .println(
                "refit "
                    + Objects.requireNonNullElse(
                        Main.class.getPackage().getImplementationVersion(), "(not from a jar)"));
      } else {
        Request request = Flags.request(parsed);
        return new Run(request, console).run(Plan.of(request));
      }
      return 0;
    } catch (ParameterException | Usage e) {
      console.err().println("refit: " + e.getMessage() + " (see refit --help)");
      return WRONG_USAGE;
    }
  }
}
