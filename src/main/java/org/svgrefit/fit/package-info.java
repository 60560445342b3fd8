/**
 * Curve fitting, with no knowledge of XML. {@link org.svgrefit.fit.CurveFitter} turns points into
 * curves in one call. {@link org.svgrefit.fit.FreeFit}, {@link org.svgrefit.fit.TangentFit} and
 * {@link org.svgrefit.fit.ThreePointFit} each fit a single cubic.
 */
@NullMarked
package org.svgrefit.fit;

import org.jspecify.annotations.NullMarked;
