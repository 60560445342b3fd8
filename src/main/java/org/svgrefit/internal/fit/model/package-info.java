/**
 * Holds what all stages of the fit share: the request, the track that is followed, and the spline
 * that follows it.
 *
 * <p>Its classes, by the steps in docs/method.md:
 *
 * <ul>
 *   <li>Describe a source: {@code SourceModel}
 * </ul>
 */
@NullMarked
package org.svgrefit.internal.fit.model;

import org.jspecify.annotations.NullMarked;
