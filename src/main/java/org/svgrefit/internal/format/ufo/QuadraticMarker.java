package org.svgrefit.internal.format.ufo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/**
 * The key by which cu2qu marks a UFO as quadratic. fontmake trusts it, and builds empty glyphs from
 * cubics under it.
 */
public final class QuadraticMarker {
  /** Its name. */
  public static final String KEY = "com.github.googlei18n.cu2qu.curve_type";

  private QuadraticMarker() {}

  /**
   * The files that hold it for the font or for these layers, each with its bytes once the marker is
   * out.
   */
  public static Map<Path, byte[]> removed(Ufo ufo, List<String> layers) throws RefitException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    for (Path file :
        Stream.concat(
                Stream.of(Path.of("lib.plist")),
                layers.stream().map(layer -> Path.of(layer, "layerinfo.plist")))
            .toList()) {
      if (Files.exists(ufo.folder().resolve(file))) {
        SourceText source = new SourceText(ufo.read(file), ufo.folder().resolve(file).toString());
        if (source.text().contains(KEY)) {
          without(source).ifPresent(bytes -> files.put(file, bytes));
        }
      }
    }
    return files;
  }

  private static Optional<byte[]> without(SourceText source) throws RefitException {
    Markup markup = Markup.parse(source.text(), source.name());
    List<Element> all = Elements.within(markup.document().getDocumentElement());
    for (int i = 1; i < all.size(); i++) {
      List<Element> entry = all.subList(i - 1, i + 1);
      if (entry.get(0).getTagName().equals("key")
          && entry.get(0).getTextContent().equals(KEY)
          && entry.get(1).getTextContent().equals("quadratic")
          && entry.stream().allMatch(markup::isWritten)) {
        entry.forEach(markup::remove);
        return Optional.of(source.bytesOf(markup.edited()));
      }
    }
    return Optional.empty();
  }
}
