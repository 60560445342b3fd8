package org.svgrefit.internal.format.glyphs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.geometry.Affine;
import org.svgrefit.internal.advice.Advice;
import org.svgrefit.internal.advice.Advised;
import org.svgrefit.internal.format.font.Components;
import org.svgrefit.internal.format.font.GlyphContour;
import org.svgrefit.internal.format.font.GlyphLayer;
import org.svgrefit.internal.format.font.GlyphRefit;
import org.svgrefit.internal.format.font.Metrics;
import org.svgrefit.internal.format.font.PointContour;
import org.svgrefit.internal.threads.Workers;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.Message;
import org.svgrefit.report.RefitException;

/** Refits a Glyphs source. A glyph that is broken is reported, and stays. */
public final class GlyphsFont {
  /** The keys by which a hint or a corner component names a path and one of its nodes. */
  private static final List<String> REFERENCES = List.of("origin", "target", "other1", "other2");

  private record StoredGlyph(GlyphsText source, Value value) {
    String name() {
      return value.get("glyphname").unescaped();
    }
  }

  private final Map<String, Metrics> masters;
  private final Interpolation interpolation;
  private final List<Message> broken = new ArrayList<>();

  /** The layers of each glyph that interpolate with each other. */
  private final List<List<GlyphLayer>> groups = new ArrayList<>();

  private GlyphsFont(GlyphsText info, List<StoredGlyph> glyphs) throws RefitException {
    Value version = info.root.get(".formatVersion");
    if (info.root.get("fontMaster").items().isEmpty()) {
      throw new RefitException(
          info.file, info.root.line(), "this is not a Glyphs file: it has no fontMaster");
    }
    if (version.number(2) > 4) {
      throw new RefitException(
          info.file, version.line(), "its format is newer than that of Glyphs 4");
    }
    masters = MasterMetrics.of(info.root);
    interpolation = new Interpolation(info.root.get("fontMaster").items(), version.number(2));
    Map<String, Double> largest = components(glyphs).largest();
    glyphs.forEach(glyph -> read(glyph, largest.getOrDefault(glyph.name(), 1.0)));
  }

  /** Reads a font that is one file, or says in which line it is not one. */
  public static GlyphsFont of(GlyphsText whole) throws RefitException {
    if (!whole.root.has("glyphs")) {
      throw new RefitException(
          whole.file, whole.root.line(), "this is not a Glyphs file: it has no glyphs");
    }
    return new GlyphsFont(
        whole,
        whole.root.get("glyphs").items().stream()
            .map(glyph -> new StoredGlyph(whole, glyph))
            .toList());
  }

  /** Reads a package, from its {@code fontinfo.plist} and the file of each glyph. */
  public static GlyphsFont of(GlyphsText info, Collection<GlyphsText> glyphs)
      throws RefitException {
    return new GlyphsFont(
        info, glyphs.stream().map(glyph -> new StoredGlyph(glyph, glyph.root)).toList());
  }

  private static Components components(List<StoredGlyph> glyphs) {
    Components components = new Components();
    for (StoredGlyph glyph : glyphs) {
      for (Value layer : glyph.value.get("layers").items()) {
        for (Value component : layer.get("components").items()) {
          List<Double> m = component.get("transform").numbers();
          components.add(
              glyph.name(),
              component.get("name").unescaped(),
              m.size() < 4
                  ? Affine.IDENTITY
                  : new Affine(m.get(0), m.get(1), m.get(2), m.get(3), 0, 0));
        }
        layer
            .get("shapes")
            .items()
            .forEach(
                shape ->
                    maps(shape)
                        .forEach(
                            map ->
                                components.add(glyph.name(), shape.get("ref").unescaped(), map)));
        layer
            .get("hints")
            .items()
            .forEach(
                corner ->
                    components.add(
                        glyph.name(),
                        corner.get("name").unescaped(),
                        corner.get("scale").numbers()));
      }
    }
    return components;
  }

  /** A component's scale and slant. Readers differ on which comes first, so both orders count. */
  private static List<Affine> maps(Value component) {
    List<Double> scale = component.get("scale").numbers();
    List<Double> slant =
        component.get("slant").numbers().stream()
            .map(degrees -> StrictMath.tan(Math.toRadians(degrees)))
            .toList();
    Affine scaled =
        scale.size() < 2 ? Affine.IDENTITY : Affine.scaleAndShift(scale.get(0), scale.get(1), 0, 0);
    Affine slanted =
        slant.size() < 2 ? Affine.IDENTITY : new Affine(1, slant.get(1), slant.get(0), 1, 0, 0);
    return List.of(scaled.after(slanted), slanted.after(scaled));
  }

  private void read(StoredGlyph glyph, double magnification) {
    String name = glyph.name();
    String file = glyph.source.file;
    for (List<Value> layers : interpolation.groups(glyph.value)) {
      try {
        List<GlyphLayer> group = new ArrayList<>();
        for (Value layer : layers) {
          group.add(
              new GlyphLayer(
                  file,
                  layer.line(),
                  name,
                  metrics(layer),
                  magnification,
                  contours(layer, glyph.source)));
        }
        groups.add(group);
      } catch (RefitException e) {
        broken.add(
            Message.warning("unreadable glyph", "left as it is, because " + e.toMessage().text())
                .in(file, e.toMessage().line(), name));
      }
    }
  }

  /** Its master's measures. A layer that is not the master's own adds its name to the master's. */
  private Metrics metrics(Value layer) {
    Metrics metrics = masters.getOrDefault(Interpolation.master(layer), Metrics.unknown());
    return masters.containsKey(layer.get("layerId").text())
        ? metrics
        : metrics.named((metrics.master() + " " + layer.get("name").unescaped()).strip());
  }

  private static List<GlyphContour> contours(Value layer, GlyphsText source) throws RefitException {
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
        GlyphsPath path = new GlyphsPath(shapes.get(i), source.text, source.file);
        // Readers differ on whether components count in a path's number.
        if (hinted.contains((double) i) || hinted.contains((double) contours.size())) {
          path.leave(PointContour.NUMBERED);
        }
        source.paths.add(path);
        contours.add(path);
      }
    }
    return contours;
  }

  /**
   * Refits each glyph in all its masters. The report is for {@code file}, with {@code more}
   * messages.
   */
  public Advised refit(String file, List<Message> more, RefitOptions given) throws RefitException {

    // Lines that leave no room fail the font once, before any glyph is fitted.
    Metrics.unknown().context(given, file);
    Advice advice = GlyphRefit.advise(GlyphRefit.surveyed(groups, List::size), given);
    return GlyphRefit.gathered(
        file,
        Workers.map(groups, given.jobs(), group -> GlyphRefit.of(group, advice)),
        Stream.concat(broken.stream(), more.stream()).toList(),
        advice);
  }
}
