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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.svgrefit.internal.format.font.Metrics;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.Packing;
import org.svgrefit.internal.format.xml.Source;
import org.svgrefit.report.RefitException;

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

  /** The metrics for a lone {@code .glif}: those of the UFO that it lies in, if it lies in one. */
  public static Metrics metricsAround(Path glif) throws RefitException {
    Path layer = glif.toAbsolutePath().normalize().getParent();
    Path folder = layer == null ? null : layer.getParent();
    return folder != null && isUfo(folder) ? new Ufo(folder).metrics() : Metrics.unknown();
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

  /** The default layer's glyph files, relative to the folder. */
  public List<Path> glyphFiles() throws RefitException {
    if (!isUfo(folder)) {
      throw new RefitException(folder.toString(), 0, "this folder is not a UFO: it has no " + META);
    }
    double version = number(dictionary(Path.of(META)), "formatVersion");
    if (!(version >= 1 && version <= 3)) {
      throw new RefitException(
          folder.resolve(META).toString(), 0, "its formatVersion is not 1, 2 or 3");
    }
    Path contents = Path.of(LAYER, "contents.plist");
    Set<Path> files = new LinkedHashSet<>();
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
        files.add(Path.of(LAYER, name));
      } catch (InvalidPathException e) {
        throw new RefitException(
            folder.resolve(contents).toString(),
            0,
            "\"" + name + "\" is not a file name in this locale; try LC_ALL=C.UTF-8");
      }
    }
    return List.copyOf(files);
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
