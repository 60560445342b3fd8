/** Reads a scan or a photograph of a page as a few inks on paper of one colour. */
@NullMarked
package org.svgrefit.internal.trace.paper;

import org.jspecify.annotations.NullMarked;
