/** Says what makes an outline a good glyph, for SVG fonts and UFOs alike. */
@NullMarked
package org.svgrefit.internal.format.font;

import org.jspecify.annotations.NullMarked;
