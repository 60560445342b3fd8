package org.svgrefit.internal.format.compiled;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The container of a TrueType or OpenType font: a directory of tables, each under a tag. */
final class Sfnt {
  /** The version of a font whose outlines are in a {@code CFF } table. */
  private static final int OTTO = 0x4F54544F;

  private static final int TRUE_TYPE = 0x10000;
  private static final int HEADER_BYTES = 12;
  private static final int RECORD_BYTES = 16;

  /**
   * What the words of a whole file add up to, and where {@code head} has the one that sees to it.
   */
  private static final int FILE_CHECKSUM = 0xB1B0AFBA;

  private static final int ADJUSTMENT = 8;

  private final SortedMap<String, ByteBuffer> tables;

  private Sfnt(SortedMap<String, ByteBuffer> tables) {
    this.tables = tables;
  }

  /** Reads the directory. FontBox would pass over a table that is cut off. */
  static Sfnt of(byte[] file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    int count = file.length < HEADER_BYTES ? 0 : bytes.getChar(4);
    if (count == 0 || file.length < HEADER_BYTES + count * RECORD_BYTES) {
      throw new EOFException("it ends within its list of tables");
    }
    SortedMap<String, ByteBuffer> tables = new TreeMap<>();
    long total = 0;
    for (int at = HEADER_BYTES; at < HEADER_BYTES + count * RECORD_BYTES; at += RECORD_BYTES) {
      String tag = new String(file, at, 4, StandardCharsets.ISO_8859_1);
      long offset = Integer.toUnsignedLong(bytes.getInt(at + 8));
      long length = Integer.toUnsignedLong(bytes.getInt(at + 12));
      if (offset + length > file.length) {
        throw new EOFException("it ends before its table '" + tag + "' does");
      }
      total += length;
      if (tables.put(tag, bytes.slice((int) offset, (int) length)) != null
          || total > 2L * file.length) {
        throw new IOException("its table '" + tag + "' is listed twice, or lies over others");
      }
    }
    return new Sfnt(tables);
  }

  boolean has(String tag) {
    return tables.containsKey(tag);
  }

  /** A copy of a table's bytes. */
  ByteBuffer table(String tag) throws IOException {
    ByteBuffer table = tables.get(tag);
    if (table == null) {
      throw new IOException("it has no table '" + tag + "'");
    }
    return ByteBuffer.allocate(table.capacity()).put(table.duplicate()).clear();
  }

  /** The same font with a new or another table. */
  Sfnt with(String tag, ByteBuffer table) {
    SortedMap<String, ByteBuffer> more = new TreeMap<>(tables);
    more.put(tag, table.duplicate().clear());
    return new Sfnt(more);
  }

  /** The same font with only some of its tables. */
  Sfnt keeping(Predicate<String> kept) {
    SortedMap<String, ByteBuffer> some = new TreeMap<>(tables);
    some.keySet().removeIf(kept.negate());
    return new Sfnt(some);
  }

  /** The file, with new checksums. */
  byte[] toBytes() throws IOException {
    Sfnt font = with("head", table("head").putInt(ADJUSTMENT, 0));
    int count = tables.size();
    int offset = HEADER_BYTES + count * RECORD_BYTES;
    ByteBuffer file =
        ByteBuffer.allocate(offset + tables.values().stream().mapToInt(Sfnt::paddedSize).sum());
    int searchRange = Integer.highestOneBit(count) * RECORD_BYTES;
    file.putInt(has("CFF ") ? OTTO : TRUE_TYPE)
        .putShort((short) count)
        .putShort((short) searchRange)
        .putShort((short) Integer.numberOfTrailingZeros(Integer.highestOneBit(count)))
        .putShort((short) (count * RECORD_BYTES - searchRange));
    int head = 0;
    for (Map.Entry<String, ByteBuffer> entry : font.tables.entrySet()) {
      ByteBuffer table = entry.getValue();
      file.put(offset, table, 0, table.capacity())
          .put(entry.getKey().getBytes(StandardCharsets.ISO_8859_1))
          .putInt(checksum(file.slice(offset, paddedSize(table))))
          .putInt(offset)
          .putInt(table.capacity());
      head = entry.getKey().equals("head") ? offset : head;
      offset += paddedSize(table);
    }
    return file.putInt(head + ADJUSTMENT, FILE_CHECKSUM - checksum(file)).array();
  }

  private static int paddedSize(ByteBuffer table) {
    return (table.capacity() + 3) & -4;
  }

  private static int checksum(ByteBuffer words) {
    return IntStream.range(0, words.capacity() / 4).map(i -> words.getInt(4 * i)).sum();
  }
}
