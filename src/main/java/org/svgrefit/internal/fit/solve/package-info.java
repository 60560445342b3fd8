/**
 * Finds the best numbers for nodes and kinds of segment that are given. It chooses no nodes. {@code
 * InitialGuess} gives the first estimate, and {@code LeastSquares} and {@code Minimax} are the two
 * ways to run the {@code Solver}.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Weight the samples: {@code Criterion}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.solve;

import org.jspecify.annotations.NullMarked;
