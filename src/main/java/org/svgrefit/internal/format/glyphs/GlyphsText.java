package org.svgrefit.internal.format.glyphs;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.report.RefitException;

/** One file of a Glyphs source: the whole of a {@code .glyphs} file, or a part of a package. */
public final class GlyphsText {
  final String text;
  final String file;
  final Value root;

  /** The paths that have been read from it, through which it is changed. */
  final List<GlyphsPath> paths = new ArrayList<>();

  /** Parses a file, or says in which line it is no property list. */
  public GlyphsText(String text, String file) throws RefitException {
    this.text = text;
    this.file = file;
    root = PropertyList.parse(text, file);
  }

  /** The text with the new nodes. */
  public String edited() {
    return GlyphsPath.spliced(text, paths);
  }
}
