/** Answers where points coincide and where segments meet, with the help of JTS. */
@NullMarked
package org.svgrefit.internal.scene.spatial;

import org.jspecify.annotations.NullMarked;
