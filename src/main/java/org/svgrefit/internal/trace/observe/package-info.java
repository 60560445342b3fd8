/** Measures a picture: its noise, its blur, and where its edges are hard. */
@NullMarked
package org.svgrefit.internal.trace.observe;

import org.jspecify.annotations.NullMarked;
