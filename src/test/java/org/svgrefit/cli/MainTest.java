package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.svgrefit.testing.Curves.svg;
import static org.svgrefit.testing.Curves.wave;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.options.Setting;
import org.svgrefit.testing.Refitted;

class MainTest {
  private static final String DRAWING = svg(wave("id='w'"));

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void draw() throws IOException {
    in = folder.resolve("in");
    out = folder.resolve("out");
    Files.createDirectories(in.resolve("deep"));
    Files.writeString(in.resolve("a.svg"), DRAWING);
    Files.writeString(in.resolve("deep/a.svg"), svg("<circle r='3'/>"));
    Files.writeString(in.resolve("notes.txt"), "not a drawing");
  }

  @Test
  void aPipeGivesTheLibrarysBytesAndOneSummaryLine() throws IOException {
    Command command = Command.piped(DRAWING, "-", "-t", "0.1mm", "--extrema");
    assertThat(command.out()).isEqualTo(Refitted.of(DRAWING, "tolerance=0.1mm", "extrema").text());
    assertThat(command.err())
        .matches(
            "refit: 1 of 1 file changed: 160 -> \\d segments, [\\d,]+ -> \\d+ bytes, largest deviation 0\\.\\d+ px\\R");
  }

  @Test
  void aNegatedFlagTurnsItsOptionOff() throws IOException {
    String glyph = Refitted.sample("Traced.ufo/glyphs/e.glif");
    assertThat(Command.piped(glyph, "-", "--no-extrema", "-t", "3").out())
        .isEqualTo(Refitted.of(glyph, "extrema=false", "tolerance=3").text())
        .isNotEqualTo(Command.piped(glyph, "-", "-t", "3").out());
  }

  @Test
  void aFolderIsMirroredAndOneBadFileStopsNoOther() throws IOException {
    Files.writeString(in.resolve("bad.svg"), "<svg>");
    Command command = Command.run(in, "-o", out, "-q");
    assertThat(command.status()).isEqualTo(1);
    assertThat(command.err()).hasLineCount(1).contains("bad.svg:1: ");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("a.svg", "deep");
    assertThat(out.resolve("deep/a.svg")).hasSameBinaryContentAs(in.resolve("deep/a.svg"));
  }

  @Test
  void anOutputFolderInsideTheInputIsNotSearched() {
    Command.run(in, "-o", in.resolve("clean"));
    assertThat(Command.run(in, "-o", in.resolve("clean")).err()).contains("1 of 2 files");
  }

  @Test
  void checkListsWorkUntilItIsDoneInPlace() {
    Command check = Command.run("--check", in);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out().strip()).isEqualTo(in.resolve("a.svg").toString());
    assertThat(in.resolve("a.svg")).hasContent(DRAWING);
    assertThat(Command.run("-i", in, in.resolve("a.svg"), "-v").err())
        .containsOnlyOnce("a.svg:2: w: 160 -> 2 segments");
    assertThat(Command.run("--check", in).status()).isZero();
  }

  @Test
  void aMissingFileGetsOneLine() {
    Command command = Command.run(in.resolve("gone.svg"), "-o", out);
    assertThat(command.status()).isEqualTo(1);
    assertThat(command.err()).hasLineCount(1).contains("gone.svg: cannot be read: no such file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-q | name an input",
        "IN | need -o, -i or --check",
        "IN -i -o OUT | only one of",
        "- -i | standard input",
        "IN/a.svg --tolerance=-1 | --tolerance",
        "IN/a.svg --clamp y=3 | y<=300",
        "IN/a.svg --fast | Unknown option",
        "IN/a.svg IN/deep/a.svg -o OUT | both be written",
        "IN -o IN/notes.txt | need a folder",
        "IN/a.svg --report IN/a.svg | already an input",
        "IN/a.svg IN/deep/a.svg -o IN/deep | written"
      })
  void wrongUsageIsRefusedBeforeAnythingIsWritten(String line, String advice) {
    Command command =
        Command.run(
            Arrays.stream(line.split(" "))
                .map(word -> word.replace("IN", in.toString()).replace("OUT", out.toString()))
                .toArray());
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).hasLineCount(1).contains(advice);
    assertThat(out).doesNotExist();
    assertThat(in.resolve("a.svg")).hasContent(DRAWING);
  }

  @Test
  void helpAndTheManualNameEveryOption() throws IOException {
    String help = Command.run("--help").out();
    assertThat(help).contains("Examples:", "0.05% of");
    for (Setting setting : Setting.values()) {
      assertThat(help.replace("[no-]", "")).contains("--" + setting.key());
      assertThat(Files.readString(Path.of("docs/options.md"))).contains("--" + setting.key());
    }
  }

  @Test
  void theReportHasEachFileAndShape() throws IOException {
    Files.writeString(in.resolve("b.svg"), svg(wave("id='&quot;&lt;' marker-mid='url(#m)'")));
    Files.writeString(in.resolve("c.svg"), "");
    Command.run("--check", in, "--report", out);
    assertThat(Files.readString(out).replaceAll("\\s*\\n\\s*| (?=:)|(?<=:) ", ""))
        .contains(
            "\"status\":\"changed\",\"segments\":{\"before\":160,\"after\":2}",
            "\"element\":\"polyline\",\"id\":\"w\",\"line\":2,\"changed\":true",
            "\"id\":\"\\\"<\"",
            "\"reason\":\"it has a marker at each vertex\"",
            "\"status\":\"failed\"",
            "\"text\":\"the file is empty\"",
            "\"deviationAt\":{\"x\":");
  }
}
