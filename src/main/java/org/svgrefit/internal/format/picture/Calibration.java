package org.svgrefit.internal.format.picture;

import java.awt.image.BufferedImage;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Converts an image to sRGB from the gamma and the chromaticities that a PNG states. */
final class Calibration {
  /** The x and y of white, red, green and blue in sRGB. */
  private static final double[] SRGB = {0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};

  /**
   * The gamma that programs write for sRGB, and the share by which one may differ and still mean
   * that.
   */
  private static final double USUAL_GAMMA = 1 / 2.2;

  private static final double SAME_GAMMA = 0.05;

  /** How far chromaticities that mean sRGB may be from it. */
  private static final double SAME_COLOR = 0.01;

  /** From XYZ to the cones' responses, in which one white is scaled to another (Bradford). */
  private static final double[][] CONES = {
    {0.8951, 0.2664, -0.1614}, {-0.7502, 1.7135, 0.0367}, {0.0389, -0.0685, 1.0296}
  };

  /** The steps of linear light in the table that encodes it. */
  private static final int STEPS = 1 << 14;

  private Calibration() {}

  /**
   * The converted image. Numbers that stand for sRGB, or for no colours at all, leave it as it is.
   */
  static BufferedImage applied(BufferedImage image, double gamma, double[] chromaticities) {
    double[] stated = chromaticities.length == SRGB.length ? chromaticities : SRGB;
    double[][] matrix = product(inverse(toCones(SRGB)), toCones(stated));
    boolean usual =
        Math.abs(gamma / USUAL_GAMMA - 1) < SAME_GAMMA
            && IntStream.range(0, SRGB.length)
                .allMatch(i -> Math.abs(stated[i] - SRGB[i]) < SAME_COLOR);
    if (usual
        || !(gamma > 0)
        || !Stream.of(matrix).flatMapToDouble(DoubleStream::of).allMatch(Double::isFinite)) {
      return image;
    }
    double[] linear =
        IntStream.range(0, 256)
            .mapToDouble(level -> StrictMath.pow(level / 255.0, 1 / gamma))
            .toArray();
    int[] encoded =
        IntStream.rangeClosed(0, STEPS)
            .map(step -> (int) Math.round(255 * encoded((double) step / STEPS)))
            .toArray();
    BufferedImage plain = Pixmaps.straight(image);
    byte[] abgr = Pixmaps.samples(plain);
    for (int at = 0; at < abgr.length; at += 4) {
      double red = linear[abgr[at + 3] & 0xff];
      double green = linear[abgr[at + 2] & 0xff];
      double blue = linear[abgr[at + 1] & 0xff];
      for (int row = 0; row < 3; row++) {
        double light = matrix[row][0] * red + matrix[row][1] * green + matrix[row][2] * blue;
        abgr[at + 3 - row] =
            (byte) encoded[(int) Math.round(STEPS * Math.max(0, Math.min(1, light)))];
      }
    }
    return plain;
  }

  /** sRGB's transfer function. */
  private static double encoded(double light) {
    return light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
  }

  /** From linear red, green and blue to the cones' responses, as shares of those to white. */
  private static double[][] toCones(double[] xy) {
    double[][] primaries = {
      {xy[2], xy[4], xy[6]},
      {xy[3], xy[5], xy[7]},
      {1 - xy[2] - xy[3], 1 - xy[4] - xy[5], 1 - xy[6] - xy[7]}
    };
    double[][] white = {{xy[0]}, {xy[1]}, {1 - xy[0] - xy[1]}};
    double[][] amounts = product(inverse(primaries), white);
    double[][] toWhite = product(CONES, white);
    double[][] responses = product(CONES, primaries);
    return matrix(
        3, (row, column) -> responses[row][column] * amounts[column][0] / toWhite[row][0]);
  }

  private static double[][] matrix(int columns, ToDoubleBiFunction<Integer, Integer> entry) {
    return IntStream.range(0, 3)
        .mapToObj(
            row ->
                IntStream.range(0, columns)
                    .mapToDouble(column -> entry.applyAsDouble(row, column))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double[][] product(double[][] a, double[][] b) {
    return matrix(
        b[0].length,
        (row, column) ->
            a[row][0] * b[0][column] + a[row][1] * b[1][column] + a[row][2] * b[2][column]);
  }

  private static double[][] inverse(double[][] m) {
    double[][] adjugate =
        matrix(
            3,
            (row, column) ->
                m[(column + 1) % 3][(row + 1) % 3] * m[(column + 2) % 3][(row + 2) % 3]
                    - m[(column + 1) % 3][(row + 2) % 3] * m[(column + 2) % 3][(row + 1) % 3]);
    double determinant = product(m, adjugate)[0][0];
    return matrix(3, (row, column) -> adjugate[row][column] / determinant);
  }
}
