/**
 * Finds the best numbers for nodes and kinds of segment that are given, by least squares and
 * Gauss-Newton. It chooses no nodes.
 */
@NullMarked
package org.svgrefit.internal.fit.solve;

import org.jspecify.annotations.NullMarked;
