/** Internal, and not promised. Writes files and folders so that a failure loses nothing. */
@NullMarked
package org.svgrefit.files;

import org.jspecify.annotations.NullMarked;
