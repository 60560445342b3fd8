package org.svgrefit.internal.format.ufo;

import com.dd.plist.NSDictionary;
import com.dd.plist.NSNumber;
import com.dd.plist.NSObject;
import com.dd.plist.NSString;
import com.dd.plist.PropertyListFormatException;
import com.dd.plist.XMLPropertyListParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.svgrefit.internal.format.font.Metrics;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.Packing;
import org.svgrefit.internal.format.xml.Source;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/**
 * A UFO 2 or 3 folder: its metrics, and the glyph files of its default layer. It reads nothing
 * outside itself.
 */
public final class Ufo {
  /** The default layer has this folder in every version, whatever its name. */
  private static final String LAYER = "glyphs";

  private static final String META = "metainfo.plist";

  private final Path folder;

  /** A UFO that is yet to be read. */
  public Ufo(Path folder) {
    this.folder = folder;
  }

  /** Whether a path is a folder that holds a UFO. */
  public static boolean isUfo(Path path) {
    return Files.isRegularFile(path.resolve(META));
  }

  /** What the UFO that a lone {@code .glif} lies in says about it, if it lies in one. */
  public static GlyphContext around(Path glif) throws RefitException {
    Path file = glif.toAbsolutePath().normalize();
    Path layer = file.getParent();
    Path folder = layer == null ? null : layer.getParent();
    if (folder == null || !isUfo(folder)) {
      return GlyphContext.alone();
    }
    Ufo ufo = new Ufo(folder);
    GlyphContext unlisted = new GlyphContext(ufo.metrics(), "", 1);
    try {
      return ufo.glyphs().getOrDefault(folder.relativize(file), unlisted);
    } catch (RefitException e) {
      // The glyph itself may be sound, in a font whose list is not.
      return unlisted;
    }
  }

  /** The default layer's glyph files, relative to the folder, and what the font says about each. */
  public Map<Path, GlyphContext> glyphs() throws RefitException {
    Map<String, Path> files = glyphFiles();
    Metrics metrics = metrics();
    Components components = new Components();
    files.forEach((name, file) -> composite(file).ifPresent(glyph -> components.add(name, glyph)));
    Map<String, Double> largest = components.largest();
    Map<Path, GlyphContext> glyphs = new LinkedHashMap<>();
    files.forEach(
        (name, file) ->
            glyphs.putIfAbsent(
                file, new GlyphContext(metrics, name, largest.getOrDefault(name, 1.0))));
    return glyphs;
  }

  /**
   * The root of a glyph that may scale a component. One that is broken is reported when it is
   * refitted.
   */
  private Optional<Element> composite(Path file) {
    try {
      String text = new Source(read(file), file.toString()).text();
      return text.contains("<component")
          ? Optional.of(Markup.parse(text, file.toString()).document().getDocumentElement())
          : Optional.empty();
    } catch (RefitException e) {
      return Optional.empty();
    }
  }

  /** The em and the metric lines. */
  public Metrics metrics() throws RefitException {
    if (!Files.exists(folder.resolve("fontinfo.plist"), LinkOption.NOFOLLOW_LINKS)) {
      return Metrics.unknown();
    }
    NSDictionary info = dictionary(Path.of("fontinfo.plist"));
    return Metrics.of(
        number(info, "unitsPerEm"),
        number(info, "xHeight"),
        number(info, "capHeight"),
        number(info, "ascender"),
        number(info, "descender"));
  }

  private static double number(NSDictionary dictionary, String key) {
    return dictionary.get(key) instanceof NSNumber number ? number.doubleValue() : Double.NaN;
  }

  private Map<String, Path> glyphFiles() throws RefitException {
    if (!isUfo(folder)) {
      throw new RefitException(folder.toString(), 0, "this folder is not a UFO: it has no " + META);
    }
    double version = number(dictionary(Path.of(META)), "formatVersion");
    if (!(version >= 1 && version <= 3)) {
      throw new RefitException(
          folder.resolve(META).toString(), 0, "its formatVersion is not 1, 2 or 3");
    }
    Path contents = Path.of(LAYER, "contents.plist");
    Map<String, Path> files = new LinkedHashMap<>();
    for (Map.Entry<String, NSObject> entry : dictionary(contents).entrySet()) {
      String name = entry.getValue() instanceof NSString text ? text.getContent() : "";
      if (!name.matches("[^/\\\\\\x00]+") || name.matches("\\.\\.?|[A-Za-z]:.*")) {
        throw new RefitException(
            folder.resolve(contents).toString(),
            0,
            "the glyph "
                + entry.getKey()
                + " names \""
                + name
                + "\", which is not a file in the layer's own folder");
      }
      try {
        files.put(entry.getKey(), Path.of(LAYER, name));
      } catch (InvalidPathException e) {
        throw new RefitException(
            folder.resolve(contents).toString(),
            0,
            "\"" + name + "\" is not a file name in this locale; try LC_ALL=C.UTF-8");
      }
    }
    return files;
  }

  /** The bytes of one of its files. A link that leads outside the folder is refused. */
  public byte[] read(Path file) throws RefitException {
    String name = folder.resolve(file).toString();
    try {
      Path real = folder.resolve(file).toRealPath();
      if (!real.startsWith(folder.toRealPath()) || !Files.isRegularFile(real)) {
        throw new RefitException(name, 0, "it is not a file inside the UFO, so it is not read");
      }
      return Packing.read(real, name);
    } catch (IOException e) {
      throw RefitException.of(name, "read", e);
    }
  }

  private NSDictionary dictionary(Path file) throws RefitException {
    String name = folder.resolve(file).toString();
    Markup markup = Markup.parse(new Source(read(file), name).text(), name);
    try {
      if (XMLPropertyListParser.parse(markup.document()) instanceof NSDictionary dictionary) {
        return dictionary;
      }
    } catch (PropertyListFormatException | IOException | RuntimeException e) {
      throw new RefitException(name, 0, "it is not a sound property list: " + e.getMessage());
    }
    throw new RefitException(
        name,
        markup.line(markup.document().getDocumentElement()),
        "it is not a property list with a <dict>");
  }
}
