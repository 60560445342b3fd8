package org.svgrefit.internal.format.xml;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.io.input.XmlStreamReader;
import org.apache.commons.io.input.XmlStreamReaderException;
import org.apache.commons.io.output.XmlStreamWriter;
import org.svgrefit.report.RefitException;

/**
 * A file's text, and an encoding that gives its very bytes back. A byte-order mark stays in the
 * text.
 *
 * @param text the characters
 * @param charset the encoding to write them in
 */
public record Decoded(String text, Charset charset) {
  private static final String REMEDY = "; save it as UTF-8, and declare that or no encoding";

  /**
   * Decodes by XML's rules: the byte-order mark, the declaration, or else UTF-8. A file whose bytes
   * would not come back is refused.
   */
  public static Decoded of(byte[] bytes, String name) throws RefitException {
    Charset charset = charsetOf(bytes, name);
    String text = new String(bytes, charset);
    int lost = Arrays.mismatch(bytes, text.getBytes(charset));
    if (lost >= 0) {
      long line = 1 + new String(bytes, 0, lost, charset).chars().filter(c -> c == '\n').count();
      throw new RefitException(
          name,
          (int) line,
          "it is not valid " + charset + ", the encoding that it states or implies" + REMEDY);
    }
    return new Decoded(text, charset);
  }

  private static Charset charsetOf(byte[] bytes, String name) throws RefitException {
    try (XmlStreamReader reader =
        XmlStreamReader.builder()
            .setInputStream(new ByteArrayInputStream(bytes))
            .setLenient(false)
            .get()) {
      Charset charset = Charset.forName(reader.getEncoding());
      if (!charset.canEncode()) {
        throw new UnsupportedEncodingException(charset.name());
      }
      return charset;
    } catch (XmlStreamReaderException e) {
      String saved = Objects.requireNonNullElse(e.getBomEncoding(), e.getXmlGuessEncoding());
      throw new RefitException(
          name,
          1,
          "it is saved as " + saved + ", but declares the encoding " + e.getXmlEncoding() + REMEDY);
    } catch (UnsupportedEncodingException e) {
      throw new RefitException(
          name, 1, "Java cannot read and write its encoding, " + e.getMessage() + REMEDY);
    } catch (IOException e) {
      throw new RefitException(name, 1, "the file is cut off: its XML declaration does not end");
    }
  }

  /** The bytes of a document's text in the encoding that it declares, which must hold all of it. */
  public static byte[] encode(String text, String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    XmlStreamWriter writer = XmlStreamWriter.builder().setOutputStream(bytes).get();
    try (writer) {
      writer.write(text);
    } catch (IllegalArgumentException | UnsupportedOperationException e) {
      throw new RefitException(
          name, 1, "Java cannot write the encoding that it declares; declare UTF-8");
    }
    if (!Charset.forName(writer.getEncoding()).newEncoder().canEncode(text)) {
      throw new RefitException(
          name,
          1,
          "it has characters that its encoding, "
              + writer.getEncoding()
              + ", lacks; declare UTF-8");
    }
    return bytes.toByteArray();
  }
}
