/** Reads as much CSS as it takes to know which properties may reach an element. */
@NullMarked
package org.svgrefit.internal.format.svg.style;

import org.jspecify.annotations.NullMarked;
