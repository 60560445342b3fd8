package org.svgrefit.internal.format.svg;

import java.util.regex.Pattern;
import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds a tracer's own word that it made a document. */
final class Signature {
  private static final Pattern TRACERS =
      Pattern.compile("vtracer|imagetracer", Pattern.CASE_INSENSITIVE);

  private Signature() {}

  /** Whether the root, or a comment before it, names a tracer. A refit keeps both. */
  static boolean isOn(Element root) {
    boolean signed = TRACERS.matcher(root.getAttribute("desc")).find();
    for (Node node = root.getPreviousSibling(); node != null; node = node.getPreviousSibling()) {
      signed |= node instanceof Comment comment && TRACERS.matcher(comment.getData()).find();
    }
    return signed;
  }
}
