package org.svgrefit.options;

import org.svgrefit.geometry.HalfPlane;

/** A line that outlines must not cross, in the root element's user coordinates or in font units. */
public sealed interface Clamp {
  /** A line together with the side of it that is allowed. */
  record Side(HalfPlane allowed) implements Clamp {}

  /** The line of the element with this id. Each outline keeps to the side where most of it lies. */
  record Guide(String id) implements Clamp {}

  /** Reads {@code y<=300}, {@code x>=0}, {@code y<=0.25x+250} or {@code #id}. */
  static Clamp parse(String text) {
    String plain = text.strip();
    return plain.matches("#\\S+")
        ? new Guide(plain.substring(1))
        : new Side(Inequality.parse(plain));
  }
}
