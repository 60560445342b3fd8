/**
 * Chooses the nodes of free-form stretches: grows cubics, prunes and polishes them.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Verify: {@code Repair}
 *   <li>Seed: {@code Seeding}
 *   <li>Grow: {@code GreedyFit}
 *   <li>Prune: {@code Pruning}
 *   <li>Polish: {@code Polish}
 *   <li>Tighten: {@code TighterFit}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.freeform;

import org.jspecify.annotations.NullMarked;
