/**
 * Holds what all stages of the fit share: the request, the track that is followed, and the spline
 * that follows it.
 */
@NullMarked
package org.svgrefit.internal.fit.model;

import org.jspecify.annotations.NullMarked;
