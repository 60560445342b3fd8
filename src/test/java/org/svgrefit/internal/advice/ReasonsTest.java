package org.svgrefit.internal.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.Report;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Refitted;

class ReasonsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "M0 0H9V9Z | only a few straight segments",
        "M0 0C9 0 9 9 0 9 | --refit-curves",
        "M0 0A9 9 0 0 1 9 9 | arcs and lines already",
        "M0 0h9v9h9v9h9v9h9v9h9v9 | level or upright",
        "M0 0l9 30 9-30 9 30 9-30 9 30 9-30 9 30 9-30 | a larger -t"
      })
  void aSelectedShapeThatStaysGivesItsOneCause(String data, String cause) throws RefitException {
    Report report =
        Refitted.body("<path id='p' d='" + data + "'/>" + Curves.wave(""), "only=#p").report();

    assertThat(Summaries.whyNothing(List.of(Summaries.reasons(report))))
        .startsWith("nothing changed, because ")
        .contains(cause);
  }

  @Test
  void aBorderWithAShapeThatStaysIsNamed() throws RefitException {
    Report report =
        Refitted.body(Curves.wave("") + Curves.wave("id='kept'"), "skip=#kept").report();

    assertThat(report.shapes().get(0).reason()).contains("shares its border", "--topology ignore");
  }

  @Test
  void anyFailureBecomesAnErrorThatNamesTheFile() {
    assertThat(Failures.message("a.svg", new StackOverflowError(), "").toString())
        .startsWith("a.svg: a fault in refit itself");
    assertThat(Failures.message("a.svg", new OutOfMemoryError(), "-Xmx4g").toString())
        .contains("out of memory", "-Xmx4g");
  }
}
