package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.svgrefit.Refit;
import org.svgrefit.options.RefitOptions;

/** What is asked for is what is written. */
class OutputNamesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "badge.png, a.dxf, .svg or .svgz",
    "badge.png, a.ufo, .svg",
    "waves.svg, a.PDF, .svg",
    "Traced.ufo, a.otf, .ufo",
    "Traced.ufo/glyphs/o.glif, a.svg, .glif",
    "family/Traced.designspace, a.ttf, .designspace"
  })
  void anotherFormatsEndingIsWrongUsage(String input, String name, String endings) {
    Path sample = Path.of("samples", input);
    Command run = Command.run(sample, "-o", folder.resolve(name));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("ends in " + endings);
    assertThatThrownBy(() -> Refit.with(RefitOptions.defaults()).file(sample, folder.resolve(name)))
        .hasMessageContaining(endings);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anEndingThatNamesNoFormatWillDo() {
    assertThat(Command.run("samples/waves.svg", "-o", folder.resolve("a.svg.new")).status())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"badge.png, *.png", "Hand.ttf, *.ttf"})
  void aFolderOfPicturesOrFontsSaysHowToNameThem(String name, String pattern) throws IOException {
    Files.copy(Path.of("samples", name), Files.createDirectory(folder.resolve("in")).resolve(name));
    Command run = Command.run(folder, "--check");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(folder.resolve("in") + File.separator + pattern);
  }

  @Test
  void aFolderOfFontSourcesDoesToo() {
    assertThat(Command.run("samples/family", "--check").err()).contains("must be named", "*.ufo");
  }
}
