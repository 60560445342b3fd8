/** Reads Glyphs 2 and 3 files, and splices new nodes into their text. */
@NullMarked
package org.svgrefit.internal.format.glyphs;

import org.jspecify.annotations.NullMarked;
