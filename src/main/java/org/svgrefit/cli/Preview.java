package org.svgrefit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The page that {@code --preview} writes. All that comes from a user is JSON data in it. A drawing
 * is shown as an image, in which browsers run no script and fetch nothing, and the page's own
 * policy allows only its one script.
 */
final class Preview {
  /** The parts of that script. Each uses only those before it. */
  private static final List<String> SCRIPTS =
      List.of(
          "text",
          "boxes",
          "outlines",
          "images",
          "entries",
          "sheet",
          "scene",
          "camera",
          "painter",
          "gestures",
          "panels",
          "page");

  private Preview() {}

  /** The whole page, from one piece of {@link PreviewData} for each file. */
  static String page(List<String> files) {
    String script =
        SCRIPTS.stream()
            .map(name -> resource(name + ".js"))
            .collect(Collectors.joining("\n", "\"use strict\";\n", ""));
    String data = ("[" + String.join(",", files) + "]").replace("<", "\\u003c");
    return resource("page.html")
        .replace("@HASH@", hash(script))
        .replace("@STYLE@", resource("page.css"))
        .replace("@SCRIPT@", script)
        .replace("@DATA@", data);
  }

  private static String resource(String name) {
    try (InputStream stream =
        Objects.requireNonNull(Preview.class.getResourceAsStream("preview/" + name), name)) {
      return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
