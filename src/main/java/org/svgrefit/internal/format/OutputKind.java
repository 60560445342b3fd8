package org.svgrefit.internal.format;

import java.nio.file.Path;
import java.util.Optional;
import org.svgrefit.report.RefitException;

/** What an input is written as. A name whose ending stands for another format is refused. */
public enum OutputKind {
  OTF(
      "a compiled font is written as an OTF, since refit draws cubics and TrueType holds none",
      ".otf");

  /** The endings of formats that people may hope for. */
  private static final String[] OTHER_ENDINGS = {
    ".svg",
    ".svgz",
    ".ufo",
    ".ufoz",
    ".glif",
    ".designspace",
    ".glyphs",
    ".glyphspackage",
    ".eot",
    ".pfb",
    ".sfd",
    ".pdf"
  };

  private final String what;
  private final String ending;

  OutputKind(String what, String ending) {
    this.what = what;
    this.ending = ending;
  }

  /** Why it cannot be written under a name; empty if it can. */
  public Optional<String> refusal(Path out) {
    boolean foreign =
        Endings.has(out, OTHER_ENDINGS)
            || Endings.has(out, FontOutput.ENDINGS)
            || Endings.has(out, Formats.PICTURE_ENDINGS);
    return foreign && !Endings.has(out, ending)
        ? Optional.of(what + "; give a name that ends in " + ending)
        : Optional.empty();
  }

  void require(Path out) throws RefitException {
    Optional<String> refusal = refusal(out);
    if (refusal.isPresent()) {
      throw new RefitException(out.toString(), 0, refusal.get());
    }
  }
}
