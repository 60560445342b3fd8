package org.svgrefit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** One run of the command, in this process. */
record Command(int status, String out, String err) {
  static Command run(Object... arguments) {
    return piped("", arguments);
  }

  static Command piped(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
            new Console(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                false));
    return new Command(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
