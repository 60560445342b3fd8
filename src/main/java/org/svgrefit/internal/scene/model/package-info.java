/** Describes what a format hands to a scene, and the outlines that it gets back. */
@NullMarked
package org.svgrefit.internal.scene.model;

import org.jspecify.annotations.NullMarked;
