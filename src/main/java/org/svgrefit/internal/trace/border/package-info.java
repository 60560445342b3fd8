/** Places the borders between regions within their pixels, as a planar map. */
@NullMarked
package org.svgrefit.internal.trace.border;

import org.jspecify.annotations.NullMarked;
