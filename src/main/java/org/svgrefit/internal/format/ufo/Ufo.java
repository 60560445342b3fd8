package org.svgrefit.internal.format.ufo;

import com.dd.plist.NSArray;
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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.svgrefit.internal.format.font.Components;
import org.svgrefit.internal.format.font.Metrics;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/**
 * A UFO 2 or 3 folder: its metrics, and the glyph files of its layers. It reads nothing outside
 * itself.
 */
public final class Ufo {
  /** The default layer has this folder in every version, whatever its name. */
  public static final String DEFAULT_LAYER = "glyphs";

  private static final String META = "metainfo.plist";

  private final Path folder;

  /** A UFO that is yet to be read. */
  public Ufo(Path folder) {
    this.folder = folder;
  }

  /** Its folder. */
  public Path folder() {
    return folder;
  }

  /** Whether a path is a folder that holds a UFO. */
  public static boolean isUfo(Path path) {
    return Files.isRegularFile(path.resolve(META));
  }

  /** The UFO that a lone {@code .glif} lies in. */
  public static Optional<Ufo> around(Path glif) {
    return Optional.ofNullable(glif.toAbsolutePath().normalize().getParent())
        .map(Path::getParent)
        .filter(Ufo::isUfo)
        .map(Ufo::new);
  }

  /** What it says about a {@code .glif} that it lies {@link #around}. */
  public GlyphContext about(Path glif) throws RefitException {
    GlyphContext unlisted = new GlyphContext(metrics(), "", 1);
    try {
      return glyphs(DEFAULT_LAYER)
          .getOrDefault(folder.relativize(glif.toAbsolutePath().normalize()), unlisted);
    } catch (RefitException e) {
      // The glyph itself may be sound, in a font whose list is not.
      return unlisted;
    }
  }

  /** The folder of the layer that has a name. */
  public String layer(String name) throws RefitException {
    Path list = Path.of("layercontents.plist");
    if (plist(list) instanceof NSArray layers) {
      for (NSObject entry : layers.getArray()) {
        if (entry instanceof NSArray pair
            && pair.count() == 2
            && pair.objectAtIndex(0).toString().equals(name)
            && isPlainName(pair.objectAtIndex(1).toString())) {
          return pair.objectAtIndex(1).toString();
        }
      }
    }
    throw new RefitException(
        folder.resolve(list).toString(),
        0,
        "it lists no layer named \"" + name + "\" within the UFO");
  }

  private static boolean isPlainName(String name) {
    return name.matches("[^/\\\\\\x00]+") && !name.matches("\\.\\.?|[A-Za-z]:.*");
  }

  /**
   * The glyph files in a layer's folder, relative to the UFO, and what the font says about each.
   */
  public Map<Path, GlyphContext> glyphs(String layer) throws RefitException {
    Map<String, Path> files = glyphFiles(layer);
    Metrics metrics = metrics();
    Components components = new Components();
    files.forEach(
        (name, file) ->
            composite(file).ifPresent(glyph -> Glif.addComponents(name, glyph, components)));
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
      String text = new SourceText(read(file), file.toString()).text();
      return text.contains("<component") || text.contains(GlyphLib.HINTS)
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
            number(info, "descender"))
        .with(zones(info), -number(info, "italicAngle"));
  }

  private static List<Double> zones(NSDictionary info) {
    return Stream.of("postscriptBlueValues", "postscriptOtherBlues")
        .flatMap(
            key ->
                info.get(key) instanceof NSArray edges
                    ? Arrays.stream(edges.getArray())
                    : Stream.empty())
        .map(edge -> edge instanceof NSNumber number ? number.doubleValue() : Double.NaN)
        .toList();
  }

  private static double number(NSDictionary dictionary, String key) {
    return dictionary.get(key) instanceof NSNumber number ? number.doubleValue() : Double.NaN;
  }

  private Map<String, Path> glyphFiles(String layer) throws RefitException {
    if (!isUfo(folder)) {
      throw new RefitException(folder.toString(), 0, "this folder is not a UFO: it has no " + META);
    }
    double version = number(dictionary(Path.of(META)), "formatVersion");
    if (!(version >= 1 && version <= 3)) {
      throw new RefitException(
          folder.resolve(META).toString(), 0, "its formatVersion is not 1, 2 or 3");
    }
    Path contents = inside(layer, "contents.plist");
    Map<String, Path> files = new LinkedHashMap<>();
    for (Map.Entry<String, NSObject> entry : dictionary(contents).entrySet()) {
      String name = entry.getValue() instanceof NSString text ? text.getContent() : "";
      if (!isPlainName(name)) {
        throw new RefitException(
            folder.resolve(contents).toString(),
            0,
            "the glyph "
                + entry.getKey()
                + " names \""
                + name
                + "\", which is not a file in the layer's own folder");
      }
      files.put(entry.getKey(), inside(layer, name));
    }
    return files;
  }

  private Path inside(String layer, String name) throws RefitException {
    try {
      return Path.of(layer, name);
    } catch (InvalidPathException e) {
      throw new RefitException(
          folder.toString(),
          0,
          "\"" + layer + "/" + name + "\" is not a file name in this locale; try LC_ALL=C.UTF-8");
    }
  }

  /** The bytes of one of its files. A link that leads outside the folder is refused. */
  public byte[] read(Path file) throws RefitException {
    return Bundle.read(folder, file);
  }

  private NSDictionary dictionary(Path file) throws RefitException {
    if (plist(file) instanceof NSDictionary dictionary) {
      return dictionary;
    }
    throw new RefitException(
        folder.resolve(file).toString(), 1, "it is not a property list with a <dict>");
  }

  private NSObject plist(Path file) throws RefitException {
    String name = folder.resolve(file).toString();
    Markup markup = Markup.parse(new SourceText(read(file), name).text(), name);
    try {
      return Objects.requireNonNull(XMLPropertyListParser.parse(markup.document()), "it is empty");
    } catch (PropertyListFormatException | IOException | RuntimeException e) {
      throw new RefitException(name, 0, "it is not a sound property list: " + e.getMessage());
    }
  }
}
