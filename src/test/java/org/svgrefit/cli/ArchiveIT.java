package org.svgrefit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked in a read-only folder with spaces in its name. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String NAME = "refit-" + System.getProperty("version");

  @TempDir static Path folder;

  private static Path home;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Path parent = Files.createDirectory(folder.resolve("my own tools"));
    run(Map.of(), "unzip", "-q", Path.of("target", NAME + ".zip").toAbsolutePath(), "-d", parent);
    home = parent.resolve(NAME);
    run(Map.of(), "chmod", "-R", "a-w", home);
  }

  @AfterAll
  static void unlock() throws IOException, InterruptedException {
    run(Map.of(), "chmod", "-R", "u+w", home);
  }

  /** All that a command prints. It must succeed. */
  private static String run(Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    builder.environment().putAll(environment);
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  private static List<Path> contents() throws IOException {
    try (Stream<Path> all = Files.walk(home)) {
      return all.sorted().toList();
    }
  }

  @Test
  void itRunsThroughALinkAndWritesNothingInItsOwnFolder() throws IOException, InterruptedException {
    List<Path> before = contents();
    Path link = Files.createSymbolicLink(folder.resolve("refit"), home.resolve("bin/refit"));
    Path drawing = home.resolve("samples/waves.svg");

    run(Map.of(), link, drawing, "-o", "my waves.svg");
    run(Map.of(), link, home.resolve("samples/badge.png"), "-o", "badge.svg");
    run(Map.of(), link, home.resolve("samples/Hand.ttf"), "-o", "Hand.otf");

    assertThat(folder.resolve("my waves.svg")).hasContent(Command.run(drawing).out());
    assertThat(folder.resolve("badge.svg")).content().contains("<path");
    assertThat(Files.readAllBytes(folder.resolve("Hand.otf"))).startsWith("OTTO".getBytes(UTF_8));
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void itsClassesComeReadyFromTheUsersCache() throws IOException, InterruptedException {
    assertThat(run(Map.of("JAVA_OPTS", "-Xlog:class+load"), home.resolve("bin/refit"), "--version"))
        .contains("org.svgrefit.cli.Main source: shared objects file");
  }

  @Test
  void itRunsWhereNoCacheCanBeWritten() throws IOException, InterruptedException {
    assertThat(run(Map.of("XDG_CACHE_HOME", "/dev/null"), home.resolve("bin/refit"), "--version"))
        .isEqualToIgnoringNewLines(NAME.replaceFirst("-", " "));
  }

  @Test
  void bashCompletesAFlag() throws IOException, InterruptedException {
    assertThat(
            run(
                Map.of(),
                "bash",
                "-c",
                "source \"$0\"; COMP_WORDS=(refit --toler); COMP_CWORD=1; _complete_refit 2>/dev/null; echo $COMPREPLY",
                home.resolve("share/bash-completion/completions/refit")))
        .isEqualToIgnoringNewLines("--tolerance");
  }

  @Test
  void itHasAManPageALauncherForWindowsAndTheInkscapeExtension() {
    assertThat(home.resolve("share/man/man1/refit.1"))
        .content()
        .contains(".TH \"REFIT\"", "\\-\\-tolerance");
    assertThat(home.resolve("bin/refit.cmd")).content().contains("share\\refit\\refit.jar", "\r\n");
    assertThat(home.resolve("share/refit").toFile().list())
        .containsExactlyInAnyOrder("refit.jar", "refit.inx", "refit.py");
  }

  @Test
  void eachBundledClassHasItsLicence() throws IOException {
    List<String> packages = new ArrayList<>(List.of("org/svgrefit/"));
    Pattern.compile("`([a-z0-9.]+)`")
        .matcher(Files.readString(home.resolve("licenses/README.md")))
        .results()
        .forEach(name -> packages.add(name.group(1).replace('.', '/') + "/"));
    try (ZipFile jar = new ZipFile(home.resolve("share/refit/refit.jar").toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .filteredOn(name -> packages.stream().noneMatch(name::contains))
          .isEmpty();
    }
    assertThat(home.resolve("licenses/batik-bridge/META-INF/NOTICE")).content().contains("Batik");
  }

  @Test
  void theJarsOfSourcesAndJavadocAreBuilt() throws IOException {
    try (ZipFile sources = new ZipFile("target/svg-" + NAME + "-sources.jar");
        ZipFile javadoc = new ZipFile("target/svg-" + NAME + "-javadoc.jar")) {
      assertThat(sources.getEntry("org/svgrefit/Refit.java")).isNotNull();
      assertThat(javadoc.getEntry("org/svgrefit/Refit.html")).isNotNull();
    }
  }
}
