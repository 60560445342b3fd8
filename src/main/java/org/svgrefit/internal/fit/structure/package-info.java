/**
 * Finds the lines, arcs and corners that were drawn. {@code Structure} is the way in.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Structure: {@code Structure}, {@code Alignment}
 *   <li>Segment: {@code Segmentation}, {@code PointMoments}
 *   <li>Test: {@code Significance}, {@code FreeFormRuns}, {@code CornerDetector}
 *   <li>Simplify: {@code EditSearch}, {@code EditProposals}, {@code Fillets}, {@code Prices},
 *       {@code DrawnCorners}, {@code SampleBinning}
 *   <li>Snap: {@code EllipseFit}, {@code LineSnapping}, {@code WallContacts}, {@code
 *       MetricSnapping}
 *   <li>Split: {@code ArcSplitting}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.structure;

import org.jspecify.annotations.NullMarked;
