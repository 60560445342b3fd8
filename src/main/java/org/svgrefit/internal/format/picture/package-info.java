/** Decodes pictures, and writes what is traced from them as a new SVG. */
@NullMarked
package org.svgrefit.internal.format.picture;

import org.jspecify.annotations.NullMarked;
