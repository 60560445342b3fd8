package org.svgrefit.internal.format.ufo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** Reads the sources of a {@code .designspace} file. */
public final class Designspace {
  /**
   * One master.
   *
   * @param ufo the font that it lies in
   * @param layer its layer's folder
   * @param family what it has in common with the masters that it interpolates with: its place on
   *     the discrete axes
   */
  public record Master(Ufo ufo, String layer, String family) {}

  private Designspace() {}

  /** Its masters, in order. Those in one UFO have the same {@link Ufo}. */
  public static List<Master> masters(Path file, SourceText source) throws RefitException {
    Markup markup = Markup.parse(source.text(), source.name());
    Element root = markup.document().getDocumentElement();
    Map<Path, Ufo> fonts = new HashMap<>();
    Map<List<Object>, Master> masters = new LinkedHashMap<>();
    for (Element element : within(root, "sources", "source")) {
      String name = element.getAttribute("filename");
      try {
        Path folder = file.resolveSibling(name);
        if (name.isEmpty() || !Ufo.isUfo(folder)) {
          throw new RefitException(
              source.name(),
              markup.line(element),
              "its source \"" + name + "\" is " + (Files.exists(folder) ? "not a UFO" : "missing"));
        }
        Ufo ufo = fonts.computeIfAbsent(folder.toRealPath(), unused -> new Ufo(folder));
        String layer =
            element.getAttribute("layer").isEmpty()
                ? Ufo.DEFAULT_LAYER
                : ufo.layer(element.getAttribute("layer"));
        masters.putIfAbsent(List.of(ufo, layer), new Master(ufo, layer, family(root, element)));
      } catch (InvalidPathException e) {
        throw new RefitException(
            source.name(),
            markup.line(element),
            "\"" + name + "\" is not a file name in this locale");
      } catch (IOException e) {
        throw RefitException.of(name, "read", e);
      }
    }
    if (!root.getTagName().equals("designspace") || masters.isEmpty()) {
      throw new RefitException(
          source.name(), markup.line(root), "it is not a <designspace> with a <source>");
    }
    return List.copyOf(masters.values());
  }

  private static List<Element> within(Element parent, String list, String name) {
    return Elements.children(parent, list).stream()
        .flatMap(each -> Elements.children(each, name).stream())
        .toList();
  }

  private static String family(Element root, Element source) {
    return within(root, "axes", "axis").stream()
        .filter(axis -> axis.hasAttribute("values"))
        .map(
            axis ->
                within(source, "location", "dimension").stream()
                    .filter(
                        dimension ->
                            dimension.getAttribute("name").equals(axis.getAttribute("name")))
                    .map(dimension -> dimension.getAttribute("xvalue"))
                    .findFirst()
                    .orElse(axis.getAttribute("default")))
        .map(value -> value.strip().replaceFirst("\\.0*$", ""))
        .collect(Collectors.joining(" "));
  }
}
