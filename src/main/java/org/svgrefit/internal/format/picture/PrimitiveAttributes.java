package org.svgrefit.internal.format.picture;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.text.Decimals;
import org.svgrefit.internal.trace.primitives.Primitive;

/** Spells a primitive as one of SVG's basic shapes. */
final class PrimitiveAttributes {
  private PrimitiveAttributes() {}

  static String element(Primitive primitive) {
    return !primitive.oval() ? "rect" : isCircle(primitive) ? "circle" : "ellipse";
  }

  private static boolean isCircle(Primitive primitive) {
    return primitive.half().x() == primitive.half().y();
  }

  /** Its attributes, with some digits after the point. */
  static Map<String, String> of(Primitive primitive, int digits) {
    Map<String, String> attributes = new LinkedHashMap<>();
    BiConsumer<String, Double> put =
        (name, length) -> attributes.put(name, Decimals.fixed(length, digits));
    Point centre = primitive.centre();
    Point half = primitive.half();
    if (primitive.oval()) {
      put.accept("cx", centre.x());
      put.accept("cy", centre.y());
      put.accept(isCircle(primitive) ? "r" : "rx", half.x());
      put.accept(isCircle(primitive) ? "r" : "ry", half.y());
    } else {
      put.accept("x", centre.x() - half.x());
      put.accept("y", centre.y() - half.y());
      put.accept("width", 2 * half.x());
      put.accept("height", 2 * half.y());
    }
    if (primitive.radius() > 0) {
      put.accept("rx", primitive.radius());
    }
    if (primitive.isTurned()) {
      attributes.put(
          "transform",
          DoubleStream.of(primitive.degrees(), centre.x(), centre.y())
              .mapToObj(number -> Decimals.fixed(number, digits + 1))
              .collect(Collectors.joining(" ", "rotate(", ")")));
    }
    return attributes;
  }
}
