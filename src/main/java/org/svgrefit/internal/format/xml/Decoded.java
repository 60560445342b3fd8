package org.svgrefit.internal.format.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.svgrefit.report.RefitException;

/**
 * A file's text, and an encoding that gives its very bytes back. A byte-order mark stays in the
 * text.
 *
 * @param text the characters
 * @param charset the encoding to write them in
 */
public record Decoded(String text, Charset charset) {
  /** The declaration, and the first bytes of any other kind of file, lie within this many. */
  private static final int HEAD = 512;

  private static final Pattern DECLARED =
      Pattern.compile("^[^<]*+<\\?xml\\s[^>]*?encoding\\s*+=\\s*+[\"']([A-Za-z][\\w.-]*+)");

  /**
   * Goes by the byte-order mark, then the declaration, then UTF-8, then windows-1252. Editors often
   * save in one encoding and declare another, so the first that loses no byte is taken.
   */
  public static Decoded of(byte[] bytes, String name) throws RefitException {
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), ISO_8859_1);
    List<Charset> charsets = new ArrayList<>();
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      throw new RefitException(
          name, 1, "it is UTF-32, which SVG readers do not take; save it as UTF-8");
    } else if (head.startsWith("\377\376") || head.matches("(?s)[<\\s]\0.*")) {
      charsets.add(UTF_16LE);
    } else if (head.startsWith("\376\377") || head.matches("(?s)\0[<\\s].*")) {
      charsets.add(UTF_16BE);
    } else {
      Matcher declared = DECLARED.matcher(head);
      if (declared.find() && !head.startsWith("\357\273\277") && readsAscii(declared.group(1))) {
        charsets.add(Charset.forName(declared.group(1)));
      }
      charsets.add(UTF_8);
    }
    for (Charset charset : charsets) {
      Decoded decoded = new Decoded(new String(bytes, charset), charset);
      if (decoded.isExactly(bytes)) {
        return decoded;
      }
    }
    if (!charsets.contains(UTF_8)) {
      throw new RefitException(name, 0, "it begins as UTF-16, but is damaged or cut off");
    }
    Charset windows = Charset.forName("windows-1252");
    Decoded decoded = new Decoded(new String(bytes, windows), windows);
    return decoded.isExactly(bytes)
        ? decoded
        : new Decoded(new String(bytes, ISO_8859_1), ISO_8859_1);
  }

  private static boolean readsAscii(String name) {
    return Charset.isSupported(name)
        && Charset.forName(name).canEncode()
        && new String("<a".getBytes(UTF_8), Charset.forName(name)).equals("<a");
  }

  private boolean isExactly(byte[] bytes) {
    return (charset.equals(UTF_8) && text.indexOf('\uFFFD') < 0)
        || Arrays.equals(text.getBytes(charset), bytes);
  }

  /**
   * The bytes of a document's text in the encoding that it declares, or in UTF-8 where that cannot
   * hold it.
   */
  public static byte[] encode(String text) {
    Matcher declared = DECLARED.matcher(text.substring(0, Math.min(HEAD, text.length())));
    Charset charset =
        declared.find() && Charset.isSupported(declared.group(1))
            ? Charset.forName(declared.group(1))
            : UTF_8;
    return text.getBytes(
        charset.canEncode() && charset.newEncoder().canEncode(text) ? charset : UTF_8);
  }
}
