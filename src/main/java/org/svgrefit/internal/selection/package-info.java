/** Matches the text of a selector against elements and glyphs. */
@NullMarked
package org.svgrefit.internal.selection;

import org.jspecify.annotations.NullMarked;
