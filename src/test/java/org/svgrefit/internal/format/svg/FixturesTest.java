package org.svgrefit.internal.format.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.testing.Refitted;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

/** Each fixture is a drawing, and what it must become. */
class FixturesTest {
  private static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/fixtures", name + ".svg"));
  }

  @ParameterizedTest
  @CsvSource({
    "polygon, topology=keep",
    "prefixed, topology=keep",
    "lines, join-lines",
    "marks, dots=circle",
    "clamped, baseline=50"
  })
  void becomesWhatItMust(String name, String option) throws IOException {
    String after = Refitted.read(fixture(name + "-before"), "tolerance=0.25", option).outputText();
    Diff diff = DiffBuilder.compare(fixture(name + "-after")).withTest(after).build();
    assertThat(diff.getDifferences()).as(after).isEmpty();
  }
}
