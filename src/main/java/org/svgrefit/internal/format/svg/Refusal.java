package org.svgrefit.internal.format.svg;

import org.jspecify.annotations.Nullable;
import org.svgrefit.internal.format.xml.Editor;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** Why a whole document cannot be refitted, and the element at which that shows. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Element element;

  Refusal(@Nullable Element element, String reason) {
    super(reason);
    this.element = element;
  }

  RefitException in(String file, Editor editor) {
    return new RefitException(
        file, element == null ? 0 : editor.line(element), String.valueOf(getMessage()));
  }
}
