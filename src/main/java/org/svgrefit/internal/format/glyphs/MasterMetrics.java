package org.svgrefit.internal.format.glyphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.svgrefit.internal.format.font.Metrics;

/** Reads the measures of a font's masters. */
final class MasterMetrics {
  private MasterMetrics() {}

  /** By the masters' ids. */
  static Map<String, Metrics> of(Value font) {
    Map<String, Metrics> masters = new HashMap<>();
    double em = font.get("unitsPerEm").number(Double.NaN);
    Value settings = font.has("settings") ? font.get("settings") : font;
    double grid =
        settings.get("gridLength").number(1)
            / Math.max(1, settings.get("gridSubDivision").number(1));
    List<Value> all = font.get("fontMaster").items();
    for (Value master : all) {
      Metrics metrics =
          font.has("metrics")
              ? listed(em, font.get("metrics").items(), master.get("metricValues").items())
              : named(em, master);
      masters.put(
          master.get("id").text(), metrics.onGrid(grid).named(all.size() > 1 ? name(master) : ""));
    }
    return masters;
  }

  /** Glyphs 2 may build a master's name from its width, its weight and a word of the user's. */
  private static String name(Value master) {
    String built =
        Stream.of("width", "weight", "custom")
            .filter(master::has)
            .map(key -> master.get(key).unescaped())
            .collect(Collectors.joining(" "));
    return master.has("name")
        ? master.get("name").unescaped()
        : built.isEmpty() ? "Regular" : built;
  }

  /** Glyphs 2 has a key for each line, and a list of zones, each a position and a size. */
  private static Metrics named(double em, Value master) {
    ToDoubleFunction<String> number = key -> master.get(key).number(Double.NaN);
    List<Double> edges =
        master.get("alignmentZones").items().stream()
            .map(Value::numbers)
            .filter(zone -> zone.size() == 2)
            .flatMap(zone -> Stream.of(zone.get(0), zone.get(0) + zone.get(1)))
            .toList();
    return Metrics.of(
            em,
            number.applyAsDouble("xHeight"),
            number.applyAsDouble("capHeight"),
            number.applyAsDouble("ascender"),
            number.applyAsDouble("descender"))
        .with(edges, number.applyAsDouble("italicAngle"));
  }

  /** Glyphs 3 lists the kinds once, and each master has a position and an overshoot for each. */
  private static Metrics listed(double em, List<Value> kinds, List<Value> values) {
    List<Double> edges = new ArrayList<>();
    double slant = 0;
    for (int i = 0; i < Math.min(kinds.size(), values.size()); i++) {
      double position = values.get(i).get("pos").number(0);
      if (kinds.get(i).get("type").text().equals("italic angle")) {
        slant = position;
      } else if (!kinds.get(i).get("type").text().equals("italic slope")) {
        edges.addAll(List.of(position, position + values.get(i).get("over").number(0)));
      }
    }
    return Metrics.of(em, Double.NaN, Double.NaN, Double.NaN, Double.NaN).with(edges, slant);
  }
}
