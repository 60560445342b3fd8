package org.svgrefit.internal.format.svg.path;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.batik.util.io.NormalizingReader;

/**
 * Reads the numbers in an attribute as doubles, knowing its place. Batik's parsers can read from
 * it.
 */
public final class Cursor extends NormalizingReader {
  /** A double holds the powers of ten up to this exactly, and whole numbers of 15 digits. */
  private static final int EXACT_POWERS = 22;

  private static final long EXACT_MANTISSA = 1_000_000_000_000_000L;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, EXACT_POWERS).mapToDouble(n -> StrictMath.pow(10, n)).toArray();

  /** Past this an exponent means zero or infinity, whatever its digits. */
  private static final int HUGE_EXPONENT = 9999;

  private final String text;

  /** The offset of the next character. */
  public int at;

  /** The offset of the character that was read last. */
  int before;

  /** The most digits after the point in any number so far. */
  int digits;

  public Cursor(String text) {
    this.text = text;
  }

  /** The numbers of a list; NaN ends them if anything else is in it. */
  public static double[] numbers(String text) {
    Cursor cursor = new Cursor(text);
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (double last = 0; !Double.isNaN(last) && cursor.skipSeparators(); numbers.add(last)) {
      last = cursor.number();
    }
    return numbers.build().toArray();
  }

  private int peek(int offset) {
    return offset < text.length() ? text.charAt(offset) : -1;
  }

  /** The next character, or −1. White space that is written as a character reference is a space. */
  @Override
  public int read() {
    before = at;
    int next = peek(at++);
    if (next == '&' && peek(at) == '#' && text.indexOf(';', at) > 0) {
      at = text.indexOf(';', at) + 1;
      return ' ';
    }
    return next;
  }

  @Override
  public int getLine() {
    return 1;
  }

  @Override
  public int getColumn() {
    return at;
  }

  @Override
  public void close() {
    at = text.length();
  }

  /** Moves past spaces and commas, and says whether anything follows. */
  boolean skipSeparators() {
    while (at < text.length()
        && (text.charAt(at) <= ' ' || text.charAt(at) == ',' || text.startsWith("&#", at))) {
      read();
    }
    return at < text.length();
  }

  /** Reads a number. Where there is none, or it is not finite, it stays put and returns NaN. */
  public double number() {
    int end = at + (peek(at) == '-' || peek(at) == '+' ? 1 : 0);
    long mantissa = 0;
    int count = 0;
    int decimals = -1;
    for (int c = peek(end); isDigit(c) || (c == '.' && decimals < 0); c = peek(++end)) {
      decimals += c == '.' || decimals >= 0 ? 1 : 0;
      if (c != '.') {
        mantissa = Math.min(EXACT_MANTISSA, 10 * mantissa + c - '0');
        count++;
      }
    }
    decimals = Math.max(0, decimals);
    int exponent = end + (peek(end + 1) == '-' || peek(end + 1) == '+' ? 2 : 1);
    if ((peek(end) == 'e' || peek(end) == 'E') && isDigit(peek(exponent))) {
      int power = 0;
      for (end = exponent; isDigit(peek(end)); end++) {
        power = Math.min(HUGE_EXPONENT, 10 * power + peek(end) - '0');
      }
      decimals += peek(exponent - 1) == '-' ? power : -power;
    }
    double value =
        count == 0
            ? Double.NaN
            : mantissa < EXACT_MANTISSA && decimals >= 0 && decimals <= EXACT_POWERS
                ? (peek(at) == '-' ? -mantissa : mantissa) / POWERS[decimals]
                : Double.parseDouble(text.substring(at, end));
    if (!Double.isFinite(value)) {
      return Double.NaN;
    }
    digits = Math.max(digits, decimals);
    at = end;
    return value;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /**
   * The sum of two numbers that were read, exact in decimals where a double can be, so that no
   * drift builds up.
   */
  double sum(double one, double other) {
    double scale = POWERS[Math.min(digits, EXACT_POWERS)];
    return Math.abs(one + other) * scale < EXACT_MANTISSA / 10.0 && digits <= EXACT_POWERS
        ? Math.rint((one + other) * scale) / scale
        : one + other;
  }

  /** Says what stands at an offset, for a message. */
  String describe(int offset) {
    return offset >= text.length()
        ? "it ends too soon"
        : "\""
            + text.substring(offset, Math.min(text.length(), offset + 12)).strip()
            + "\" at character "
            + (offset + 1)
            + " cannot be read";
  }
}
