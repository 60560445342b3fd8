/**
 * Finds the outlines that are symmetric or copies of each other, so that each shape is fitted once.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Group: {@code ShapeGroup}, {@code MeanShape}
 *   <li>Describe: {@code ShapeDescriptor}
 *   <li>Match: {@code CopyDetector}, {@code SymmetryDetector}, {@code Registration}, {@code
 *       PointPairing}
 *   <li>Lay out: {@code LayoutSymmetry}
 *   <li>Average: {@code MeanShape}
 *   <li>Cut: {@code SectorCutting}, {@code SectorEnd}, {@code Sector}
 *   <li>Place: {@code Template}, {@code SymmetricRounding}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.symmetry;

import org.jspecify.annotations.NullMarked;
