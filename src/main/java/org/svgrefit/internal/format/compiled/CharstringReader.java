package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.svgrefit.geometry.Affine;

/**
 * Runs one Type 2 charstring. FontBox's own interpreter follows subroutines without a limit, and
 * misdraws {@code hflex1}.
 */
final class CharstringReader {
  /**
   * The most numbers on the stack that are read. Some fonts pass the format's own limit, and
   * rasterisers allow it.
   */
  private static final int STACK = 513;

  private final Subroutines global;
  private final Subroutines local;
  private final Budget steps;
  private final CharstringPen pen = new CharstringPen();
  private final double[] stack = new double[STACK];
  private int depth;
  private int stems;

  private boolean ended;

  CharstringReader(Subroutines global, Subroutines local, Budget steps) {
    this.global = global;
    this.local = local;
    this.steps = steps;
  }

  /**
   * The glyph. {@code standardGlyph} gives the glyph for a code of Adobe's standard encoding, by
   * which one names its letter and accent.
   */
  CompiledGlyph read(byte[] charstring, IntUnaryOperator standardGlyph) throws IOException {
    run(charstring, 0);
    double[] n = Arrays.copyOf(stack, depth);
    List<CompiledGlyph.GlyphReference> components =
        !ended || n.length < 4
            ? List.of()
            : List.of(
                new CompiledGlyph.GlyphReference(
                    standardGlyph.applyAsInt((int) n[n.length - 2]), Affine.IDENTITY),
                new CompiledGlyph.GlyphReference(
                    standardGlyph.applyAsInt((int) n[n.length - 1]),
                    Affine.scaleAndShift(1, 1, n[n.length - 4], n[n.length - 3])));
    return new CompiledGlyph(pen.contours(), components, stems > 0);
  }

  private void run(byte[] code, int calls) throws IOException {
    if (calls > Type2.CALL_DEPTH) {
      throw new IOException(
          "its subroutines call themselves, or nest over " + Type2.CALL_DEPTH + " deep");
    }
    steps.spend(1L + code.length);
    for (ByteBuffer bytes = ByteBuffer.wrap(code); bytes.hasRemaining() && !ended; ) {
      int first = bytes.get() & 0xff;
      if (first == Type2.FIXED) {
        stack[depth++] = bytes.getInt() / Type2.FIXED_ONE;
      } else if (Type2.beginsInteger(first)) {
        stack[depth++] = Type2.readInteger(first, bytes);
      } else if (first == Type2.CALLSUBR || first == Type2.CALLGSUBR) {
        run((first == Type2.CALLSUBR ? local : global).call((int) stack[--depth]), calls + 1);
      } else if (first == Type2.RETURN) {
        return;
      } else {
        operate(first == Type2.ESCAPE ? first << 8 | (bytes.get() & 0xff) : first, bytes);
      }
    }
  }

  /**
   * The glyph's width may stand before the first operator's numbers, so those count from the top.
   */
  private void operate(int operator, ByteBuffer rest) throws IOException {
    switch (operator) {
      case Type2.DIV -> {
        depth--;
        stack[depth - 1] /= stack[depth];
        if (!(Math.abs(stack[depth - 1]) <= Short.MAX_VALUE)) {
          throw new IOException("it divides by zero");
        }
        return;
      }
      case Type2.HSTEM, Type2.VSTEM, Type2.HSTEMHM, Type2.VSTEMHM -> stems += depth / 2;
      case Type2.HINTMASK, Type2.CNTRMASK -> {
        stems += depth / 2;
        rest.position(rest.position() + (stems + Byte.SIZE - 1) / Byte.SIZE);
      }
      case Type2.RMOVETO -> pen.move(stack[depth - 2], stack[depth - 1]);
      case Type2.HMOVETO -> pen.move(stack[depth - 1], 0);
      case Type2.VMOVETO -> pen.move(0, stack[depth - 1]);
      case Type2.ENDCHAR -> {
        ended = true;
        return;
      }
      default -> {
        if (operator != Type2.DOTSECTION && !pen.draw(operator, Arrays.copyOf(stack, depth))) {
          throw new IOException("it has an operator that OpenType does not allow");
        }
      }
    }
    depth = 0;
  }
}
