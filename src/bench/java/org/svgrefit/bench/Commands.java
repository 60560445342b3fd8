package org.svgrefit.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs other programs. */
final class Commands {
  private Commands() {}

  /** What a command prints when it is given this input. If it fails, its messages are the error. */
  static String output(byte[] input, Object... words) throws IOException {
    Path given = Files.write(Files.createTempFile("bench", ".in"), input);
    Path messages = Files.createTempFile("bench", ".err");
    try {
      Process process =
          new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList())
              .redirectInput(given.toFile())
              .redirectError(messages.toFile())
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(Files.readString(messages));
      }
      return output;
    } finally {
      Files.delete(given);
      Files.delete(messages);
    }
  }
}
