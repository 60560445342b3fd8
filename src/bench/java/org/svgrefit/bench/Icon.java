package org.svgrefit.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.svgrefit.score.Rendering;

/**
 * An icon as its designer drew it, and as tracers give it back from a picture. Each is an SVG
 * document.
 *
 * @param name the name of its file
 * @param size the side of its picture, in pixels
 * @param original the designer's drawing
 * @param staircase the edges of the picture's pixels
 * @param potrace the curves that potrace gives
 * @param vtracer the curves that VTracer gives
 */
record Icon(
    String name, int size, String original, String staircase, String potrace, String vtracer) {
  private static final int[] SIZES = {128, 200, 320};
  private static final int COUNT = 100;

  /** The folder of the Heroicons, on which nothing may be tuned. */
  static Path folder(Path work) {
    return work.resolve("node_modules/heroicons/16/solid");
  }

  /** Icons at equal steps through the alphabet, at each size in turn. */
  static List<Icon> sample(Path work) throws IOException {
    List<Path> files = Workload.svgIn(folder(work));
    List<Icon> icons = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      icons.add(traced(files.get(i * files.size() / COUNT), SIZES[i % SIZES.length], work));
    }
    return icons;
  }

  /** It is given a margin, and a place off the pixel grid, as a scan would have. */
  static Icon traced(Path file, int size, Path work) throws IOException {
    String original =
        Files.readString(file)
            .replaceFirst(
                "<svg[^>]*>",
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%1$d' viewBox='-0.53 -0.46 17 17'>"
                    .formatted(size));
    byte[] pixels = new Rendering(original).pixels(size);
    ByteArrayOutputStream greymap = new ByteArrayOutputStream();
    greymap.writeBytes("P5 %d %1$d 255\n".formatted(size).getBytes(UTF_8));
    greymap.writeBytes(pixels);
    Path vtracer = work.resolve("vtracer.mjs");
    return new Icon(
        file.getFileName().toString(),
        size,
        original,
        Commands.output(pixels, "node", vtracer, "none", size),
        Commands.output(greymap.toByteArray(), "potrace", "--svg", "--resolution", 96),
        Commands.output(pixels, "node", vtracer, "spline", size));
  }
}
