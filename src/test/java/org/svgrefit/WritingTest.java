package org.svgrefit;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.svgrefit.internal.format.files.Staging;
import org.svgrefit.internal.format.xml.Gzip;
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
    assertThat(Gzip.isZipped(Files.readAllBytes(folder.resolve("b.svgz")))).isTrue();
    assertThat(folder.resolve("c.svg")).content().contains("<path");
  }

  /** Runs a tool, and returns what it printed. A machine without it skips the test. */
  private static String run(String... command) throws InterruptedException {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      Assumptions.assumeTrue(process.waitFor() == 0, printed);
      return printed;
    } catch (IOException e) {
      return Assumptions.abort(command[0] + " is not installed");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u::rw,g::-,o::-,u:nobody:rw",
        "u::rw,g::r,o::r,u:nobody:-",
        "u::rw,g::r,o::-",
        "u::r,g::r,o::r"
      })
  void inPlaceKeepsListsAndAttributesAndInheritsNone(String list)
      throws IOException, InterruptedException {
    run("setfattr", "-n", "user.origin", "-v", "scanner", drawing.toString());
    run("setfacl", "--set", list, drawing.toString());
    if (!list.endsWith("o::r")) {
      run("setfacl", "-d", "-m", "u:daemon:rw", folder.toString());
    }
    String before =
        run("getfattr", "-d", "-m", "user|acl", drawing.toString())
            + run("getfacl", drawing.toString());
    REFIT.file(drawing, drawing);
    assertThat(drawing).content().contains("<path").endsWith("</svg>\n");
    assertThat(
            run("getfattr", "-d", "-m", "user|acl", drawing.toString())
                + run("getfacl", drawing.toString()))
        .isEqualTo(before)
        .contains("scanner");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aPathThatNamesAnOpenStreamIsWrittenAsOne() throws IOException, InterruptedException {
    Path log = Files.writeString(folder.resolve("log"), "before\n");
    String java = ProcessHandle.current().info().command().orElseThrow();
    run(
        "sh",
        "-c",
        "{ \"$0\" -cp \"$1\" org.svgrefit.cli.Main -q \"$2\" -o /dev/stdout && echo after; } >> \"$3\"",
        java,
        System.getProperty("java.class.path"),
        drawing.toString(),
        log.toString());
    assertThat(log).content().startsWith("before\n<svg").endsWith("</svg>\nafter\n");
  }
}
