/**
 * Finds what a fit has done to the topology, new crossings and rings on the wrong side, and has it
 * undone.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Validate: {@code TopologyRepair}, {@code Crossings}, {@code Nesting}, {@code Boxes}, {@code
 *       Strokes}, {@code Ink}, {@code Dashes}, {@code Growth}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.scene.validate;

import org.jspecify.annotations.NullMarked;
