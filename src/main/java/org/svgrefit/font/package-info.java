/** Internal, and not promised. What makes an outline a good glyph, for SVG fonts and UFOs alike. */
@NullMarked
package org.svgrefit.font;

import org.jspecify.annotations.NullMarked;
