package org.svgrefit.internal.fit.likeness;

import org.svgrefit.geometry.Affine;
import org.svgrefit.geometry.Point;
import org.svgrefit.internal.fit.prepare.Prepared;

/**
 * One outline of a family.
 *
 * @param index its place among the outlines that were given
 * @param silhouette the outline
 * @param pose the motion from the family's own coordinates to where it lies
 */
record Member(int index, Silhouette silhouette, Affine pose) {
  Point centre() {
    return pose.apply(Motions.ORIGIN);
  }

  Prepared input() {
    return silhouette.input;
  }

  Member posed(Affine other) {
    return new Member(index, silhouette, other);
  }
}
