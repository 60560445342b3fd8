/**
 * Solves lines, arcs and cubics together, for nodes and kinds that are given, with exact joins. It
 * chooses no nodes. {@code Layout} is the way in.
 */
@NullMarked
package org.svgrefit.internal.fit.joint;

import org.jspecify.annotations.NullMarked;
