package org.svgrefit.score;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.svgrefit.Refit;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.testing.Curves;
import org.svgrefit.testing.Measure;
import org.svgrefit.testing.Rasters;
import org.svgrefit.testing.Refitted;

/** The ways in which a drawing is spoilt, each with the options that a user would give. */
enum Form {
  /** Its curves as chords. */
  FLATTENED {
    @Override
    String refitted(Original original) throws IOException {
      return refit(
          Original.of(
              original.size(),
              original.outlines().stream().map(outline -> outline.flattened(FLATNESS)).toList()));
    }
  },

  /** Points at even steps that scatter about it, as from a digitiser. */
  SCATTERED {
    @Override
    String refitted(Original original) throws IOException {
      Random random = new Random(original.svg().length());
      List<Outline> rough = new ArrayList<>();
      for (Outline outline : original.outlines()) {
        LineString line = Measure.line(outline.flattened(FLATNESS / 10));
        LengthIndexedLine along = new LengthIndexedLine(line);
        int count = Math.max(4, (int) (line.getLength() / STEP));
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          Coordinate place = along.extractPoint(i * line.getLength() / count);
          points.add(new Point(place.x, place.y));
        }
        rough.add(Outline.through(Curves.shaken(points, SCATTER, random), true));
      }
      return refit(Original.of(original.size(), rough), "preset=auto");
    }
  },

  /** The edges of the pixels that it covers by half or more. */
  STAIRCASE {
    @Override
    String refitted(Original original) throws IOException {
      return refit(staircase(original), "preset=trace");
    }
  },

  /** An anti-aliased picture. */
  PICTURE {
    @Override
    String refitted(Original original) throws IOException {
      return Refit.with(Refitted.options())
          .trace(Rasters.draw(original.svg(), original.size()))
          .outputText();
    }
  };

  /** Largest distance of a chord from its curve, in pixels. */
  private static final double FLATNESS = 0.03;

  /** The distance between scattered points, and the most that each is off in x and y, in pixels. */
  private static final double STEP = 2;

  private static final double SCATTER = 0.3;

  /** The document that refit makes of the drawing in this form. */
  abstract String refitted(Original original) throws IOException;

  private static String refit(Original input, String... options) throws IOException {
    return Refitted.read(input.svg().getBytes(StandardCharsets.UTF_8), options).outputText();
  }

  static Original staircase(Original original) throws IOException {
    int size = original.size();
    byte[] pixels = new Rendering(original.svg()).pixels(size);
    Path2D runs = new Path2D.Double();
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        int start = x;
        while (x < size && pixels[y * size + x] == 0) {
          x++;
        }
        if (x > start) {
          runs.append(new Rectangle(start, y, x - start, 1), false);
        }
      }
    }
    return Original.of(size, new Area(runs), new AffineTransform());
  }
}
