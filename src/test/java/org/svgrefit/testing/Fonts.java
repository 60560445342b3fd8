package org.svgrefit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.Refit;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.options.RefitOptions;

/** Makes the glyphs and font sources that tests start from. */
public final class Fonts {
  private Fonts() {}

  /** A bowl with a flat back, as in a D, whose weight moves every node. */
  public static String bowl(int weight) {
    int x = 400 + weight;
    int back = 100 - weight / 2;
    return "M%d 20L%d 20C%d 20 %d 150 %d 340C%d 530 %d 660 %d 660L%d 660Z"
        .formatted(back, x - 200, x - 60, x, x, x, x - 60, x - 200, back);
  }

  /** Takes {@code each} samples of every segment of a ring, from another start. */
  public static List<Point> flattened(String data, int each, int start) {
    List<Point> points = new ArrayList<>(Curves.sampled(data, each));
    Collections.rotate(points, -start);
    return points;
  }

  /** A contour of lines, as a .glif has it. */
  public static String contour(List<Point> points) {
    return points.stream()
        .map(
            point ->
                String.format(
                    Locale.ROOT,
                    "<point x=\"%.2f\" y=\"%.2f\" type=\"line\"/>\n",
                    point.x(),
                    point.y()))
        .collect(Collectors.joining("", "<contour>\n", "</contour>"));
  }

  public static String glif(String name, String contours) {
    return "<glyph name=\""
        + name
        + "\" format=\"2\"><outline>"
        + contours
        + "</outline></glyph>\n";
  }

  public static String plist(String body) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<plist version=\"1.0\">"
        + body
        + "</plist>\n";
  }

  /** Writes a UFO with these entries in its fontinfo, and each glyph's contours. */
  public static Path ufo(Path folder, String info, Map<String, String> glyphs) throws IOException {
    layer(folder.resolve("glyphs"), glyphs);
    Files.writeString(
        folder.resolve("metainfo.plist"),
        plist("<dict><key>formatVersion</key><integer>3</integer></dict>"));
    Files.writeString(folder.resolve("fontinfo.plist"), plist("<dict>" + info + "</dict>"));
    return folder;
  }

  public static void layer(Path folder, Map<String, String> glyphs) throws IOException {
    Files.createDirectories(folder);
    StringBuilder contents = new StringBuilder();
    for (Map.Entry<String, String> glyph : new TreeMap<>(glyphs).entrySet()) {
      Files.writeString(
          folder.resolve(glyph.getKey() + ".glif"), glif(glyph.getKey(), glyph.getValue()));
      contents.append("<key>%1$s</key><string>%1$s.glif</string>".formatted(glyph.getKey()));
    }
    Files.writeString(folder.resolve("contents.plist"), plist("<dict>" + contents + "</dict>"));
  }

  /** The first contour of each drawing of a glyph, as a file or a font has it now. */
  public static List<Outline> stored(Path source, String name) throws IOException {
    return Refit.with(RefitOptions.defaults()).read(source).report().shapes().stream()
        .filter(shape -> shape.id().equals(name))
        .map(shape -> shape.before().get(0))
        .toList();
  }

  /**
   * Asserts that outlines have the nodes and kinds of these designs, in their order from one start.
   */
  public static void assertDrawnAs(List<Outline> masters, List<String> designs) {
    assertThat(masters).hasSameSizeAs(designs);
    Outline lead = Measure.outlines(designs.get(0)).get(0);
    int start =
        IntStream.range(0, lead.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> lead.node(i).distance(masters.get(0).node(0))))
            .orElseThrow();
    for (int m = 0; m < masters.size(); m++) {
      Outline design = Measure.outlines(designs.get(m)).get(0);
      assertThat(masters.get(m).size()).as("segments of master %d", m).isEqualTo(design.size());
      for (int i = 0; i < design.size(); i++) {
        int own = (start + i) % design.size();
        Measure.assertNear(masters.get(m).node(i), design.node(own).x(), design.node(own).y(), 10);
        assertThat(masters.get(m).isLine(i)).isEqualTo(design.isLine(own));
      }
    }
  }
}
