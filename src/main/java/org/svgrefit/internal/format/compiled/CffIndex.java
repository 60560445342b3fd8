package org.svgrefit.internal.format.compiled;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The INDEX of a {@code CFF } table: a list of byte strings. */
final class CffIndex {
  private CffIndex() {}

  /** Reads the one at a buffer's position, and moves past it. */
  static List<byte[]> read(ByteBuffer bytes) {
    int count = bytes.getChar();
    int width = count == 0 ? 0 : bytes.get();
    int[] offsets = new int[count + 1];
    for (int i = 0; i < offsets.length * width; i++) {
      offsets[i / width] = offsets[i / width] << Byte.SIZE | (bytes.get() & 0xff);
    }
    List<byte[]> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      byte[] item =
          new byte[Objects.checkIndex(offsets[i + 1] - offsets[i], bytes.remaining() + 1)];
      bytes.get(item);
      items.add(item);
    }
    return items;
  }

  static byte[] of(List<byte[]> items) {
    if (items.isEmpty()) {
      return new byte[2];
    }
    int length = items.stream().mapToInt(item -> item.length).sum();
    int width = Integer.BYTES - Integer.numberOfLeadingZeros(length + 1) / Byte.SIZE;
    ByteBuffer index = ByteBuffer.allocate(3 + (items.size() + 1) * width + length);
    index.putShort((short) items.size()).put((byte) width);
    for (int i = 0, offset = 1;
        i <= items.size();
        offset += i < items.size() ? items.get(i).length : 0, i++) {
      for (int place = width - 1; place >= 0; place--) {
        index.put((byte) (offset >> (Byte.SIZE * place)));
      }
    }
    items.forEach(index::put);
    return index.array();
  }
}
