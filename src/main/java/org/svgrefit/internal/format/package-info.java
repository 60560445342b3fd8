/**
 * Knows each kind of input: how to tell it, refit it and write it back. {@code Formats} lists them.
 */
@NullMarked
package org.svgrefit.internal.format;

import org.jspecify.annotations.NullMarked;
