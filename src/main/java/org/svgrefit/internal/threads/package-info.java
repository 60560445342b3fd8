/** Runs independent work on several threads. */
@NullMarked
package org.svgrefit.internal.threads;

import org.jspecify.annotations.NullMarked;
