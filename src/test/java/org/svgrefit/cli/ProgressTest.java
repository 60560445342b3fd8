package org.svgrefit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  @Test
  @Timeout(60)
  void theBarShowsHowFarTheRunIsAndIsWipedAtTheEnd() throws InterruptedException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(err, true, UTF_8);
    try (Progress progress =
        new Progress(
            new Console(InputStream.nullInputStream(), stream, stream, false), true, List.of())) {
      progress.advance(2048);
      progress.show(4096);
      while (!err.toString(UTF_8).contains("50%")) {
        Thread.sleep(20);
      }
    }
    assertThat(err.toString(UTF_8)).startsWith("\rrefit").endsWith("    \r");
  }
}
