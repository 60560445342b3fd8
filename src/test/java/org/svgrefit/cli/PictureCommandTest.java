package org.svgrefit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Rasters;

class PictureCommandTest {
  @TempDir Path folder;
  private Path picture;

  @BeforeEach
  void drawAPicture() throws IOException {
    picture =
        Files.write(
            Files.createDirectory(folder.resolve("in")).resolve("face.PNG"),
            Rasters.png(Rasters.FACE));
  }

  @Test
  void inAFolderItGetsTheEndingOfSvg() {
    Command run =
        Command.run(
            picture,
            "-o",
            folder.resolve("out") + "/",
            "--report",
            folder.resolve("r.json"),
            "--preview",
            folder.resolve("p.html"));

    assertThat(run.status()).isZero();
    assertThat(folder.resolve("out/face.svg")).content().contains("#ffcc4d");
    assertThat(folder.resolve("r.json")).content().contains("face.PNG");
    assertThat(folder.resolve("p.html")).content().contains("image/png;base64");
  }

  @Test
  void aFolderIsSearchedForSvgAlone() throws IOException {
    Files.writeString(folder.resolve("in/a.svg"), Curves.svg(Curves.wave("")));
    Command.run(folder.resolve("in"), "-o", folder.resolve("out"));

    assertThat(folder.resolve("out").toFile().list()).containsExactly("a.svg");
  }

  @Test
  void itIsNotTracedInPlace() throws IOException {
    Command run = Command.run("-i", picture);

    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains("face.PNG", "-o");
    assertThat(picture).hasBinaryContent(Rasters.png(Rasters.FACE));
  }
}
