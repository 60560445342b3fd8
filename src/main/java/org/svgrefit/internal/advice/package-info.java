/**
 * Chooses the options that {@code --preset auto} stands for, runs the scene with them, and puts
 * what became of each figure into words: reasons, warnings, and hints at other options.
 */
@NullMarked
package org.svgrefit.internal.advice;

import org.jspecify.annotations.NullMarked;
