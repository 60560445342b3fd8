package org.svgrefit.internal.format.ufo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.svgrefit.internal.format.xml.Elements;
import org.svgrefit.internal.format.xml.Markup;
import org.svgrefit.internal.format.xml.SourceText;
import org.svgrefit.internal.sets.Partition;
import org.svgrefit.report.RefitException;
import org.w3c.dom.Element;

/** Reads the sources of {@code .designspace} files. */
public final class Designspace {
  /**
   * One master.
   *
   * @param ufo the font that it lies in
   * @param layer its layer's folder
   * @param name what messages call it; empty if it is the only one
   * @param family a number that it shares with the masters that it interpolates with
   * @param muted the glyphs that take no part in that
   */
  public record Master(Ufo ufo, String layer, String name, int family, Set<String> muted) {
    /** The default layer of a UFO that is in no designspace. */
    public static Master alone(Path folder) {
      return new Master(new Ufo(folder), Ufo.DEFAULT_LAYER, "", 0, Set.of());
    }
  }

  /** For each master, the glyphs that all the sources which name it have muted. */
  private final Map<Master, Set<String>> muted = new HashMap<>();

  private final Map<Path, Ufo> fonts = new HashMap<>();
  private final Map<List<Object>, Master> masters = new LinkedHashMap<>();

  /** The masters at each place on the discrete axes of each file. */
  private final Map<List<Object>, List<Master>> places = new HashMap<>();

  private Designspace() {}

  /**
   * The masters of some files, in order. Those in one UFO have the same {@link Ufo}. A master that
   * serves at several places, or in several files, makes one family of them.
   */
  public static List<Master> masters(List<Path> files) throws RefitException {
    Designspace all = new Designspace();
    for (Path file : files) {
      all.read(file);
    }
    List<List<Master>> families =
        Partition.of(List.copyOf(all.masters.values()), all.places.values());
    List<Master> masters = new ArrayList<>();
    for (int family = 0; family < families.size(); family++) {
      for (Master master : families.get(family)) {
        masters.add(
            new Master(
                master.ufo,
                master.layer,
                all.masters.size() > 1 ? master.name : "",
                family,
                all.muted.getOrDefault(master, Set.of())));
      }
    }
    return masters;
  }

  private void read(Path file) throws RefitException {
    SourceText source = SourceText.of(file);
    Markup markup = Markup.parse(source.text(), source.name());
    Element root = markup.document().getDocumentElement();
    List<Element> sources = within(root, "sources", "source");
    if (!root.getTagName().equals("designspace") || sources.isEmpty()) {
      throw new RefitException(
          source.name(), markup.line(root), "it is not a <designspace> with a <source>");
    }
    for (Element element : sources) {
      Master master = master(file, element, markup.line(element));
      Set<String> own =
          Elements.children(element, "glyph").stream()
              .filter(glyph -> glyph.getAttribute("mute").equals("1"))
              .map(glyph -> glyph.getAttribute("name"))
              .collect(Collectors.toSet());
      muted.computeIfAbsent(master, unused -> new HashSet<>(own)).retainAll(own);
      places
          .computeIfAbsent(List.of(file, place(root, element)), unused -> new ArrayList<>())
          .add(master);
    }
  }

  private Master master(Path file, Element source, int line) throws RefitException {
    String name = source.getAttribute("filename");
    try {
      Path folder = file.resolveSibling(name);
      if (name.isEmpty() || !Ufo.isUfo(folder)) {
        throw new RefitException(
            file.toString(),
            line,
            "its source \"" + name + "\" is " + (Files.exists(folder) ? "not a UFO" : "missing"));
      }
      Ufo ufo = fonts.computeIfAbsent(folder.toRealPath(), unused -> new Ufo(folder));
      String layerName = source.getAttribute("layer");
      String layer = layerName.isEmpty() ? Ufo.DEFAULT_LAYER : ufo.layer(layerName);
      String label = (name.replaceFirst("(?i)\\.ufo/?$", "") + " " + layerName).strip();
      return masters.computeIfAbsent(
          List.of(ufo, layer), unused -> new Master(ufo, layer, label, 0, Set.of()));
    } catch (InvalidPathException e) {
      throw new RefitException(
          file.toString(), line, "\"" + name + "\" is not a file name in this locale");
    } catch (IOException e) {
      throw RefitException.of(name, "read", e);
    }
  }

  private static List<Element> within(Element parent, String list, String name) {
    return Elements.children(parent, list).stream()
        .flatMap(each -> Elements.children(each, name).stream())
        .toList();
  }

  /** Where a source lies on each discrete axis, in design space. */
  private static List<Double> place(Element root, Element source) {
    return within(root, "axes", "axis").stream()
        .filter(axis -> axis.hasAttribute("values"))
        .map(
            axis ->
                within(source, "location", "dimension").stream()
                    .filter(
                        dimension ->
                            dimension.getAttribute("name").equals(axis.getAttribute("name")))
                    .map(
                        dimension ->
                            dimension.hasAttribute("xvalue")
                                ? number(dimension, "xvalue")
                                : mapped(axis, number(dimension, "uservalue")))
                    .findFirst()
                    .orElseGet(() -> mapped(axis, number(axis, "default"))))
        .toList();
  }

  /** A value of a discrete axis in user space, in design space. */
  private static double mapped(Element axis, double value) {
    return Elements.children(axis, "map").stream()
        .filter(map -> number(map, "input") == value)
        .map(map -> number(map, "output"))
        .findFirst()
        .orElse(value);
  }

  /** Sources whose number cannot be read all get one, and so are kept matching. */
  private static double number(Element element, String attribute) {
    return Glif.number(element.getAttribute(attribute), 0) + 0.0;
  }
}
