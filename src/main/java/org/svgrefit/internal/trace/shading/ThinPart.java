package org.svgrefit.internal.trace.shading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.svgrefit.geometry.Box;
import org.svgrefit.geometry.Point;

/**
 * A region that is too thin to have inner pixels, as samples of its colour with the ground taken
 * out.
 */
public final class ThinPart {
  /** The side of the squares in which its samples are gathered, in pixels. */
  private static final int SIDE = 4;

  /** The flat colour that it has been given. */
  final int color;

  Box box = Box.EMPTY;
  private final Map<Point, Block> squares = new LinkedHashMap<>();

  public ThinPart(int color) {
    this.color = color;
  }

  /** Says that a pixel belongs to it. */
  public void cover(int x, int y) {
    box = box.union(new Box(x, y, x + 1, y + 1));
  }

  /** Adds the colour that it has at a pixel, with that colour's variance. */
  public void add(int x, int y, int sample, double variance) {
    squares
        .computeIfAbsent(new Point(x - x % SIDE, y - y % SIDE), unused -> new Block(Blocks.NONE))
        .add(x, y, sample, variance, 0);
  }

  List<Block> blocks() {
    return List.copyOf(squares.values());
  }
}
