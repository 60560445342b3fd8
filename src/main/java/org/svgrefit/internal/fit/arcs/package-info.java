/** Redraws the curves of a fit as circular arcs that join smoothly. */
@NullMarked
package org.svgrefit.internal.fit.arcs;

import org.jspecify.annotations.NullMarked;
