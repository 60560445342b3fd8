/** The Maven goals. Their names and parameters are promised; their classes are not. */
@NullMarked
package org.svgrefit.maven;

import org.jspecify.annotations.NullMarked;
