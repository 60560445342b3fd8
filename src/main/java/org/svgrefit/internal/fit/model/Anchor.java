package org.svgrefit.internal.fit.model;

import org.jspecify.annotations.Nullable;
import org.svgrefit.geometry.Point;

/**
 * What is fixed at one end of an outline: the node lies exactly at {@code point}, unrounded, and
 * the curve runs in {@code direction} there, if one is given.
 */
public record Anchor(Point point, @Nullable Point direction) {}
