/** Puts what became of a figure into words: reasons, warnings, and hints at other options. */
@NullMarked
package org.svgrefit.internal.advice;

import org.jspecify.annotations.NullMarked;
