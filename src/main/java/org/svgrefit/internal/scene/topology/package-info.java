/**
 * Splits outlines into borders that are fitted once for all who share them, and puts them together
 * again.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Split: {@code Coverage}, {@code Network}, {@code Junctions}, {@code Borders}
 *   <li>Fit: {@code CoverageFit}, {@code BorderFit}, {@code BorderChain}, {@code MovableJunction},
 *       {@code JunctionSmoothing}
 *   <li>Assemble: {@code Assembly}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.scene.topology;

import org.jspecify.annotations.NullMarked;
