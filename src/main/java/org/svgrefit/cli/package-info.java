/** The command. Its flags are promised; its classes are not. */
@NullMarked
package org.svgrefit.cli;

import org.jspecify.annotations.NullMarked;
