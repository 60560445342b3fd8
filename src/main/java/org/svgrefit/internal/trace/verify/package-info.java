/** Draws a trace, and compares it with its picture. */
@NullMarked
package org.svgrefit.internal.trace.verify;

import org.jspecify.annotations.NullMarked;
