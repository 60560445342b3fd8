/** Writes files and folders so that a failure loses nothing. */
@NullMarked
package org.svgrefit.internal.format.files;

import org.jspecify.annotations.NullMarked;
