/**
 * Makes one border of two that all but coincide, as neighbours on a map do when each was rounded
 * alone.
 */
@NullMarked
package org.svgrefit.internal.scene.weld;

import org.jspecify.annotations.NullMarked;
