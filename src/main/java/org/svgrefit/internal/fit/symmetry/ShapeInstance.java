package org.svgrefit.internal.fit.symmetry;

import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.prepare.PreparedOutline;

/**
 * One outline of a group.
 *
 * @param index its place among the outlines that were given
 * @param descriptor the outline
 * @param pose the motion from the group's own coordinates to where it lies
 */
record ShapeInstance(int index, ShapeDescriptor descriptor, Affine pose) {
  Point centre() {
    return pose.apply(Isometries.ORIGIN);
  }

  PreparedOutline input() {
    return descriptor.input;
  }

  ShapeInstance posed(Affine other) {
    return new ShapeInstance(index, descriptor, other);
  }
}
