package org.svgrefit.internal.format.svg;

/** The inherited properties that make a shape's vertices or ends matter. */
enum Decoration {
  MID_MARKERS("marker-mid"),
  START_MARKER("marker-start"),
  END_MARKER("marker-end"),
  DASHES("stroke-dasharray");

  private final String property;

  Decoration(String property) {
    this.property = property;
  }

  /** Whether an element may turn this on. */
  boolean maySet(Item item) {
    return maySet(item, property) || (this != DASHES && maySet(item, "marker"));
  }

  private static boolean maySet(Item item, String name) {
    for (String value : item.values(name)) {
      if (!value.isEmpty() && !value.equalsIgnoreCase("none") && !value.equals("inherit")) {
        return true;
      }
    }
    return item.mayBeStyled(name) || item.isAnimated(name);
  }

  /** Whether an element is certain to turn it off, unless it {@link #maySet} it too. */
  boolean clears(Item item) {
    return item.declares(property)
        && item.values(property).stream().allMatch("none"::equalsIgnoreCase);
  }
}
