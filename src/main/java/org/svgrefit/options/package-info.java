/**
 * What a refit can be told. {@link org.svgrefit.options.RefitOptions} holds the values, and {@link
 * org.svgrefit.options.Setting} names each of them for callers that have them as text.
 */
@NullMarked
package org.svgrefit.options;

import org.jspecify.annotations.NullMarked;
