/**
 * Finds what a fit has done to the topology, new crossings and rings on the wrong side, and has it
 * undone.
 */
@NullMarked
package org.svgrefit.internal.scene.validate;

import org.jspecify.annotations.NullMarked;
