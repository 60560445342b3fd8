package org.svgrefit.internal.trace.pixels;

import org.jspecify.annotations.Nullable;

/** What a region is painted with. */
public sealed interface Paint permits Paint.Solid, Gradient {

  /** Its colour in the middle of a pixel, as {@link Argb} has it. */
  int at(int x, int y);

  /** The one colour that stands for it. */
  int mean();

  /** Whether it hides what lies beneath. */
  boolean isOpaque();

  boolean isClear();

  /** The same in a drawing that is larger by a factor. */
  Paint scaled(double factor);

  /** One flat colour. */
  record Solid(int mean) implements Paint {
    @Override
    public int at(int x, int y) {
      return mean;
    }

    @Override
    public boolean isOpaque() {
      return Argb.isOpaque(mean);
    }

    @Override
    public boolean isClear() {
      return mean == Argb.CLEAR;
    }

    @Override
    public Solid scaled(double factor) {
      return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Solid solid && mean == solid.mean;
    }

    @Override
    public int hashCode() {
      return mean;
    }
  }
}
