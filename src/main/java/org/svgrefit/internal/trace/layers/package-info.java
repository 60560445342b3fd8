/**
 * Stacks the regions of a planar map as a designer would, so that each goes on beneath the next.
 */
@NullMarked
package org.svgrefit.internal.trace.layers;

import org.jspecify.annotations.NullMarked;
