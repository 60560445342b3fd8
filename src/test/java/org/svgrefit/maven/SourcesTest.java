package org.svgrefit.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.testing.CompiledFonts;
import org.svgrefit.testing.Rasters;

class SourcesTest {
  @TempDir Path folder;

  private List<String> chosen(List<String> includes, String... excludes) throws IOException {
    for (String name :
        List.of(
            "a.svg",
            "._a.svg",
            "B.SVGZ",
            "b.png",
            ".git/c.svg",
            "icons/d1.svg",
            "out/a.svg",
            "F.ufo/metainfo.plist",
            "F.ufo/images/e.svg")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "");
    }
    return Sources.in(folder, folder.resolve("out"), includes, Arrays.asList(excludes)).stream()
        .map(Path::toString)
        .toList();
  }

  @Test
  void mavensDefaultExcludesAndEmptyPatternsArePassedOver() throws IOException {
    assertThat(chosen(List.of(""), null, " ")).containsExactly("B.SVGZ", "a.svg", "icons/d1.svg");
  }

  @Test
  void aPatternPassesOverFilesThatAreNotOurs() throws IOException {
    Files.createDirectories(folder.resolve("icons"));
    Files.writeString(folder.resolve("icons/readme.txt"), "Each begins with <svg>.");
    Files.writeString(folder.resolve("icons/sprite.xml"), "<?xml version='1.0'?><!-- a --><svg/>");
    Files.write(folder.resolve("icons/shot.png"), Rasters.png(""));

    assertThat(chosen(List.of("icons/"))).containsExactly("icons/d1.svg", "icons/sprite.xml");
    assertThat(chosen(List.of("icons/*.png", "**/*.txt"))).containsExactly("icons/shot.png");
    assertThat(chosen(List.of("icons/readme.txt"))).containsExactly("icons/readme.txt");
  }

  @Test
  void patternsMayBeRegularExpressionsAndNameFonts() throws IOException {
    assertThat(chosen(List.of("**/*.svg", "**/*.ufo"), "%regex[.*\\d\\.svg]"))
        .containsExactly("F.ufo", "a.svg");
  }

  @Test
  void aCompiledFontIsTakenOnlyByItsEnding() throws IOException {
    Files.write(folder.resolve("Hand.ttf"), CompiledFonts.trueType());
    assertThat(chosen(List.of("*.ttf"))).containsExactly("Hand.ttf");
    assertThat(chosen(List.of("*"))).doesNotContain("Hand.ttf");
  }

  @Test
  void aFolderOfPicturesAloneSaysHowToNameThem() throws IOException {
    Files.write(folder.resolve("logo.png"), Rasters.png(""));
    assertThatThrownBy(() -> Sources.in(folder, null, List.of(), List.of()))
        .hasMessageContaining("<include>*.png</include>");
    assertThat(Sources.in(folder, null, List.of(), List.of("*.png"))).isEmpty();
  }
}
