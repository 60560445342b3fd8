package org.svgrefit.internal.format.glyphs;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.svgrefit.internal.sets.Partition;

/**
 * Sorts a glyph's layers into those that must match each other, as glyphsLib builds them. Backups
 * are in no group.
 */
final class Interpolation {
  /**
   * Glyphs 2 says it in a layer's name: {@code {100, 50}} lies between masters, {@code [120]} or
   * {@code ]120]} stands in for one, and {@code Color 1} is painted from the palette.
   */
  private static final Pattern BRACE = Pattern.compile("\\{[-\\d.,\\s]++}");

  private static final Pattern BRACKET = Pattern.compile("([\\[\\]])\\s*+(\\d++)\\s*+]");
  private static final Pattern COLOR = Pattern.compile("^\\s*+Color (\\*|\\d++)");

  /**
   * What a layer is for. Each part is empty where it does not apply.
   *
   * @param paint its place in the colour palette
   * @param rule the range of the axes in which it takes over from its master
   * @param place where it lies between the masters
   */
  private record Role(Value layer, String paint, String rule, String place) {
    boolean isPlain() {
      return rule.isEmpty() && place.isEmpty();
    }
  }

  private final List<Value> masters;
  private final boolean byName;

  /** For a font with these masters. Only format 2 tells a layer's role by its name. */
  Interpolation(List<Value> masters, double format) {
    this.masters = masters;
    byName = format < 3;
  }

  List<List<Value>> groups(Value glyph) {
    Map<List<Object>, List<Role>> paints = new LinkedHashMap<>();
    Map<List<String>, Integer> seen = new HashMap<>();
    List<Value> layers = new ArrayList<>();
    for (Value layer : glyph.get("layers").items()) {
      List<Role> roles = isBuilt(layer, glyph) ? roles(layer) : List.of();
      for (Role role : roles) {
        // A master may have several layers of one colour, which pair off in their order.
        int order =
            role.paint.isEmpty()
                ? 0
                : seen.merge(
                    List.of(master(layer), role.paint, role.rule, role.place), 1, Integer::sum);
        paints.computeIfAbsent(List.of(role.paint, order), unused -> new ArrayList<>()).add(role);
      }
      if (!roles.isEmpty()) {
        layers.add(layer);
      }
    }
    return Partition.of(
        layers, paints.values().stream().flatMap(roles -> groups(roles).stream()).toList());
  }

  /**
   * None for a backup. A master's layer that has a colour is both the master's and that colour's.
   */
  private List<Role> roles(Value layer) {
    if (masterWith(layer.get("layerId").text()).isPresent()) {
      return Stream.of("", paint(layer))
          .distinct()
          .map(paint -> new Role(layer, paint, "", ""))
          .toList();
    }
    Role role = new Role(layer, paint(layer), rule(layer), place(layer));
    return role.paint.isEmpty() && role.isPlain() ? List.of() : List.of(role);
  }

  private Optional<Value> masterWith(String id) {
    return masters.stream().filter(master -> master.get("id").text().equals(id)).findFirst();
  }

  /**
   * A layer or a master that is switched off is not built, but stays matching if it has as many
   * nodes as one that is.
   */
  private boolean isBuilt(Value layer, Value glyph) {
    return isActive(layer)
        || glyph.get("layers").items().stream()
            .anyMatch(other -> isActive(other) && sizes(other).equals(sizes(layer)));
  }

  private boolean isActive(Value layer) {
    return Stream.concat(Stream.of(layer), masterWith(master(layer)).stream())
        .allMatch(each -> each.get("active").number(1) != 0);
  }

  /**
   * Masters and brace layers interpolate, and so do the layers under one rule. A master with no
   * layer under a rule stands in for itself there, which ties the two sets together.
   */
  private static List<List<Value>> groups(List<Role> roles) {
    List<Role> plain = roles.stream().filter(Role::isPlain).toList();
    List<String> rules =
        roles.stream().map(Role::rule).filter(rule -> !rule.isEmpty()).distinct().toList();
    // With brackets, masters may be drawn unlike, since each switches to the other's shape.
    boolean switching =
        !rules.isEmpty()
            && plain.stream().map(role -> sizes(role.layer).size()).distinct().count() > 1;
    List<List<Role>> sets = new ArrayList<>();
    for (Role role : roles) {
      if (role.rule.isEmpty()) {
        sets.add(
            Stream.concat(
                    Stream.of(role),
                    plain.stream().filter(own -> !switching || shareMaster(own, role)))
                .toList());
      }
    }
    for (String rule : rules) {
      List<Role> under = roles.stream().filter(role -> role.rule.equals(rule)).toList();
      Stream<Role> standing =
          plain.stream()
              .filter(
                  own ->
                      under.stream()
                          .noneMatch(role -> role.place.isEmpty() && shareMaster(own, role)));
      sets.add(Stream.concat(under.stream(), standing).toList());
    }
    return Partition.of(roles, sets).stream()
        .map(group -> group.stream().map(Role::layer).toList())
        .toList();
  }

  /** The number of nodes in each of a layer's paths. */
  private static List<Integer> sizes(Value layer) {
    return layer.get(layer.has("shapes") ? "shapes" : "paths").items().stream()
        .filter(shape -> shape.has("nodes"))
        .map(shape -> shape.get("nodes").items().size())
        .toList();
  }

  private static boolean shareMaster(Role one, Role other) {
    return master(one.layer).equals(master(other.layer));
  }

  /** The id of the master that a layer belongs to. */
  static String master(Value layer) {
    return layer.get(layer.has("associatedMasterId") ? "associatedMasterId" : "layerId").text();
  }

  private String inName(Value layer, Pattern pattern) {
    Matcher found = pattern.matcher(byName ? layer.get("name").text() : "");
    return found.find() ? found.group().replaceAll("\\s", "") : "";
  }

  private String paint(Value layer) {
    Value attributes = layer.get("attr");
    return attributes.has("color")
        ? "color"
        : attributes.get("colorPalette").text() + inName(layer, COLOR);
  }

  /** A pole of a smart component lies between the masters too. */
  private String place(Value layer) {
    if (layer.has("partSelection") || layer.get("userData").has("PartSelection")) {
      return "pole";
    }
    Value attributes = layer.get("attr");
    return attributes.has("coordinates")
        ? attributes.get("coordinates").numbers().toString()
        : inName(layer, BRACE);
  }

  private String rule(Value layer) {
    Value attributes = layer.get("attr");
    List<Value> rules = attributes.get("axisRules").items();
    return attributes.has("axisRules")
        ? IntStream.range(0, rules.size())
            .mapToObj(axis -> range(axis, rules.get(axis)))
            .collect(Collectors.joining("", "rule", ""))
        : inName(layer, BRACKET);
  }

  /** A limit at or beyond the masters' own is the same as none. */
  private String range(int axis, Value rule) {
    DoubleSummaryStatistics extent =
        masters.stream()
            .map(master -> master.get("axesValues").numbers())
            .filter(place -> axis < place.size())
            .mapToDouble(place -> place.get(axis))
            .summaryStatistics();
    double min = rule.get("min").number(Double.NaN);
    double max = rule.get("max").number(Double.NaN);
    boolean unknown = extent.getCount() == 0;
    return (min > extent.getMin() || (unknown && rule.has("min")) ? " " + axis + ">" + min : "")
        + (max < extent.getMax() || (unknown && rule.has("max")) ? " " + axis + "<" + max : "");
  }
}
