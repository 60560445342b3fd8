package org.svgrefit.internal.fit.arcs;

import org.svgrefit.geometry.Point;

/**
 * A place on a chain of arcs. The arc that leaves it reaches the next.
 *
 * @param at the position on the track that it stands for
 * @param heading the unit direction of travel there
 */
record ArcNode(double at, Point point, Point heading) {}
