/** Disjoint sets. */
@NullMarked
package org.svgrefit.internal.sets;

import org.jspecify.annotations.NullMarked;
