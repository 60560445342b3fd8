/** TTF and OTF fonts: their glyphs as outlines, and an OTF in which only those have changed. */
@NullMarked
package org.svgrefit.internal.format.compiled;

import org.jspecify.annotations.NullMarked;
