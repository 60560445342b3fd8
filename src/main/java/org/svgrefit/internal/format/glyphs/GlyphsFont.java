package org.svgrefit.internal.format.glyphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.font.Components;
import org.svgrefit.internal.format.font.GlyphContour;
import org.svgrefit.internal.format.font.GlyphLayer;
import org.svgrefit.internal.format.font.GlyphRefit;
import org.svgrefit.internal.format.font.Metrics;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;

/** Refits the text of a Glyphs file. A glyph that is broken is reported, and stays. */
public final class GlyphsFont {
  /** The keys by which a hint or a corner component names a path and one of its nodes. */
  private static final List<String> REFERENCES = List.of("origin", "target", "other1", "other2");

  private final String text;
  private final String file;
  private final List<GlyphsPath> paths = new ArrayList<>();
  private final List<Message> broken = new ArrayList<>();

  /** The layers of each glyph that interpolate with each other. */
  private final List<List<GlyphLayer>> groups = new ArrayList<>();

  private GlyphsFont(String text, String file) {
    this.text = text;
    this.file = file;
  }

  /** Reads a file, or says in which line it is not one. */
  public static GlyphsFont parse(String text, String file) throws RefitException {
    Value root = PropertyList.parse(text, file);
    if (!root.has("glyphs") || root.get("fontMaster").items().isEmpty()) {
      throw new RefitException(
          file, root.line(), "this is not a Glyphs file: it has no glyphs, or no fontMaster");
    }
    if (root.get(".formatVersion").number(2) > 3) {
      throw new RefitException(
          file, root.get(".formatVersion").line(), "its format is newer than that of Glyphs 3");
    }
    GlyphsFont font = new GlyphsFont(text, file);
    Map<String, Metrics> masters = MasterMetrics.of(root);
    Map<String, Double> largest = components(root).largest();
    for (Value glyph : root.get("glyphs").items()) {
      font.read(glyph, masters, largest.getOrDefault(glyph.get("glyphname").text(), 1.0));
    }
    return font;
  }

  private static Components components(Value root) {
    Components components = new Components();
    for (Value glyph : root.get("glyphs").items()) {
      String name = glyph.get("glyphname").text();
      for (Value layer : glyph.get("layers").items()) {
        for (Value component : layer.get("components").items()) {
          List<Double> m = component.get("transform").numbers();
          components.add(
              name,
              component.get("name").text(),
              m.size() < 4
                  ? Affine.IDENTITY
                  : new Affine(m.get(0), m.get(1), m.get(2), m.get(3), 0, 0));
        }
        for (Value shape : layer.get("shapes").items()) {
          List<Double> scale = shape.get("scale").numbers();
          components.add(
              name,
              shape.get("ref").text(),
              scale.size() < 2
                  ? Affine.IDENTITY
                  : Affine.scaleAndShift(scale.get(0), scale.get(1), 0, 0));
        }
      }
    }
    return components;
  }

  private void read(Value glyph, Map<String, Metrics> masters, double magnification) {
    String name = glyph.get("glyphname").text();
    for (List<Value> layers : Interpolation.groups(glyph, masters.keySet())) {
      try {
        List<GlyphLayer> group = new ArrayList<>();
        for (Value layer : layers) {
          group.add(
              new GlyphLayer(
                  file,
                  layer.line(),
                  name,
                  masters.getOrDefault(Interpolation.master(layer), Metrics.unknown()),
                  magnification,
                  contours(layer)));
        }
        groups.add(group);
      } catch (RefitException e) {
        broken.add(
            new Message(
                Message.Level.WARNING,
                file,
                e.toMessage().line(),
                name,
                "left as it is, because " + e.toMessage().text()));
      }
    }
  }

  private List<GlyphContour> contours(Value layer) throws RefitException {
    Set<Double> hinted =
        layer.get("hints").items().stream()
            .flatMap(hint -> REFERENCES.stream().map(key -> hint.get(key).numbers()))
            // Four numbers name the crossing of two segments.
            .flatMap(place -> IntStream.range(0, place.size() / 2).mapToObj(i -> place.get(2 * i)))
            .collect(Collectors.toSet());
    List<Value> shapes = layer.get(layer.has("shapes") ? "shapes" : "paths").items();
    List<GlyphContour> contours = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      if (!shapes.get(i).get("nodes").items().isEmpty()) {
        GlyphsPath path = new GlyphsPath(shapes.get(i), text, file);
        // Readers differ on whether components count in a path's number.
        if (hinted.contains((double) i) || hinted.contains((double) contours.size())) {
          path.leave("a hint or a corner component refers to its nodes");
        }
        paths.add(path);
        contours.add(path);
      }
    }
    return contours;
  }

  /** Refits each glyph in all its masters. */
  public Advised refit(RefitOptions given) throws RefitException {
    List<GlyphLayer> layers = groups.stream().flatMap(List::stream).toList();
    // Lines that leave no room fail the font once, before any glyph is fitted.
    Metrics.unknown().space(given, file);
    Advice advice =
        GlyphRefit.advise(
            GlyphRefit.surveyed(layers.size()).mapToObj(layers::get).toList(),
            layers.size(),
            given);
    return GlyphRefit.gathered(
        file, Workers.map(groups, given.jobs(), group -> refit(group, advice)), broken, advice);
  }

  private static GlyphRefit refit(List<GlyphLayer> group, Advice advice) {
    try {
      return GlyphRefit.of(group, advice);
    } catch (RefitException e) {
      throw new IllegalStateException("the lines were tried before", e);
    }
  }

  /** The text with the new nodes. */
  public String edited() {
    return GlyphsPath.spliced(text, paths);
  }
}
