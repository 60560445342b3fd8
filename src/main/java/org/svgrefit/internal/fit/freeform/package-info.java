/** Chooses the nodes of free-form stretches: grows cubics, prunes and polishes them. */
@NullMarked
package org.svgrefit.internal.fit.freeform;

import org.jspecify.annotations.NullMarked;
