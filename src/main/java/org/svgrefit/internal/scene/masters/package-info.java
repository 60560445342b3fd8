/**
 * Gives the masters of a glyph the same nodes, once each has been fitted alone, and keeps the
 * instances between them sound.
 */
@NullMarked
package org.svgrefit.internal.scene.masters;

import org.jspecify.annotations.NullMarked;
