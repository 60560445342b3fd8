package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.testing.CompiledFonts;
import org.svgrefit.testing.Fonts;

class CompiledFontCommandTest {
  @TempDir Path folder;

  private Path ttf() throws IOException {
    return Files.write(
        folder.resolve("Hand.ttf"),
        CompiledFonts.trueType(CompiledFonts.simple(Fonts.flattened(Fonts.bowl(0), 20, 0), true)));
  }

  @ParameterizedTest
  @CsvSource({"x.ttf", "x.woff2", "x.svg", "x.ufo"})
  void anotherEndingIsWrongUsage(String name) throws IOException {
    Command run = Command.run(ttf(), "-o", folder.resolve(name));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cubics", ".otf");
    assertThat(folder.resolve(name)).doesNotExist();
  }

  @Test
  void aTtfIsNeitherReplacedNorPouredOntoTheTerminal() throws IOException {
    assertThat(List.of(Command.run(ttf(), "-i"), Command.run(ttf())))
        .allMatch(run -> run.status() == 2 && run.err().contains("-o"));
  }

  @Test
  void inAFolderItGetsTheEndingOtfAndThenPassesTheCheck() throws IOException {
    assertThat(Command.run(ttf(), "--check").status()).isEqualTo(1);
    Command.run(ttf(), "-o", folder + "/out/", "--report", folder.resolve("r.json"));
    assertThat(Files.readString(folder.resolve("r.json"))).contains("glyph00001");
    assertThat(Command.run(folder.resolve("out/Hand.otf"), "--check").status()).isZero();
  }

  @Test
  void anOtfIsRefittedInPlace() throws IOException {
    Path otf =
        Files.write(
            folder.resolve("Hand.otf"),
            CompiledFonts.openType(
                List.of(), CompiledFonts.lines(Fonts.flattened(Fonts.bowl(0), 20, 0)) + "#0e"));
    assertThat(Command.run(otf, "-i").status()).isZero();
    assertThat(CompiledFonts.drawn(CompiledFonts.parsed(Files.readAllBytes(otf)), 1).get(0).size())
        .isLessThan(8);
  }

  @Test
  void whatIsNoFontSaysSo() throws IOException {
    Command run =
        Command.run(
            Files.writeString(folder.resolve("a.ttf"), "version 1"), "-o", folder.resolve("a.otf"));
    assertThat(run.err()).contains("it is not a TrueType or OpenType font");
    assertThat(folder.resolve("a.otf")).doesNotExist();
  }
}
