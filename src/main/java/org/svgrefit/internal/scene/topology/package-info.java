/**
 * Splits outlines into borders that are fitted once for all who share them, and puts them together
 * again.
 */
@NullMarked
package org.svgrefit.internal.scene.topology;

import org.jspecify.annotations.NullMarked;
