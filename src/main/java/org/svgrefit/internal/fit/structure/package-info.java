/** Finds the lines, arcs and corners that were drawn. {@code Structure} is the way in. */
@NullMarked
package org.svgrefit.internal.fit.structure;

import org.jspecify.annotations.NullMarked;
