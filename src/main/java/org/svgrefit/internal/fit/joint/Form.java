package org.svgrefit.internal.fit.joint;

import org.svgrefit.geometry.Point;

/** The shape of one piece of a drawing, apart from its two nodes. */
public sealed interface Form permits Circular, Bezier, Form.Open {
  /** The form of a stretch that is left open. */
  Form OPEN = new Open();

  /** What it is. */
  Kind kind();

  /** The unit direction of travel at one of its ends, which lies at {@code node}. */
  Point direction(Point node, boolean atStart);

  /** No shape at all. */
  record Open() implements Form {
    @Override
    public Kind kind() {
      return Kind.OPEN;
    }

    @Override
    public Point direction(Point node, boolean atStart) {
      return new Point(0, 0);
    }
  }
}
