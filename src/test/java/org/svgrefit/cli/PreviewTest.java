package org.svgrefit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.svgrefit.testing.Curves.svg;
import static org.svgrefit.testing.Curves.wave;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the page in real headless Chromium. */
class PreviewTest {
  private static final String NAME = "<img src=x onerror=document.title=1>@DATA@.svg";

  @TempDir Path folder;

  private static Optional<Path> browser() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            place ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(place, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private String open(Path page, String action) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                browser().orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1200,700",
                "--virtual-time-budget=3000",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                action,
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    return output;
  }

  @Test
  void thePageDrawsBothSidesAndUsersTextStaysText() throws IOException, InterruptedException {
    assumeTrue(
        browser().isPresent(),
        "There is no Chromium on the PATH, so the preview page is not tested.");
    Path drawing =
        Files.writeString(
            folder.resolve(NAME),
            svg(
                "<script>top.document.title=2</script><rect x='300' width='99' height='99' fill='#f0f'/>"
                    + wave("fill='none'")
                    + "<path id='&lt;/script>&lt;b>' d='?'/>"));
    Path page = folder.resolve("page.html");
    assertThat(Command.run(drawing, "--check", "--preview", page).status()).isEqualTo(1);

    String shown = open(page, "--dump-dom").replaceAll("(?s)<script.*", "");
    assertThat(shown)
        .contains(
            "<title>refit preview</title>",
            "160 → 2",
            "&lt;img src=x onerror=document.title=1&gt;@DATA@.svg",
            "&lt;/script&gt;&lt;b&gt;")
        .doesNotContain("<img", "<b>");

    open(page, "--screenshot=" + folder.resolve("page.png"));
    BufferedImage shot = ImageIO.read(folder.resolve("page.png").toFile());
    // The nodes before, the nodes after, and the drawing's own rectangle, paled.
    assertThat(count(shot, 260, 700, 0xe8590c)).isGreaterThan(500);
    assertThat(count(shot, 740, 1170, 0x1864ab)).isGreaterThan(20);
    assertThat(count(shot, 740, 1170, 0xffb2ff)).isGreaterThan(5000);
  }

  @Test
  void oneFileGetsASliderAndOpensOnItsDrawing() throws IOException, InterruptedException {
    assumeTrue(
        browser().isPresent(),
        "There is no Chromium on the PATH, so the preview page is not tested.");
    Path drawing =
        Files.writeString(
            folder.resolve("it's small.svg"),
            svg(
                "<path fill='#fff' d='M0 0H400V400H0Z'/>"
                    + wave("fill='none' transform='scale(.1)'")));
    Path page = folder.resolve("page.html");
    assertThat(Command.run(drawing, "-i", "--preview", page, "--skip", ".a").status()).isZero();
    String shown = open(page, "--dump-dom").replaceAll("(?s)<script.*", "");
    assertThat(shown)
        .contains(
            "-t 0.063<small>",
            "-t 0.25<small>6 segments",
            "-t 1<small>",
            "it'\\''s small.svg' --skip .a -i</code>",
            ">it's small.svg<small>" + folder);
    // The wave is 32 px wide, on a page of 400.
    assertThat(shown).containsPattern("id=\"zoom\">\\d{4}%");
    assertThat(Files.readString(page)).contains("small.svg' -t 0.5 --skip .a -i");
  }

  private static long count(BufferedImage image, int left, int right, int colour) {
    return Arrays.stream(image.getRGB(left, 160, right - left, 380, null, 0, right - left))
        .filter(
            pixel ->
                IntStream.of(0, 8, 16)
                    .allMatch(
                        shift -> Math.abs((pixel >> shift & 255) - (colour >> shift & 255)) < 12))
        .count();
  }
}
