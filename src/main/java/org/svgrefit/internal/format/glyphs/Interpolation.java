package org.svgrefit.internal.format.glyphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private final Set<String> masters;
  private final boolean byName;

  /** For a font with these masters' ids. Only format 2 tells a layer's role by its name. */
  Interpolation(Set<String> masters, double format) {
    this.masters = masters;
    byName = format < 3;
  }

  List<List<Value>> groups(Value glyph) {
    Map<List<Object>, List<Role>> paints = new LinkedHashMap<>();
    Map<List<String>, Integer> seen = new HashMap<>();
    for (Value layer : glyph.get("layers").items()) {
      boolean isMaster = masters.contains(layer.get("layerId").text());
      Role role =
          isMaster
              ? new Role(layer, "", "", "")
              : new Role(layer, paint(layer), rule(layer), place(layer));
      if (isMaster || !role.paint.isEmpty() || !role.isPlain()) {
        // A master may have several layers of one colour, which pair off in their order.
        int order =
            role.paint.isEmpty()
                ? 0
                : seen.merge(
                    List.of(master(layer), role.paint, role.rule, role.place), 1, Integer::sum);
        paints.computeIfAbsent(List.of(role.paint, order), unused -> new ArrayList<>()).add(role);
      }
    }
    return paints.values().stream().flatMap(roles -> groups(roles).stream()).toList();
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
        !rules.isEmpty() && plain.stream().map(role -> paths(role.layer)).distinct().count() > 1;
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

  private static long paths(Value layer) {
    return layer.get(layer.has("shapes") ? "shapes" : "paths").items().stream()
        .filter(shape -> shape.has("nodes"))
        .count();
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
    return attributes.has("axisRules")
        ? attributes.get("axisRules").items().stream()
            .map(axis -> axis.get("min").numbers() + "-" + axis.get("max").numbers())
            .toList()
            .toString()
        : inName(layer, BRACKET);
  }
}
