package org.svgrefit.internal.format.svg.style;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Knows whether style sheets treat an element alike once it has become a {@code path}. They do if
 * the same declarations may reach it under either name, by the same selectors and in the same
 * order.
 */
final class Renaming {
  /** What stands for the name of a shape in the selectors that are compared. */
  static final String ANY_SHAPE = "any-shape";

  private static final Pattern SHAPE =
      Pattern.compile("(?i)(?<![.#\\w-])(path|line|polyline|polygon)(?![\\w-])");

  /** What follows an element's name in a selector, if that element is the one that it styles. */
  private static final Pattern REST_OF_SUBJECT = Pattern.compile("[^\\s>+~()]*+");

  /**
   * A selector, and the name of the shape that it styles, which is taken out of it; empty if it
   * names none.
   */
  private record Alternative(String shape, String selector) {}

  /** A rule: its selectors, then the at-rules around it and its declarations. */
  private record RuleBlock(List<Alternative> choices, StringBuilder body) {}

  private final List<RuleBlock> blocks = new ArrayList<>();

  /** The shapes that are named as those to style. */
  private final Set<String> styled = new HashSet<>();

  /** The shapes that are named in any other way, as a sibling or within brackets. */
  private final Set<String> involved = new HashSet<>();

  /** Notes a rule within other rules or at-rules, and returns where its declarations are to go. */
  StringBuilder open(String selectors, Collection<String> around) {
    around.forEach(this::involve);
    List<Alternative> choices = new ArrayList<>();
    for (String selector : selectors.split(",(?![^(\\[]*+[)\\]])(?![^()]*+\\))", -1)) {
      choices.add(choice(selector.strip().replaceAll("\\s++", " ")));
    }
    RuleBlock block = new RuleBlock(choices, new StringBuilder(around.toString()));
    blocks.add(block);
    return block.body;
  }

  private Alternative choice(String selector) {
    Matcher name = SHAPE.matcher(selector);
    if (name.find()) {
      String before = selector.substring(0, name.start());
      String after = selector.substring(name.end());
      if ((before.isEmpty() || " >+~".indexOf(before.charAt(before.length() - 1)) >= 0)
          && name.group().equals(name.group().toLowerCase(Locale.ROOT))
          && !after.contains("]")
          && REST_OF_SUBJECT.matcher(after).matches()) {
        styled.add(name.group());
        return new Alternative(name.group(), before + ANY_SHAPE + after);
      }
    }
    involve(selector);
    return new Alternative("", selector);
  }

  private void involve(String selector) {
    SHAPE
        .matcher(selector)
        .results()
        .forEach(name -> involved.add(name.group().toLowerCase(Locale.ROOT)));
  }

  /**
   * Whether a shape of this name is styled as a path is. {@code mayReach} tells that of a selector,
   * names of shapes aside.
   */
  boolean isHarmless(String name, Predicate<String> mayReach) {
    return !involved.contains(name)
        && !involved.contains("path")
        && (!(styled.contains(name) || styled.contains("path"))
            || cascade(name, mayReach).equals(cascade("path", mayReach)));
  }

  private List<String> cascade(String name, Predicate<String> mayReach) {
    List<String> cascade = new ArrayList<>();
    for (RuleBlock block : blocks) {
      block.choices.stream()
          .filter(
              choice ->
                  (choice.shape.isEmpty() || choice.shape.equals(name))
                      && mayReach.test(choice.selector))
          .map(choice -> choice.selector + "{" + block.body)
          .sorted()
          .forEach(cascade::add);
    }
    return cascade;
  }
}
