/** Works out what made a drawing or a font, from its outlines alone and without fitting them. */
@NullMarked
package org.svgrefit.internal.advice.survey;

import org.jspecify.annotations.NullMarked;
