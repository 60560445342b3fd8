package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.svgrefit.testing.Curves.svg;
import static org.svgrefit.testing.Curves.wave;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.xml.Packing;
import org.svgrefit.options.RefitOptions;

class WritingTest {
  private static final Refit REFIT = Refit.with(RefitOptions.defaults());

  @TempDir Path folder;
  private Path drawing;

  @BeforeEach
  void draw() throws IOException {
    drawing = Files.writeString(folder.resolve("a drawing.SVG"), svg(wave("")));
  }

  @Test
  void inPlaceWritesThroughALinkAndKeepsPermissions() throws IOException {
    Files.setPosixFilePermissions(drawing, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.svg"), drawing.getFileName());
    REFIT.file(link, link);
    assertThat(link).isSymbolicLink();
    assertThat(drawing).content().contains("<path");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(drawing)))
        .isEqualTo("rw-r-----");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void anOutputThatIsUpToDateIsNotTouched() throws IOException {
    Path out = folder.resolve("new/folder/out.svg");
    REFIT.file(drawing, out);
    Files.setLastModifiedTime(out, FileTime.fromMillis(1000));
    REFIT.file(drawing, out);
    REFIT.file(out, out);
    assertThat(Files.getLastModifiedTime(out).toMillis()).isEqualTo(1000);
  }

  @Test
  void aFailedWriteReplacesNothingAndLeavesNothing() throws IOException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(drawing, new byte[] {1});
    files.put(drawing.resolve("under a file"), new byte[] {2});
    assertThatThrownBy(() -> Staging.write(files))
        .hasMessageContaining("under a file: cannot be written");
    assertThat(drawing).hasContent(svg(wave("")));
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void theOutputsNameDecidesOnGzip() throws IOException {
    REFIT.file(drawing, folder.resolve("b.svgz"));
    REFIT.file(folder.resolve("b.svgz"), folder.resolve("c.svg"));
    assertThat(Packing.isZipped(Files.readAllBytes(folder.resolve("b.svgz")))).isTrue();
    assertThat(folder.resolve("c.svg")).content().contains("<path");
  }
}
