package org.svgrefit.score;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The sets of drawings that the score is taken on. They come from test dependencies. */
enum Originals {
  /** Bootstrap's icons, at equal steps through the alphabet. */
  ICONS(60) {
    @Override
    Original get(int index, int size) throws IOException {
      JarFile jar =
          ((JarURLConnection) Originals.class.getResource(ICON).openConnection()).getJarFile();
      List<JarEntry> files =
          jar.stream()
              .filter(entry -> entry.getName().matches(".*/icons/.*[.]svg"))
              .sorted(Comparator.comparing(JarEntry::getName))
              .toList();
      try (InputStream icon =
          jar.getInputStream(files.get((2 * index + 1) * files.size() / (2 * count)))) {
        return new Original(
            size,
            new String(icon.readAllBytes(), StandardCharsets.UTF_8)
                .replaceFirst(
                    "<svg[^>]*>",
                    "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%1$d' viewBox='-0.53 -0.46 17 17'>"
                        .formatted(size)));
      }
    }
  },

  /** Letters and figures of DejaVu, in serif, italic and sans by turns. */
  LETTERS(36) {
    @Override
    Original get(int index, int size) throws IOException {
      String face = List.of("Serif", "Serif-Italic", "Sans-Bold").get(index / 2 % 3);
      try (InputStream file =
              Originals.class.getResourceAsStream(
                  "/net/sf/jasperreports/fonts/dejavu/DejaVu" + face + ".ttf");
          TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
        int glyph =
            font.getUnicodeCmapLookup()
                .getGlyphId("aBeGgKkRrSs2t5y8ADbEdJfMhPmQnUpWu36&".charAt(index));
        double scale = 0.8 * size / font.getUnitsPerEm();
        return Original.of(
            size,
            font.getGlyph().getGlyph(glyph).getPath(),
            new AffineTransform(scale, 0, 0, -scale, 0.083 * size, 0.737 * size));
      }
    }
  };

  /** Every other drawing of a set. Nothing is ever tuned on the half that is held out. */
  enum Half {
    TUNING,
    HELD_OUT
  }

  private static final String ICON =
      "/META-INF/resources/webjars/bootstrap-icons/1.13.1/icons/circle.svg";

  /** The sides of the pages, in pixels. */
  private static final int[] SIZES = {128, 200, 320};

  final int count;

  Originals(int count) {
    this.count = count;
  }

  abstract Original get(int index, int size) throws IOException;

  List<Original> half(Half half) throws IOException {
    List<Original> originals = new ArrayList<>();
    for (int index = half.ordinal(); index < count; index += 2) {
      originals.add(get(index, SIZES[(index / 2 + index / 6) % SIZES.length]));
    }
    return originals;
  }
}
