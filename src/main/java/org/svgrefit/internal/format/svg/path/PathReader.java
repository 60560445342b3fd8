package org.svgrefit.internal.format.svg.path;

import java.io.IOException;
import org.apache.batik.parser.DefaultPathHandler;
import org.apache.batik.parser.ParseException;
import org.apache.batik.parser.PathParser;

/**
 * Batik's parser of path data, with doubles in place of its floats, which are 0.34 off at 2e7. The
 * numbers go into a queue as they are read, and the handler takes them from there.
 */
final class PathReader extends PathParser {
  private final Cursor cursor;
  private final Pen pen;
  private final double[] numbers = new double[6];
  private int count;

  /** The offsets of the last moveto's letter, and of the end of the last number. */
  private int letter;

  private int numberEnd;

  private PathReader(Cursor cursor) {
    this.cursor = cursor;
    pen = new Pen(cursor);
    reader = cursor;
    pathHandler = new Handler();
  }

  /** Path data as far as it can be read, which is as far as renderers draw it. */
  static PathData read(String text) {
    Cursor cursor = new Cursor(text);
    PathReader parser = new PathReader(cursor);
    String fault = "";
    try {
      parser.doParse();
    } catch (ParseException | IOException e) {
      fault = cursor.describe(cursor.at - 1);
    } catch (IllegalArgumentException e) {
      fault = String.valueOf(e.getMessage());
    }
    return new PathData(parser.pen.subpaths(), cursor.digits, text, fault);
  }

  @Override
  protected float parseFloat() {
    cursor.at--;
    double number = cursor.number();
    if (Double.isNaN(number)) {
      throw new IllegalArgumentException(cursor.describe(cursor.at));
    }
    numbers[count++] = number;
    numberEnd = cursor.at;
    current = cursor.read();
    return 0;
  }

  @Override
  protected void parsem() throws IOException {
    letter = cursor.at - 1;
    super.parsem();
  }

  @Override
  protected void parseM() throws IOException {
    letter = cursor.at - 1;
    super.parseM();
  }

  @Override
  protected void reportUnexpected(int found) {
    throw new IllegalArgumentException(cursor.describe(cursor.at - 1));
  }

  /** The pen, for a command that draws; the queue is then empty again. */
  private Pen drawing() {
    if (!pen.hasBegun()) {
      throw new IllegalArgumentException("it does not begin with M");
    }
    count = 0;
    return pen;
  }

  private void move(boolean relative) {
    count = 0;
    pen.move(numbers, relative, letter, numberEnd);
  }

  private final class Handler extends DefaultPathHandler {
    @Override
    public void movetoRel(float x, float y) {
      move(true);
    }

    @Override
    public void movetoAbs(float x, float y) {
      move(false);
    }

    @Override
    public void closePath() {
      drawing().close(cursor.before);
    }

    @Override
    public void linetoRel(float x, float y) {
      drawing().line(numbers, true);
    }

    @Override
    public void linetoAbs(float x, float y) {
      drawing().line(numbers, false);
    }

    @Override
    public void linetoHorizontalRel(float x) {
      drawing().horizontal(numbers[0], true);
    }

    @Override
    public void linetoHorizontalAbs(float x) {
      drawing().horizontal(numbers[0], false);
    }

    @Override
    public void linetoVerticalRel(float y) {
      drawing().vertical(numbers[0], true);
    }

    @Override
    public void linetoVerticalAbs(float y) {
      drawing().vertical(numbers[0], false);
    }

    @Override
    public void curvetoCubicRel(float a, float b, float c, float d, float x, float y) {
      drawing().curve(numbers, true, 3, false);
    }

    @Override
    public void curvetoCubicAbs(float a, float b, float c, float d, float x, float y) {
      drawing().curve(numbers, false, 3, false);
    }

    @Override
    public void curvetoCubicSmoothRel(float c, float d, float x, float y) {
      drawing().curve(numbers, true, 3, true);
    }

    @Override
    public void curvetoCubicSmoothAbs(float c, float d, float x, float y) {
      drawing().curve(numbers, false, 3, true);
    }

    @Override
    public void curvetoQuadraticRel(float a, float b, float x, float y) {
      drawing().curve(numbers, true, 2, false);
    }

    @Override
    public void curvetoQuadraticAbs(float a, float b, float x, float y) {
      drawing().curve(numbers, false, 2, false);
    }

    @Override
    public void curvetoQuadraticSmoothRel(float x, float y) {
      drawing().curve(numbers, true, 2, true);
    }

    @Override
    public void curvetoQuadraticSmoothAbs(float x, float y) {
      drawing().curve(numbers, false, 2, true);
    }

    @Override
    public void arcRel(
        float rx, float ry, float tilt, boolean large, boolean sweep, float x, float y) {
      drawing().arc(numbers, true, large, sweep);
    }

    @Override
    public void arcAbs(
        float rx, float ry, float tilt, boolean large, boolean sweep, float x, float y) {
      drawing().arc(numbers, false, large, sweep);
    }
  }
}
