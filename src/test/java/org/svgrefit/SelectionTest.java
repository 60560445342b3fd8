package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.report.RefitException;
import org.svgrefit.report.ShapeReport;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Refitted;

class SelectionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "Vector 1|#Vector\\ 1",
        "a,b|#a\\,b",
        "a,b|#x,#a\\2c b",
        "é [1] |#\\0000e9\\ \\[1]\\ ",
        "a\\b|#a\\\\b",
        "a\\z|#a\\z"
      })
  void aSelectorCanNameAnyId(String id, String selector) throws RefitException {
    Refitted refitted =
        Refitted.body(
            Curves.wave("id='" + id + "'") + Curves.wave("id='a' transform='translate(0 99)'"),
            "only=" + selector);

    assertThat(refitted.report().shapes())
        .extracting(ShapeReport::changed)
        .containsExactly(true, false);
  }

  @Test
  void aSelectedCloneNamesItsOriginal() throws RefitException {
    assertThat(
            Refitted.body(Curves.wave("id='w'") + "<use id='c' href='#w' y='99'/>", "only=#c")
                .messages())
        .contains("c: this is a clone; select its original, #w");
  }
}
