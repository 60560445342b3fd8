package org.svgrefit.internal.format.glyphs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sorts a glyph's layers into those that interpolate with each other. Backups and colour layers are
 * in no group.
 */
final class Interpolation {
  /**
   * Glyphs 2 says it in a layer's name: {@code {100, 50}} lies between masters, and {@code [120]}
   * or {@code ]120]} stands in for one.
   */
  private static final Pattern BRACE = Pattern.compile("\\{[-\\d.,\\s]++}");

  private static final Pattern BRACKET = Pattern.compile("([\\[\\]])\\s*+(\\d++)\\s*+]");

  private Interpolation() {}

  /** The groups, given the ids of the masters. */
  static List<List<Value>> groups(Value glyph, Set<String> masters) {
    List<Value> main = new ArrayList<>();
    Map<String, List<Value>> alternates = new LinkedHashMap<>();
    for (Value layer : glyph.get("layers").items()) {
      String rule = rule(layer);
      if (masters.contains(layer.get("layerId").text())) {
        main.add(layer);
      } else if (!rule.isEmpty()) {
        alternates.computeIfAbsent(rule, unused -> new ArrayList<>()).add(layer);
      } else if (isBetween(layer)) {
        main.add(layer);
      }
    }
    List<List<Value>> groups = new ArrayList<>(List.of(main));
    for (List<Value> group : alternates.values()) {
      // A master with no layer under a rule stands in for itself there, and so ties the two groups
      // together.
      if (group.stream()
          .map(Interpolation::master)
          .collect(Collectors.toSet())
          .containsAll(masters)) {
        exchangeReversed(main, group);
        groups.add(group);
      } else {
        main.addAll(group);
      }
    }
    return groups.stream().filter(group -> !group.isEmpty()).toList();
  }

  /** The id of the master that a layer belongs to. */
  static String master(Value layer) {
    return layer.get(layer.has("associatedMasterId") ? "associatedMasterId" : "layerId").text();
  }

  /** Whether it is an intermediate master, or a pole of a smart component. */
  private static boolean isBetween(Value layer) {
    return layer.get("attr").has("coordinates")
        || layer.has("partSelection")
        || layer.get("userData").has("PartSelection")
        || BRACE.matcher(layer.get("name").text()).find();
  }

  /** The places at which a bracket layer takes over; empty for any other layer. */
  private static String rule(Value layer) {
    Value rules = layer.get("attr").get("axisRules");
    if (!rules.items().isEmpty()) {
      return rules.items().stream()
          .map(
              axis ->
                  Stream.of("min", "max")
                      .map(end -> axis.get(end).text())
                      .filter(text -> !text.isEmpty())
                      .toList())
          .toList()
          .toString();
    }
    Matcher bracket = BRACKET.matcher(layer.get("name").text());
    return bracket.find() ? bracket.group(2) : "";
  }

  /**
   * A layer that takes over below its place interpolates with the other masters' own layers, and
   * its master with their bracket layers.
   */
  private static void exchangeReversed(List<Value> main, List<Value> group) {
    for (int i = 0; i < group.size(); i++) {
      Value layer = group.get(i);
      Matcher bracket = BRACKET.matcher(layer.get("name").text());
      List<Value> rules = layer.get("attr").get("axisRules").items();
      boolean below =
          rules.isEmpty()
              ? bracket.find() && bracket.group(1).equals("]")
              : rules.stream().noneMatch(axis -> axis.has("min"));
      for (int k = 0; below && k < main.size(); k++) {
        if (main.get(k).get("layerId").text().equals(master(layer))) {
          group.set(i, main.set(k, layer));
        }
      }
    }
  }
}
