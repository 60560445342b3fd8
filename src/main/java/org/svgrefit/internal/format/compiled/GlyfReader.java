package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.GlyfCompositeComp;
import org.apache.fontbox.ttf.GlyfCompositeDescript;
import org.apache.fontbox.ttf.GlyfDescript;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.GlyphDescription;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.geometry.Quadratic;
import org.svgrefit.internal.format.xml.Limits;

/**
 * Reads TrueType outlines, and places them as a rasteriser does: with the left side bearing that
 * {@code hmtx} gives.
 */
final class GlyfReader {
  /** The flags of a component. */
  private static final int ARGUMENTS_ARE_WORDS = 0x1;

  private static final int ARGUMENTS_ARE_OFFSETS = 0x2;
  private static final int USE_MY_METRICS = 0x200;
  private static final int SCALED_OFFSET = 0x800;

  private static final GlyphData UNREAD = new GlyphData();

  private final TrueTypeFont font;
  private final Budget points;
  private final @Nullable GlyphData[] cache;

  /**
   * FontBox follows components without a limit on their number, rounds them, and leaves out those
   * that lie deeper than {@code maxp} says. With every other glyph in its cache, it reads just the
   * one that is asked for.
   */
  GlyfReader(TrueTypeFont font, Budget points) throws IOException {
    this.font = font;
    this.points = points;
    cache = new GlyphData[font.getNumberOfGlyphs()];
    Arrays.fill(cache, UNREAD);
    font.getGlyph().setGlyphs(cache);
    font.getMaximumProfile().setMaxComponentDepth(0);
  }

  CompiledGlyph read(int glyph) throws IOException {
    GlyphDescription drawing = stored(glyph).getDescription();
    if (drawing instanceof GlyfCompositeDescript composite) {
      Affine shift = Affine.scaleAndShift(1, 1, shift(glyph, 0), 0);
      List<CompiledGlyph.GlyphReference> components = new ArrayList<>();
      for (CompiledGlyph.GlyphReference part : components(composite, 0)) {
        Affine back = Affine.scaleAndShift(1, 1, -shift(part.glyph(), 0), 0);
        components.add(
            new CompiledGlyph.GlyphReference(part.glyph(), shift.after(part.map()).after(back)));
      }
      return new CompiledGlyph(List.of(), components, composite.getInstructions() != null);
    }
    List<Outline> contours = new ArrayList<>();
    for (int k = 0, first = 0; drawing.getPointCount() > 0 && k < drawing.getContourCount(); k++) {
      int last = drawing.getEndPtOfContours(k);
      // A lone point draws nothing. Instructions use it as a mark.
      if (last > first) {
        contours.add(contour(drawing, first, last - first + 1).reversed());
      }
      first = last + 1;
    }
    int[] instructions = ((GlyfDescript) drawing).getInstructions();
    return new CompiledGlyph(contours, List.of(), instructions != null && instructions.length > 0);
  }

  private GlyphData stored(int glyph) throws IOException {
    if (glyph >= cache.length) {
      throw new IOException("it has a component that is not in the font");
    }
    cache[glyph] = null;
    GlyphData data = font.getGlyph().getGlyph(glyph);
    cache[glyph] = UNREAD;
    points.spend(
        data.getDescription() instanceof GlyfCompositeDescript composite
            ? composite.getComponentCount()
            : data.getDescription().getPointCount());
    return data;
  }

  /** Between two points off the curve, one on it is implied halfway. */
  private static Outline contour(GlyphDescription drawing, int first, int count) {
    IntFunction<Point> point = i -> point(drawing, first + i % count);
    IntPredicate isOn = i -> (drawing.getFlags(first + i % count) & GlyfDescript.ON_CURVE) != 0;
    IntFunction<Point> nodeAfter =
        i -> isOn.test(i + 1) ? point.apply(i + 1) : point.apply(i).toward(point.apply(i + 1), 0.5);
    int start = IntStream.range(0, count).filter(isOn).findFirst().orElse(0);
    Outline.Builder builder =
        Outline.from(isOn.test(start) ? point.apply(start) : nodeAfter.apply(start));
    for (int i = start + 1; i <= start + count; i++) {
      if (!isOn.test(i)) {
        builder.add(new Quadratic(point.apply(i), point.apply(i), nodeAfter.apply(i)));
      } else if (isOn.test(i - 1)) {
        builder.lineTo(point.apply(i));
      }
    }
    return builder.build(true);
  }

  private static Point point(GlyphDescription drawing, int index) {
    return new Point(drawing.getXCoordinate(index), drawing.getYCoordinate(index));
  }

  /**
   * How far a glyph is drawn to the right of its stored points. FontBox adds that to a simple
   * glyph's.
   */
  private int shift(int glyph, int depth) throws IOException {
    GlyphData data = stored(glyph);
    if (data.getDescription() instanceof GlyfCompositeDescript composite) {
      for (GlyfCompositeComp part : composite.getComponents()) {
        if ((part.getFlags() & USE_MY_METRICS) != 0) {
          return shift(part.getGlyphIndex(), deeper(depth));
        }
      }
    }
    return font.getHorizontalMetrics().getLeftSideBearing(glyph) - data.getXMinimum();
  }

  /** The components with their maps between stored points. */
  private List<CompiledGlyph.GlyphReference> components(GlyfCompositeDescript composite, int depth)
      throws IOException {
    List<CompiledGlyph.GlyphReference> placed = new ArrayList<>();
    for (GlyfCompositeComp part : composite.getComponents()) {
      Affine linear =
          new Affine(
              part.getXScale(), part.getScale01(), part.getScale10(), part.getYScale(), 0, 0);
      Point offset = new Point(part.getArgument1(), part.getArgument2());
      if ((part.getFlags() & ARGUMENTS_ARE_OFFSETS) == 0) {
        // The arguments name a point of the components so far, and one of this that lies on it.
        int mask = (part.getFlags() & ARGUMENTS_ARE_WORDS) == 0 ? 0xff : 0xffff;
        offset =
            storedPoints(placed, depth)
                .get(part.getArgument1() & mask)
                .minus(
                    linear.apply(
                        storedPoints(part.getGlyphIndex(), deeper(depth))
                            .get(part.getArgument2() & mask)));
      } else if ((part.getFlags() & SCALED_OFFSET) != 0) {
        offset = linear.apply(offset);
      }
      placed.add(
          new CompiledGlyph.GlyphReference(
              part.getGlyphIndex(),
              Affine.scaleAndShift(1, 1, offset.x(), offset.y()).after(linear)));
    }
    return placed;
  }

  private List<Point> storedPoints(List<CompiledGlyph.GlyphReference> components, int depth)
      throws IOException {
    List<Point> all = new ArrayList<>();
    for (CompiledGlyph.GlyphReference part : components) {
      storedPoints(part.glyph(), deeper(depth)).forEach(point -> all.add(part.map().apply(point)));
    }
    return all;
  }

  private List<Point> storedPoints(int glyph, int depth) throws IOException {
    GlyphDescription drawing = stored(glyph).getDescription();
    if (drawing instanceof GlyfCompositeDescript composite) {
      return storedPoints(components(composite, depth), depth);
    }
    Point shift = new Point(shift(glyph, depth), 0);
    return IntStream.range(0, drawing.getPointCount())
        .mapToObj(i -> point(drawing, i).minus(shift))
        .toList();
  }

  private static int deeper(int depth) throws IOException {
    if (depth == Limits.COMPONENT_DEPTH) {
      throw new IOException(
          "its components hold themselves, or nest over " + Limits.COMPONENT_DEPTH + " deep");
    }
    return depth + 1;
  }
}
