package org.svgrefit.internal.format.compiled;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The global or local subroutines of a {@code CFF } table, which note whether they are called. */
final class Subroutines {
  /** The counts from which a larger bias holds. */
  private static final int MANY = 1240;

  private static final int VERY_MANY = 33_900;

  private final List<byte[]> all;
  private final BitSet called = new BitSet();

  Subroutines(List<byte[]> all) {
    this.all = all;
  }

  /** The one that a charstring names by this number, which is biased to be short. */
  byte[] call(int number) throws IOException {
    int index = number + (all.size() < MANY ? 107 : all.size() < VERY_MANY ? 1131 : 32_768);
    if (index < 0 || index >= all.size()) {
      throw new IOException("it calls a subroutine that is not there");
    }
    called.set(index);
    return all.get(index);
  }

  /** Those that were called. The others keep their numbers, and do nothing. */
  List<byte[]> pruned() {
    return IntStream.range(0, called.isEmpty() ? 0 : all.size())
        .mapToObj(i -> called.get(i) ? all.get(i) : new byte[] {Type2.RETURN})
        .toList();
  }
}
