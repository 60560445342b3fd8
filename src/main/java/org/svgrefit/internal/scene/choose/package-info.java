/** Chooses what to refit of each outline, and on what terms. */
@NullMarked
package org.svgrefit.internal.scene.choose;

import org.jspecify.annotations.NullMarked;
