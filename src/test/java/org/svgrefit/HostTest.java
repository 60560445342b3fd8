package org.svgrefit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** A program that loads refit as Maven loads a plugin, and goes on without it. */
class HostTest {
  /**
   * Runs in a JVM of its own, whose class path has neither refit nor a decoder. Prints the JPEG
   * reader that it is left with.
   */
  static final class Host {
    private Host() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
      List<URL> path = new ArrayList<>();
      for (String entry : arguments[0].split(File.pathSeparator, -1)) {
        path.add(Path.of(entry).toUri().toURL());
      }
      try (URLClassLoader plugin = new URLClassLoader(path.toArray(URL[]::new))) {
        Thread.currentThread().setContextClassLoader(plugin);
        Class<?> options = plugin.loadClass("org.svgrefit.options.RefitOptions");
        Object refit =
            plugin
                .loadClass("org.svgrefit.Refit")
                .getMethod("with", options)
                .invoke(null, options.getMethod("defaults").invoke(null));
        refit.getClass().getMethod("read", Path.class).invoke(refit, Path.of(arguments[1]));
      }
      Thread.currentThread().setContextClassLoader(Host.class.getClassLoader());
      System.out.print(
          ImageIO.read(new File(arguments[1])).getWidth() > 0
              ? ImageIO.getImageReadersByFormatName("jpeg").next().getClass().getName()
              : "");
    }
  }

  @Test
  void theHostStillReadsPicturesOnceOurClassLoaderIsClosed() throws IOException {
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                "target/test-classes",
                Host.class.getName(),
                System.getProperty("java.class.path"),
                "src/test/resources/fixtures/pictures/turned.jpg")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .endsWith("com.sun.imageio.plugins.jpeg.JPEGImageReader");
  }
}
