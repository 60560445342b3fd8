/** Numbers as text. */
@NullMarked
package org.svgrefit.internal.text;

import org.jspecify.annotations.NullMarked;
