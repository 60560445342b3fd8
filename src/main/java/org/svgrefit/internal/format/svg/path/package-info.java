/** Reads path data into outlines, and writes outlines as compact path data. */
@NullMarked
package org.svgrefit.internal.format.svg.path;

import org.jspecify.annotations.NullMarked;
