package org.svgrefit.internal.format.compiled;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * A DICT of a {@code CFF } table. Entries that are not set anew keep their order and their numbers,
 * which FontBox's maps do not.
 */
final class CffDict {

  static final int FAMILY_NAME = 3;
  static final int FONT_BBOX = 5;
  static final int BLUE_VALUES = 6;
  static final int OTHER_BLUES = 7;
  static final int UNIQUE_ID = 13;
  static final int XUID = 14;
  static final int CHARSET = 15;
  static final int ENCODING = 16;
  static final int CHARSTRINGS = 17;
  static final int PRIVATE = 18;
  static final int SUBRS = 19;
  static final int DEFAULT_WIDTH = 20;
  static final int NOMINAL_WIDTH = 21;
  static final int IS_FIXED_PITCH = Type2.ESCAPE << 8 | 1;
  static final int ITALIC_ANGLE = Type2.ESCAPE << 8 | 2;
  static final int UNDERLINE_POSITION = Type2.ESCAPE << 8 | 3;
  static final int UNDERLINE_THICKNESS = Type2.ESCAPE << 8 | 4;
  static final int CHARSTRING_TYPE = Type2.ESCAPE << 8 | 6;
  static final int FONT_MATRIX = Type2.ESCAPE << 8 | 7;
  static final int FD_ARRAY = Type2.ESCAPE << 8 | 36;
  static final int FD_SELECT = Type2.ESCAPE << 8 | 37;

  /** The bytes before a number of 32 bits, and before a decimal one. */
  private static final int LONG = 29;

  private static final int REAL = 30;

  /** What each half byte of a decimal number stands for. The last ends it. */
  private static final List<String> NIBBLES =
      List.of("0", "1", "2", "3", "4", "5", "6", "7", "8", "9", ".", "E", "E-", "?", "-", "");

  /**
   * The operators whose numbers are offsets. They are written in full, so that a DICT's length does
   * not depend on them.
   */
  private static final Set<Integer> OFFSETS =
      Set.of(CHARSET, CHARSTRINGS, PRIVATE, SUBRS, FD_ARRAY, FD_SELECT);

  private final Map<Integer, List<Double>> entries = new LinkedHashMap<>();

  static CffDict read(ByteBuffer bytes) {
    CffDict dict = new CffDict();
    List<Double> numbers = new ArrayList<>();
    while (bytes.hasRemaining()) {
      int first = bytes.get() & 0xff;
      if (first == REAL) {
        numbers.add(readReal(bytes));
      } else if (first == LONG || Type2.beginsInteger(first)) {
        numbers.add((double) (first == LONG ? bytes.getInt() : Type2.readInteger(first, bytes)));
      } else {
        dict.entries.put(
            first == Type2.ESCAPE ? first << 8 | (bytes.get() & 0xff) : first,
            List.copyOf(numbers));
        numbers.clear();
      }
    }
    return dict;
  }

  private static double readReal(ByteBuffer bytes) {
    StringBuilder text = new StringBuilder();
    int pair;
    do {
      pair = bytes.get() & 0xff;
      text.append(NIBBLES.get(pair >> 4)).append(NIBBLES.get(pair & 0xf));
    } while ((pair & 0xf) != 0xf);
    return text.isEmpty() ? 0 : new BigDecimal(text.toString()).doubleValue();
  }

  /** An entry's numbers; none if it is not there. */
  List<Double> get(int operator) {
    return entries.getOrDefault(operator, List.of());
  }

  double number(int operator, double usual) {
    return get(operator).stream().findFirst().orElse(usual);
  }

  /** A copy with an entry set, or with no numbers taken out. */
  CffDict with(int operator, double... numbers) {
    CffDict copy = new CffDict();
    copy.entries.putAll(entries);
    if (numbers.length == 0) {
      copy.entries.remove(operator);
    } else {
      copy.entries.put(operator, DoubleStream.of(numbers).boxed().toList());
    }
    return copy;
  }

  byte[] toBytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    entries.forEach(
        (operator, numbers) -> {
          numbers.forEach(number -> write(number, OFFSETS.contains(operator), out));
          if (operator > 0xff) {
            out.write(Type2.ESCAPE);
          }
          out.write(operator);
        });
    return out.toByteArray();
  }

  private static void write(double number, boolean inFull, ByteArrayOutputStream out) {
    if (number != (int) number) {
      String digits =
          BigDecimal.valueOf(number)
              .round(MathContext.DECIMAL64)
              .stripTrailingZeros()
              .toPlainString();
      String nibbles =
          digits.replace('.', 'a').replace('-', 'e') + (digits.length() % 2 == 0 ? "ff" : "f");
      out.write(REAL);
      out.writeBytes(HexFormat.of().parseHex(nibbles));
    } else if (inFull || number != (short) number) {
      out.write(LONG);
      out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt((int) number).array());
    } else {
      Type2.writeInteger((int) number, out);
    }
  }
}
