/** Proves that a segment keeps the bound, the walls and the rule for extrema. */
@NullMarked
package org.svgrefit.internal.fit.verify;

import org.jspecify.annotations.NullMarked;
