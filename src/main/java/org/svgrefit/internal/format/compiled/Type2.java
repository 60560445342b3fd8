package org.svgrefit.internal.format.compiled;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** The operators and limits of Type 2 charstrings, as in Adobe's Technical Note 5177. */
final class Type2 {
  static final int HSTEM = 1;
  static final int VSTEM = 3;
  static final int VMOVETO = 4;
  static final int RLINETO = 5;
  static final int HLINETO = 6;
  static final int VLINETO = 7;
  static final int RRCURVETO = 8;
  static final int CALLSUBR = 10;
  static final int RETURN = 11;
  static final int ENDCHAR = 14;
  static final int HSTEMHM = 18;
  static final int HINTMASK = 19;
  static final int CNTRMASK = 20;
  static final int RMOVETO = 21;
  static final int HMOVETO = 22;
  static final int VSTEMHM = 23;
  static final int RCURVELINE = 24;
  static final int RLINECURVE = 25;
  static final int VVCURVETO = 26;
  static final int HHCURVETO = 27;
  static final int CALLGSUBR = 29;
  static final int VHCURVETO = 30;
  static final int HVCURVETO = 31;

  /** The first of an operator's two bytes, in a DICT too. */
  static final int ESCAPE = 12;

  static final int DOTSECTION = ESCAPE << 8;
  static final int DIV = ESCAPE << 8 | 12;
  static final int HFLEX = ESCAPE << 8 | 34;
  static final int FLEX = ESCAPE << 8 | 35;
  static final int HFLEX1 = ESCAPE << 8 | 36;
  static final int FLEX1 = ESCAPE << 8 | 37;

  /** The bytes before a number of 16 bits, and before one of 16.16. */
  static final int SHORT = 28;

  static final int FIXED = 255;

  /** The steps of a 16.16 number in one unit. */
  static final double FIXED_ONE = 1 << 16;

  /** The most numbers on the stack. */
  static final int STACK = 48;

  /** The deepest that subroutines may nest. */
  static final int CALL_DEPTH = 10;

  /** The most bytes in a charstring. */
  static final int LENGTH = 65_535;

  private Type2() {}

  /** Whether a byte begins a whole number of at most 16 bits. A DICT spells those alike. */
  static boolean beginsInteger(int first) {
    return first == SHORT || (first >= 32 && first < FIXED);
  }

  /** Reads the rest of a number that {@link #beginsInteger}. */
  static int readInteger(int first, ByteBuffer rest) {
    if (first == SHORT) {
      return rest.getShort();
    }
    if (first < 247) {
      return first - 139;
    }
    int size = (first - 247) % 4 * 256 + (rest.get() & 0xff) + 108;
    return first < 251 ? size : -size;
  }

  /** Writes a whole number of at most 16 bits. */
  static void writeInteger(int value, ByteArrayOutputStream out) {
    int beyond = Math.abs(value) - 108;
    if (beyond < 0) {
      out.write(value + 139);
    } else if (beyond < 4 * 256) {
      out.write((value > 0 ? 247 : 251) + beyond / 256);
      out.write(beyond);
    } else {
      out.write(SHORT);
      out.write(value >> 8);
      out.write(value);
    }
  }
}
