package org.svgrefit.internal.format;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.svgrefit.internal.format.ufo.Ufo;
import org.svgrefit.report.RefitException;

/** What an input is written as. A name whose ending stands for another format is refused. */
public enum OutputKind {
  SVG(
      "a drawing or a picture is written as SVG, which Inkscape can export to other formats",
      ".svg .svgz"),
  OTF(
      "a compiled font is written as an OTF, since refit draws cubics and TrueType holds none",
      ".otf"),
  UFO("a UFO is written as a UFO, which fontmake can compile", ".ufo"),
  GLIF("a glyph is written as a glyph", ".glif"),
  DESIGNSPACE(
      "a designspace is written with its sources, which fontmake can compile", ".designspace /"),
  GLYPHS("a Glyphs file is written as one, which fontmake can compile", ".glyphs"),
  GLYPHS_PACKAGE(
      "a Glyphs package is written as one, which fontmake can compile", ".glyphspackage");

  /** The endings of the formats of drawings, fonts and pictures, and of what holds them. */
  private static final Pattern FORMAT =
      Pattern.compile(
          "(?is).*\\.(svgz?|dxf|dwg|pdf|e?ps|ai|cdr|[ew]mf|odg|hpgl|plt|gcode|nc|stl|html?|json|zip"
              + "|[ot]t[fc]|woff2?|eot|pf[ab]|sfd|ufoz?|glif|designspace|glyphs(package)?"
              + "|a?png|jpe?g|gif|bmp|tiff?|webp|avif|hei[cf]|jxl|ico|psd|p[bgpn]m)");

  private final String what;
  private final String endings;

  OutputKind(String what, String endings) {
    this.what = what;
    this.endings = endings;
  }

  /** The kind for an input; empty where only reading all of it tells. */
  public static Optional<OutputKind> of(Path input) {
    if (Formats.isPicture(input) || Formats.isFont(input)) {
      return Optional.of(Formats.isFont(input) ? OTF : SVG);
    }
    return Ufo.isUfo(input)
        ? Optional.of(UFO)
        : Stream.of(values()).filter(kind -> kind != OTF && kind.suits(input)).findFirst();
  }

  private boolean suits(Path path) {
    return Endings.has(path, endings.split(" "));
  }

  /** Why it cannot be written under a name; empty if it can. */
  public Optional<String> refusal(Path out) {
    return FORMAT.matcher(out.toString()).matches() && !suits(out)
        ? Optional.of(what + "; give a name that ends in " + endings.replace(" ", " or "))
        : Optional.empty();
  }

  /**
   * Refuses such a name, unless the input has it too, and so says no more about the format than it
   * did.
   */
  void require(Path out, String input) throws RefitException {
    Optional<String> refusal = refusal(out);
    if (refusal.isPresent() && !Endings.of(out.toString()).equals(Endings.of(input))) {
      throw new RefitException(out.toString(), 0, refusal.get());
    }
  }

  void require(Path out) throws RefitException {
    require(out, "");
  }
}
