package org.svgrefit.fit;

import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;

/**
 * What is fixed at one end of a polyline: the node lies exactly at {@code point}, unrounded, and
 * the curve runs in {@code direction} there, if one is given.
 */
public record Pin(Point point, @Nullable Point direction) {}
