package org.svgrefit.internal.format.svg;

import java.util.Locale;
import java.util.stream.Stream;
import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds a tracer's own word that it made a document. */
final class Signature {
  private Signature() {}

  /** The tracer that the root, or a comment before it, names; or empty. */
  static String of(Element root) {
    StringBuilder words = new StringBuilder(root.getAttribute("desc"));
    for (Node node = root.getPreviousSibling(); node != null; node = node.getPreviousSibling()) {
      if (node instanceof Comment comment) {
        words.append(' ').append(comment.getData());
      }
    }
    String text = words.toString().toLowerCase(Locale.ROOT);
    return Stream.of("vtracer", "imagetracer").filter(text::contains).findFirst().orElse("");
  }
}
