package org.svgrefit.internal.scene.model;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.HalfPlane;
import org.svgrefit.geometry.Outline;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.options.Clamp;
import org.svgrefit.options.RefitOptions;
import org.svgrefit.report.RefitException;

/**
 * A constraint line, in the scene's coordinates.
 *
 * @param side the line and its allowed side
 * @param eitherSide whether each outline keeps instead to the side where most of it lies
 * @param name what the user called it
 */
public record ConstraintLine(HalfPlane side, boolean eitherSide, String name) {
  /**
   * The baseline and the clamps that are inequalities, placed in a scene of a file, which fails if
   * they leave no room.
   */
  public static List<ConstraintLine> of(
      RefitOptions options, Affine placement, boolean upward, String file) throws RefitException {
    List<HalfPlane> sides = new ArrayList<>();
    options
        .baseline()
        .ifPresent(
            y -> sides.add(HalfPlane.facing(new Point(0, y), new Point(0, upward ? 1 : -1))));
    for (Clamp clamp : options.clamps()) {
      if (clamp instanceof Clamp.Side side) {
        sides.add(side.allowed());
      }
    }
    if (!HalfPlane.leaveRoom(sides)) {
      throw new RefitException(file, 0, "the baseline and the clamps leave no room between them");
    }
    return sides.stream()
        .map(side -> new ConstraintLine(placement.apply(side), false, describe(side)))
        .toList();
  }

  private static String describe(HalfPlane side) {
    if (side.b() == 0) {
      return "x" + (side.a() > 0 ? ">=" : "<=") + number(-side.c() / side.a());
    }
    double offset = -side.c() / side.b();
    String slope = side.a() == 0 ? "" : number(-side.a() / side.b()) + (offset < 0 ? "x" : "x+");
    return "y" + (side.b() > 0 ? ">=" : "<=") + slope + number(offset);
  }

  private static String number(double value) {
    return Decimals.rounded(value, MathContext.DECIMAL32);
  }

  /** The side that an outline must keep to. */
  public HalfPlane sideFor(Outline outline, double flatness) {
    if (!eitherSide) {
      return side;
    }
    Outline polyline = outline.flattened(flatness);
    double balance = 0;
    for (int i = 0; i < polyline.size(); i++) {
      double from = side.distance(polyline.node(i));
      double to = side.distance(polyline.node(i + 1));
      // What rests on the line says nothing about the side.
      balance +=
          polyline.node(i).distance(polyline.node(i + 1))
              * (from + to)
              / (Math.abs(from) + Math.abs(to) + 2 * flatness);
    }
    return balance >= 0 ? side : side.opposite();
  }
}
