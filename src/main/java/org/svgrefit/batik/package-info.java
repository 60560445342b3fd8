/**
 * Batik's own interfaces: a transcoder from SVG to SVG, and an extension that refits as Batik
 * draws.
 */
@NullMarked
package org.svgrefit.batik;

import org.jspecify.annotations.NullMarked;
