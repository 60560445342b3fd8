package org.svgrefit.internal.scene.model;

/**
 * How a figure is stroked, in its own units.
 *
 * @param reach half the stroke's width
 * @param miterLimit the longest miter in widths, or 1 where joins are round or bevelled
 * @param roundJoins whether its joins are round
 * @param flat whether its ends are cut square, so that their direction shows
 */
public record StrokeStyle(double reach, double miterLimit, boolean roundJoins, boolean flat) {}
