package org.svgrefit.internal.format.picture;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.bmp.BmpHeaderDirectory;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.jfif.JfifDirectory;
import com.drew.metadata.jpeg.JpegComponent;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.png.PngDirectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;

/**
 * What a picture's metadata says. What is missing or broken reads as usual.
 *
 * @param orientation as EXIF numbers it, from 1 to 8
 * @param pixelSize the size of its upright pixels in CSS pixels
 * @param coarseColor whether its colour was stored at half the resolution
 */
record PictureTags(int orientation, Point pixelSize, boolean coarseColor) {
  private static final Point SQUARE = new Point(1, 1);
  private static final double POINTS_DPI = 72;
  private static final double CSS_DPI = 96;
  private static final double INCH_IN_CM = 2.54;

  /**
   * Programs state 72 or 96 dpi where they know none, and nothing is scanned outside this range.
   */
  private static final double LEAST_DPI = 10;

  private static final double MOST_DPI = 100_000;

  /** No pixel is more times as high as it is wide, or the other way round. */
  private static final double MOST_ASPECT = 4;

  static PictureTags of(byte[] bytes) {
    Metadata metadata;
    try {
      metadata = ImageMetadataReader.readMetadata(new ByteArrayInputStream(bytes), bytes.length);
    } catch (ImageProcessingException | IOException | RuntimeException e) {
      metadata = new Metadata();
    }
    int orientation =
        (int)
            number(
                metadata.getFirstDirectoryOfType(ExifIFD0Directory.class),
                ExifDirectoryBase.TAG_ORIENTATION);
    orientation = orientation >= 1 && orientation <= 8 ? orientation : 1;
    List<Point> sizes = pixelSizes(metadata).filter(each -> !each.equals(SQUARE)).toList();
    Point size = sizes.isEmpty() ? SQUARE : sizes.get(0);
    JpegDirectory jpeg = metadata.getFirstDirectoryOfType(JpegDirectory.class);
    JpegComponent luma = jpeg == null || jpeg.getComponent(1) == null ? null : jpeg.getComponent(0);
    return new PictureTags(
        orientation,
        orientation >= Pixmaps.TRANSPOSED ? new Point(size.y(), size.x()) : size,
        luma != null
            && luma.getHorizontalSamplingFactor() == 2
            && luma.getVerticalSamplingFactor() == 2);
  }

  /** The size of a pixel by each resolution that is stated. */
  private static Stream<Point> pixelSizes(Metadata metadata) {
    List<Point> found = new ArrayList<>();
    for (Directory tags : metadata.getDirectories()) {
      if (tags instanceof PngDirectory) {
        found.add(
            pixelSize(
                tags,
                PngDirectory.TAG_PIXELS_PER_UNIT_X,
                PngDirectory.TAG_PIXELS_PER_UNIT_Y,
                number(tags, PngDirectory.TAG_UNIT_SPECIFIER) == 1 ? INCH_IN_CM / 100 : 0));
      } else if (tags instanceof BmpHeaderDirectory) {
        found.add(
            pixelSize(
                tags,
                BmpHeaderDirectory.TAG_X_PIXELS_PER_METER,
                BmpHeaderDirectory.TAG_Y_PIXELS_PER_METER,
                INCH_IN_CM / 100));
      } else if (tags instanceof JfifDirectory) {
        found.add(
            pixelSize(
                tags,
                JfifDirectory.TAG_RESX,
                JfifDirectory.TAG_RESY,
                inch(number(tags, JfifDirectory.TAG_UNITS))));
      } else if (tags instanceof ExifIFD0Directory) {
        double unit =
            tags.containsTag(ExifDirectoryBase.TAG_RESOLUTION_UNIT)
                ? number(tags, ExifDirectoryBase.TAG_RESOLUTION_UNIT) - 1
                : 1;
        found.add(
            pixelSize(
                tags,
                ExifDirectoryBase.TAG_X_RESOLUTION,
                ExifDirectoryBase.TAG_Y_RESOLUTION,
                inch(unit)));
      }
    }
    return found.stream();
  }

  /** An inch in a unit that is 1 for inches and 2 for centimetres. */
  private static double inch(double unit) {
    return unit == 1 ? 1 : unit == 2 ? INCH_IN_CM : 0;
  }

  /**
   * The size of a pixel, from its dots in a unit of which {@code inch} make an inch, or in none.
   * Where those only say what is usual, it is one CSS pixel wide, and keeps its shape.
   */
  private static Point pixelSize(Directory tags, int x, int y, double inch) {
    Point dots = new Point(number(tags, x), number(tags, y));
    double aspect = dots.x() / dots.y();
    if (!(aspect >= 1 / MOST_ASPECT && aspect <= MOST_ASPECT)) {
      return SQUARE;
    }
    // Whole dots a metre miss a whole resolution by a little, which is rounded away.
    Point dpi =
        new Point(Math.rint(dots.x() * inch * 10) / 10, Math.rint(dots.y() * inch * 10) / 10);
    boolean usual =
        DoubleStream.of(POINTS_DPI, CSS_DPI)
            .anyMatch(each -> Math.abs(dpi.x() - each) < Math.max(inch, 0.1));
    if (usual || Math.min(dpi.x(), dpi.y()) < LEAST_DPI || Math.max(dpi.x(), dpi.y()) > MOST_DPI) {
      return new Point(1, Math.abs(dots.x() - dots.y()) <= (inch > 0 ? 1 : 0) ? 1 : aspect);
    }
    return new Point(CSS_DPI / dpi.x(), CSS_DPI / dpi.y());
  }

  private static double number(@Nullable Directory tags, int tag) {
    Double value = tags == null ? null : tags.getDoubleObject(tag);
    return value == null ? 0 : value;
  }
}
