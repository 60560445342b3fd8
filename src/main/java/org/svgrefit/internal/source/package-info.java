/**
 * Measures how outlines differ from the shapes behind them: pixel, σ, grain and bias. It fits
 * nothing, and knows no options. {@code Survey} is the way in.
 */
@NullMarked
package org.svgrefit.internal.source;

import org.jspecify.annotations.NullMarked;
