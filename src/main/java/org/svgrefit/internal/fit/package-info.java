/**
 * Fits one outline. {@code OutlineFit} has the pipeline, and each stage a package. In all of them,
 * lengths are in tolerances unless a comment says otherwise.
 */
@NullMarked
package org.svgrefit.internal.fit;

import org.jspecify.annotations.NullMarked;
